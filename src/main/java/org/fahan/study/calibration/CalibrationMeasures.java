package org.fahan.study.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fahan.model.agesets.Calibration;
import org.fahan.model.agesets.Survey;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Rates;
import org.fahan.study.Measure;
import org.fahan.study.Summary;
import org.fahan.study.rendille.Wording;
import org.fahan.text.Format;
import org.fahan.text.Numbers;

/** The calibrated rates, and the summary above the charts. */
final class CalibrationMeasures {
  private static final Measure<Fit> P_X = rate("pX", "Teeria marrying young p_{X}", Rates::pX);
  private static final Measure<Fit> P = rate("p", "Others marrying young p", Rates::pY);
  private static final Measure<Fit> P_PRIME =
      rate("pPrime", "Late-born marrying young p′", Rates::qY);
  private static final Measure<Fit> NSR =
      new Measure<>(
          "nsr",
          "Simulated NSR",
          Format.fixed(3),
          fit -> Wording.reading(fit.calibration().map(Calibration::nsr)));

  static final List<Measure<Fit>> ALL =
      List.of(
          P_X,
          P,
          P_PRIME,
          fertility("ny1", "Young bride, early-born n^{y}_{1}", each -> each.ny() - each.no()),
          fertility("no", "Old bride n^{o}", Survey.Fertility::no),
          fertility("ny", "Young bride, in all n^{y}", Survey.Fertility::ny),
          NSR,
          new Measure<>(
              "growthPerPeriod",
              "Steady growth per 14 years",
              Wording.GROWTH,
              fit ->
                  Wording.reading(
                      fit.rates().map(rates -> new Characteristic(rates).growthPerPeriod()))));

  private CalibrationMeasures() {}

  private static Measure<Fit> rate(String id, String name, Function<Rates, Double> read) {
    return new Measure<>(id, name, Format.fixed(3), fit -> Wording.reading(fit.rates().map(read)));
  }

  /** Fertility needs no simulation, so it can be known where the marriage shares are not. */
  private static Measure<Fit> fertility(
      String id, String name, Function<Survey.Fertility, Double> read) {
    return new Measure<>(
        id, name, Format.fixed(3), fit -> Wording.reading(fit.survey().fertility().map(read)));
  }

  static Summary summary(Fit fit) {
    List<Summary.Headline> headlines =
        List.of(
            Summary.Headline.of("Teeria, p_{X}", P_X, fit),
            Summary.Headline.of("others, p", P, fit),
            Summary.Headline.of(
                fit.targeted() ? "late-born, p′" : "late-born, p′ (given)", P_PRIME, fit),
            Summary.Headline.of(fit.targeted() ? "NSR (the target)" : "simulated NSR", NSR, fit));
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

  /** If only the target is out of reach, says what the survey can give. */
  private static String advice(Fit fit, String reason) {
    double atLowest =
        Calibration.atPPrime(fit.survey(), fit.survey().shareYoung()).orNaN(Calibration::nsr);
    double atHighest = Calibration.atPPrime(fit.survey(), 1).orNaN(Calibration::nsr);
    return fit.targeted() && Double.isFinite(atLowest + atHighest)
        ? "The target NSR is out of reach: this survey gives "
            + Numbers.fixed(Math.min(atLowest, atHighest), 3)
            + " to "
            + Numbers.fixed(Math.max(atLowest, atHighest), 3)
            + ". Move the target there, or set p′ to calibrate without it."
        : "Impossible survey: " + reason + ".";
  }

  private static List<String> warnings(Fit fit, Rates rates) {
    List<String> warnings = new ArrayList<>();
    Wording.brokenAssumptions(rates).ifPresent(warnings::add);
    if (fit.usable().isEmpty()) {
      warnings.add(
          "More than 3 daughters a mother is beyond the models' sliders, so these rates cannot be"
              + " used there.");
    }
    return warnings;
  }
}
