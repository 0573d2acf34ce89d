package org.fahan.study.calibration;

import java.util.Optional;
import org.fahan.model.agesets.Calibration;
import org.fahan.model.agesets.Survey;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Rates;
import org.fahan.study.Computation;
import org.fahan.study.Settings;
import org.fahan.study.rendille.RateParameters;

/** A survey, and the rates that match it or the reason why none do. */
record Fit(Survey survey, boolean targeted, Outcome<Calibration> calibration) {
  static final Computation<Fit> COMPUTATION = Computation.of((settings, work) -> of(settings));

  static Fit of(Settings settings) {
    Survey survey = SurveyParameters.survey(settings);
    return settings.isWord(SurveyParameters.P_PRIME)
        ? new Fit(
            survey, true, Calibration.atNsr(survey, settings.get(SurveyParameters.TARGET_NSR)))
        : new Fit(
            survey, false, Calibration.atPPrime(survey, settings.get(SurveyParameters.P_PRIME)));
  }

  Outcome<Rates> rates() {
    return calibration.map(Calibration::rates);
  }

  /** The rates, if the models' sliders reach them. */
  Optional<Rates> usable() {
    return rates()
        .optional()
        .filter(rates -> Math.max(rates.ny1(), rates.no()) <= RateParameters.NY1.typed().max());
  }
}
