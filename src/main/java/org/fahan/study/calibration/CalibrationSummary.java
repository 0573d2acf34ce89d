package org.fahan.study.calibration;

import java.util.ArrayList;
import java.util.List;
import org.fahan.model.agesets.SurveyFit;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Rates;
import org.fahan.study.Summary;
import org.fahan.study.rendille.Wording;
import org.fahan.text.Numbers;

/** The headlines, sentence and warnings of the Calibration pages. */
final class CalibrationSummary {
  private CalibrationSummary() {}

  static Summary of(SurveyFit fit) {
    List<Summary.Headline> headlines =
        List.of(
            Summary.Headline.of("Teeria, p_{X}", CalibrationMeasures.P_X, fit),
            Summary.Headline.of("others, p", CalibrationMeasures.P, fit),
            Summary.Headline.of(
                fit.targeted() ? "late-born, p′" : "late-born, p′ (given)",
                CalibrationMeasures.P_PRIME,
                fit),
            Summary.Headline.of(
                fit.targeted() ? "NSR (the target)" : "simulated NSR",
                CalibrationMeasures.NSR,
                fit));
    return fit.rates()
        .either(
            rates -> new Summary(headlines, sentence(rates), warnings(fit, rates)),
            reason ->
                new Summary(
                    headlines,
                    "No rates match this survey: " + reason + ".",
                    List.of(advice(fit, reason))));
  }

  private static String sentence(Rates rates) {
    return "The survey gives n^{y}_{1} = "
        + Numbers.fixed(rates.ny1(), 3)
        + " and n^{y}_{2} = n^{o} = "
        + Numbers.fixed(rates.no(), 3)
        + ", and long-run growth of "
        + Wording.GROWTH.apply(new Characteristic(rates).growthPerPeriod())
        + " every 14 years.";
  }

  private static List<String> warnings(SurveyFit fit, Rates rates) {
    List<String> warnings = new ArrayList<>();
    Wording.brokenAssumptions(rates).ifPresent(warnings::add);
    if (CalibrationParameters.usable(fit).isEmpty()) {
      warnings.add(
          "More than 3 daughters a mother is beyond the models' sliders, so these rates cannot be"
              + " used there.");
    }
    return warnings;
  }

  /** If only the target is out of reach, says what the survey can give. */
  private static String advice(SurveyFit fit, String reason) {
    return fit.reach()
        .filter(reach -> fit.targeted())
        .map(
            reach ->
                "The target NSR is out of reach: this survey gives "
                    + Numbers.fixed(reach.least(), 3)
                    + " to "
                    + Numbers.fixed(reach.greatest(), 3)
                    + ". Move the target there, or set p′ to calibrate without it.")
        .orElse("Impossible survey: " + reason + ".");
  }
}
