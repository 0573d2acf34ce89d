package org.fahan.model.lineage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fahan.text.Internal;

/**
 * What the paper states for all rates that meet its assumptions. Each is tried on a grid of them.
 */
@Internal
public enum Proposition {
  /** f(1) < 0 exactly when r* > 1. */
  LEMMA,
  /** Without Sepaade, the population grows exactly when the symmetric index is above 1. */
  SYMMETRIC_GROWTH,
  /** Under complete Sepaade, r* = no. */
  OLD_BRIDES_SET_GROWTH,
  /** Under complete Sepaade with ny2 < no, the Teeria outgrow both other lines. */
  TEERIA_DOMINATE,
  /** Under complete Sepaade, the Teeria survive exactly when no ≥ 1. */
  TEERIA_SURVIVE,
  /** The first conjecture. */
  GROWTH_RISES_WITH_P_X;

  private static final int FERTILITIES = 12;
  private static final double LEAST_FERTILITY = 0.07;
  private static final double MOST_FERTILITY = 2.93;

  /** A grid over the rates that meet the paper's assumptions, with p_X above 0. */
  public static List<Rates> assumedRates() {
    List<Rates> grid = new ArrayList<>();
    double[] fertility =
        IntStream.range(0, FERTILITIES)
            .mapToDouble(
                i -> LEAST_FERTILITY + (MOST_FERTILITY - LEAST_FERTILITY) * i / (FERTILITIES - 1))
            .toArray();
    for (double pX : new double[] {0.01, 0.1, 0.25, 0.4}) {
      for (double p : new double[] {0.8, 0.9, 0.97}) {
        for (double ny1 : fertility) {
          for (double ny2 : fertility) {
            for (double no : fertility) {
              grid.add(Rates.of(pX, p, p, ny1, ny2, no));
              grid.add(Rates.of(pX, p, 1, ny1, ny2, no));
            }
          }
        }
      }
    }
    return grid.stream().filter(rates -> Assumption.brokenBy(rates).isEmpty()).toList();
  }

  public boolean holdsAt(Rates rates) {
    return switch (this) {
      case LEMMA -> {
        Characteristic f = new Characteristic(rates);
        yield Trend.byLemma(f) == f.trend();
      }
      case SYMMETRIC_GROWTH ->
          Trend.of(SpecialCase.symmetricIndex(rates))
              == new Characteristic(rates.withPX(rates.pY())).trend();
      case OLD_BRIDES_SET_GROWTH -> Math.abs(complete(rates).rStar() - rates.no()) < 1e-10;
      case TEERIA_DOMINATE -> {
        StableState stable = new StableState(complete(rates));
        yield rates.ny2() == rates.no()
            || stable.growthOf(Line.X) > Math.max(stable.growthOf(Line.Y), stable.growthOf(Line.Z));
      }
      case TEERIA_SURVIVE ->
          (new StableState(complete(rates)).growthOf(Line.X) >= 1) == (rates.no() >= 1);
      case GROWTH_RISES_WITH_P_X ->
          Conjecture.GROWTH
              .slope(new Characteristic(rates))
              .either(Conjecture::holdsAt, reason -> false);
    };
  }

  private static Characteristic complete(Rates rates) {
    return new Characteristic(rates.withPX(0));
  }
}
