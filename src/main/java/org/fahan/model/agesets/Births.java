package org.fahan.model.agesets;

import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Rates;

/** The girls born in each period. Everything else in the model follows from them. */
final class Births {
  /** The oldest people alive in period 0 were born in period −5; some counts reach further back. */
  private static final int PERIODS_BEFORE = 8;

  private final Society society;
  private final double[] early;
  private final double[] late;

  Births(Society society, Past past, int lastPeriod) {
    this.society = society;
    early = new double[PERIODS_BEFORE + lastPeriod + 1];
    late = new double[early.length];
    double scale = 1;
    for (int t = 0; t >= -PERIODS_BEFORE; t--) {
      early[PERIODS_BEFORE + t] = past.earlyBorn() * scale;
      late[PERIODS_BEFORE + t] = past.lateBorn() * scale;
      scale /= past.growth();
    }
    Rates net = society.netRates();
    for (int t = 0; t < lastPeriod; t++) {
      early[PERIODS_BEFORE + t + 1] = net.ny1() * young(t) + net.no() * old(t);
      late[PERIODS_BEFORE + t + 1] = net.ny2() * young(t - 1);
    }
  }

  double early(int period) {
    return early[PERIODS_BEFORE + period];
  }

  double late(int period) {
    return late[PERIODS_BEFORE + period];
  }

  double girls(int period) {
    return early(period) + late(period);
  }

  /**
   * The share who marry young of the early-born of a period. Their fathers married just before it.
   */
  double earlyShare(int born) {
    boolean sepaade = Line.ofSet(born - 1) == Line.X && society.custom().holdsIn(born + 1);
    return sepaade ? society.rates().pX() : society.rates().pY();
  }

  double lateShare() {
    return society.rates().qY();
  }

  /** Those who marry young at the end of period t, counted at birth. */
  double young(int t) {
    return earlyShare(t - 1) * early(t - 1) + lateShare() * late(t - 1);
  }

  /** Those who marry old at the end of period t, counted at birth. */
  double old(int t) {
    return (1 - earlyShare(t - 2)) * early(t - 2) + (1 - lateShare()) * late(t - 2);
  }

  double daughtersOf(int set) {
    return early(set + 1) + late(set + 2);
  }

  double daughtersMarryingYoung(int set) {
    return earlyShare(set + 1) * early(set + 1) + lateShare() * late(set + 2);
  }

  /** The daughters of three successive sets, one from each line. */
  Sample sample(int firstSet) {
    int teeria = firstSet + Math.floorMod(-firstSet, 3);
    double others = 0;
    double othersYoung = 0;
    for (int set = firstSet; set < firstSet + 3; set++) {
      if (set != teeria) {
        others += daughtersOf(set);
        othersYoung += daughtersMarryingYoung(set);
      }
    }
    return new Sample(others, othersYoung, daughtersOf(teeria), daughtersMarryingYoung(teeria));
  }
}
