package org.fahan.study.calibration;

import java.util.ArrayList;
import java.util.List;
import org.fahan.model.agesets.SurveyFit;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Rates;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Summary;
import org.fahan.study.rendille.Wording;
import org.fahan.text.Numbers;

/** The headlines, sentence and warnings of the Calibration pages. */
final class CalibrationSummary {
  private CalibrationSummary() {}

  static Summary of(SurveyFit fit, Settings settings) {
    boolean missed = fit.calibration().optional().isEmpty() && fit.nearest().optional().isPresent();
    List<Summary.Headline> headlines =
        List.of(
            Summary.Headline.of(
                "of Teeria marry young, p_{X}", CalibrationMeasures.NEAREST_P_X, fit),
            Summary.Headline.of("of the others do, p", CalibrationMeasures.NEAREST_P, fit),
            Summary.Headline.of(
                fit.targeted() ? "of the late-born, p′" : "of the late-born, p′ (given)",
                CalibrationMeasures.NEAREST_P_PRIME,
                fit),
            Summary.Headline.of(
                missed ? "others per Teeria, at best" : "others per Teeria, NSR",
                CalibrationMeasures.NEAREST_NSR,
                fit));
    return fit.nearestRates()
        .either(
            rates ->
                missed
                    ? new Summary(
                        headlines,
                        "No rates give the target of "
                            + settings.shown(CalibrationParameters.TARGET_NSR)
                            + " others per Teeria daughter, so these are the nearest."
                            + wayOut(fit, settings),
                        List.of(outOfReach(fit)))
                    : new Summary(headlines, sentence(rates), warnings(fit, rates)),
            reason ->
                new Summary(
                    headlines,
                    "No rates match this survey." + wayOut(fit, settings),
                    List.of("Impossible survey: " + reason + ".")));
  }

  private static String sentence(Rates rates) {
    return "By this survey a young bride rears "
        + Numbers.fixed(rates.ny1() + rates.ny2(), 3)
        + " daughters and an old one "
        + Numbers.fixed(rates.no(), 3)
        + ", and growth is "
        + Wording.GROWTH.apply(new Characteristic(rates).growthPerPeriod())
        + " every 14 years.";
  }

  private static String wayOut(SurveyFit fit, Settings settings) {
    Settings matchable = CalibrationParameters.matchable(fit, settings);
    Quantity youngX = CalibrationParameters.SHARE_YOUNG_X;
    return matchable.without(youngX).equals(settings.without(youngX))
        ? " A survey with P_{X} = " + matchable.shown(youngX) + " would fit."
        : " No P_{X} would fit: move the other figures back towards Roth's survey.";
  }

  private static String outOfReach(SurveyFit fit) {
    SurveyFit.Reach reach = fit.reach().orElseThrow();
    return "The target NSR is out of reach: this survey gives "
        + Numbers.fixed(reach.least(), 3)
        + " to "
        + Numbers.fixed(reach.greatest(), 3)
        + ". Move the target there, or set p′ to calibrate without it.";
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
}
