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
  private static final Measure<SurveyFit> P_X =
      rate("pX", "Teeria marrying young p_{X}", Rates::pX);
  private static final Measure<SurveyFit> P = rate("p", "Others marrying young p", Rates::pY);
  private static final Measure<SurveyFit> P_PRIME =
      rate("pPrime", "Late-born marrying young p′", Rates::qY);
  private static final Measure<SurveyFit> NSR =
      new Measure<>(
          "nsr",
          "Simulated NSR",
          Format.fixed(3),
          fit -> Wording.reading(fit.calibration().map(Calibration::nsr)));

  static final Measure<SurveyFit> NEAREST_P_X =
      nearest("nearestPX", "Nearest match's p_{X}", found -> found.rates().pX());
  static final Measure<SurveyFit> NEAREST_P =
      nearest("nearestP", "Nearest match's p", found -> found.rates().pY());
  static final Measure<SurveyFit> NEAREST_P_PRIME =
      nearest("nearestPPrime", "Nearest match's p′", found -> found.rates().qY());
  static final Measure<SurveyFit> NEAREST_NSR =
      nearest("nearestNsr", "Nearest match's NSR", Calibration::nsr);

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
                  "Growth per 14 years",
                  Wording.GROWTH,
                  (SurveyFit fit) ->
                      Wording.reading(
                          fit.rates().map(rates -> new Characteristic(rates).growthPerPeriod())))
              .noGrowthAt(0),
          NEAREST_P_X,
          NEAREST_P,
          NEAREST_P_PRIME,
          NEAREST_NSR);

  private CalibrationMeasures() {}

  private static Measure<SurveyFit> rate(String id, String name, Function<Rates, Double> read) {
    return new Measure<>(id, name, Format.fixed(3), fit -> Wording.reading(fit.rates().map(read)));
  }

  /** Defined also where the target is out of reach. */
  private static Measure<SurveyFit> nearest(
      String id, String name, Function<Calibration, Double> read) {
    return new Measure<>(
        id, name, Format.fixed(3), fit -> Wording.reading(fit.nearest().map(read)));
  }

  /** Fertility needs no simulation, so it can be known where the marriage shares are not. */
  private static Measure<SurveyFit> fertility(
      String id, String name, Function<Survey.Fertility, Double> read) {
    return new Measure<>(
        id, name, Format.fixed(3), fit -> Wording.reading(fit.survey().fertility().map(read)));
  }
}
