package org.fahan.study.agesets;

import java.util.function.BiFunction;
import org.fahan.chart.Chart;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.agesets.History;
import org.fahan.model.agesets.Society;
import org.fahan.model.lineage.Characteristic;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Page;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;

/** A run with the custom, beside the same society without it. */
record Comparison(Society society, int periods, History with, History without) {
  static final Computation<Comparison> COMPUTATION =
      Computation.of((settings, work) -> of(settings));

  static final Page.Extent<Comparison> PERIODS_RUN =
      new Page.Extent<>(
          AgeSetParameters.PERIOD,
          COMPUTATION,
          (run, settings) -> new Quantity.Range(0, run.periods()));

  static Comparison of(Settings settings) {
    Society society = AgeSetParameters.society(settings);
    int periods = settings.count(AgeSetParameters.PERIODS);
    // The two councils, and the Teeria's next wedding, are reported however short the run is.
    int last = Math.max(periods, Chronicle.periodOf(Chronicle.ABOLITION_YEAR)) + 1;
    return new Comparison(
        society, periods, History.of(society, last), History.of(society.withoutSepaade(), last));
  }

  static ChartSpec<Comparison> chart(
      String id, String title, BiFunction<Comparison, Settings, Chart> draw) {
    return ChartSpec.of(id, title, COMPUTATION, draw);
  }

  int shownPeriod(Settings settings) {
    return Math.min(periods, settings.count(AgeSetParameters.PERIOD));
  }

  /** Whether the two runs have different rules. */
  boolean hasCustom() {
    return society.rates().pX() != society.rates().pY()
        && society.custom().start() < society.custom().end();
  }

  /** The steady state if the custom is permanent. */
  Characteristic steady() {
    return new Characteristic(society.netRates());
  }

  Characteristic steadyWithout() {
    return new Characteristic(society.withoutSepaade().netRates());
  }

  /**
   * The population over that without the custom, each averaged over the fahan up to this period.
   */
  double level(int period) {
    return fahanTotal(with, period) / fahanTotal(without, period);
  }

  private static double fahanTotal(History history, int period) {
    return history.population(period - 2)
        + history.population(period - 1)
        + history.population(period);
  }

  double growthEffect() {
    return steady().growthPerPeriod() - steadyWithout().growthPerPeriod();
  }

  /** The Y set that opens the last sample, in the order Y, Z, X, to be born within the run. */
  int lastSample() {
    int latest = periods - 4;
    return latest - Math.floorMod(latest - 1, 3);
  }
}
