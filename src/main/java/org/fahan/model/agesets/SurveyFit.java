package org.fahan.model.agesets;

import java.util.Optional;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Rates;
import org.fahan.text.Internal;

/**
 * A survey, and the rates that match it or the reason why none do. If it is {@code targeted}, p′
 * was solved for, and otherwise given.
 */
@Internal
public record SurveyFit(Survey survey, boolean targeted, Outcome<Calibration> calibration) {
  /** The least and greatest NSR that a survey can give. */
  public record Reach(double least, double greatest) {}

  public static SurveyFit toNsr(Survey survey, double target) {
    return new SurveyFit(survey, true, Calibration.atNsr(survey, target));
  }

  public static SurveyFit atPPrime(Survey survey, double pPrime) {
    return new SurveyFit(survey, false, Calibration.atPPrime(survey, pPrime));
  }

  public Outcome<Rates> rates() {
    return calibration.map(Calibration::rates);
  }

  /** The NSR at another p′, with p and p_X fitted again; NaN if they cannot be. */
  public double nsrAt(double pPrime) {
    return Calibration.atPPrime(survey, pPrime).orNaN(Calibration::nsr);
  }

  /** From p′ = P to p′ = 1, if the survey can be matched at both. */
  public Optional<Reach> reach() {
    double atLowest = nsrAt(survey.shareYoung());
    double atHighest = nsrAt(1);
    return Double.isFinite(atLowest + atHighest)
        ? Optional.of(new Reach(Math.min(atLowest, atHighest), Math.max(atLowest, atHighest)))
        : Optional.empty();
  }
}
