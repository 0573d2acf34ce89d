package org.fahan.study.calibration;

import java.util.List;
import java.util.function.Function;
import org.fahan.model.agesets.Calibration;
import org.fahan.model.agesets.Survey;
import org.fahan.model.agesets.SurveyFit;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Rates;
import org.fahan.study.Measure;
import org.fahan.study.rendille.Wording;
import org.fahan.text.Format;

/** The calibrated rates. */
final class CalibrationMeasures {
  static final Measure<SurveyFit> P_X = rate("pX", "Teeria marrying young p_{X}", Rates::pX);
  static final Measure<SurveyFit> P = rate("p", "Others marrying young p", Rates::pY);
  static final Measure<SurveyFit> P_PRIME =
      rate("pPrime", "Late-born marrying young p′", Rates::qY);
  static final Measure<SurveyFit> NSR =
      new Measure<>(
          "nsr",
          "Simulated NSR",
          Format.fixed(3),
          fit -> Wording.reading(fit.calibration().map(Calibration::nsr)));

  static final List<Measure<SurveyFit>> ALL =
      List.of(
          P_X,
          P,
          P_PRIME,
          fertility("ny1", "Young bride, early-born n^{y}_{1}", Survey.Fertility::ny1),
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

  private static Measure<SurveyFit> rate(String id, String name, Function<Rates, Double> read) {
    return new Measure<>(id, name, Format.fixed(3), fit -> Wording.reading(fit.rates().map(read)));
  }

  /** Fertility needs no simulation, so it can be known where the marriage shares are not. */
  private static Measure<SurveyFit> fertility(
      String id, String name, Function<Survey.Fertility, Double> read) {
    return new Measure<>(
        id, name, Format.fixed(3), fit -> Wording.reading(fit.survey().fertility().map(read)));
  }
}
