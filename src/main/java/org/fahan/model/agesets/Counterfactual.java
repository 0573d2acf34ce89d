package org.fahan.model.agesets;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Line;
import org.fahan.text.Internal;

/** A run with the custom, beside the same society without it. A ratio of nobody is NaN. */
@Internal
public record Counterfactual(Society society, int periods, History with, History without) {
  public static Counterfactual of(Society society, int periods) {
    // The two councils, and the Teeria's next wedding, are reported however short the run is.
    int last = Math.max(periods, Chronicle.periodOf(Chronicle.ABOLITION_YEAR)) + 1;
    return new Counterfactual(
        society, periods, History.of(society, last), History.of(society.withoutSepaade(), last));
  }

  /** Whether the two runs have different rules. */
  public boolean hasCustom() {
    return society.rates().pX() != society.rates().pY()
        && society.custom().start() < society.custom().end();
  }

  /** The steady state if the custom is permanent. */
  public Characteristic steady() {
    return new Characteristic(society.netRates());
  }

  public Characteristic steadyWithout() {
    return new Characteristic(society.withoutSepaade().netRates());
  }

  /**
   * The population over that without the custom, each averaged over the fahan up to this period.
   */
  public double level(int period) {
    return fahanTotal(with, period) / fahanTotal(without, period);
  }

  private static double fahanTotal(History history, int period) {
    return history.population(period - 2)
        + history.population(period - 1)
        + history.population(period);
  }

  public double growthEffect() {
    return steady().growthPerPeriod() - steadyWithout().growthPerPeriod();
  }

  /** The change in the Teeria's share of the last sample. */
  public double compositionEffect() {
    return with.sample(lastSample()).teeriaShare() - without.sample(lastSample()).teeriaShare();
  }

  /** The Y set that opens the last sample, in the order Y, Z, X, to be born within the run. */
  public int lastSample() {
    return Line.Y.latestSet(periods - 4);
  }

  /** The set's wives per man over those without the custom, less 1. */
  public double wivesGained(int set) {
    return with.polygyny(set) / without.polygyny(set) - 1;
  }

  /** The period with the most people; the first, if several tie. */
  public int peakPeriod() {
    return IntStream.rangeClosed(0, periods)
        .boxed()
        .max(Comparator.comparingDouble(with::population))
        .orElseThrow();
  }
}
