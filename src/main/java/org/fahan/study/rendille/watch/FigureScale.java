package org.fahan.study.rendille.watch;

import java.util.Arrays;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Weddings;
import org.fahan.text.Numbers;

/**
 * How many women one figure stands for. It never falls, so that a people who die out are seen to,
 * and it changes only between one set of Teeria daughters' story and the next.
 */
final class FigureScale {
  /** The most figures that stand in one part of a camp, before rounding. */
  static final int ROOM = 18;

  private static final double[] STEPS = {1, 1.5, 2, 3, 4, 5, 7, 10};

  private FigureScale() {}

  static double at(Weddings weddings, int moment) {
    // From the births before Z's wedding, at which Teeria daughters are held back, to Y's wedding.
    int lastSet = Math.min(weddings.last() / 2, Line.Y.latestSet(Weddings.period(moment) + 2));
    double most = 0;
    for (int set = weddings.first() / 2 - 2; set <= lastSet; set++) {
      most = Math.max(most, weddings.brides(set));
      most =
          set < lastSet
              ? Math.max(most, weddings.daughters(set, false) + weddings.daughters(set, true))
              : most;
    }
    double least = Math.max(1, most / ROOM);
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
    return Arrays.stream(STEPS)
        .map(step -> Math.ceil(step * power))
        .filter(scale -> scale >= least)
        .findFirst()
        .orElse(10 * power);
  }

  static int figures(double women, double scale) {
    return (int) Math.round(women / scale);
  }

  /** A count for people to read. The models count in real numbers, so a few is not none. */
  static String shown(double women) {
    if (women >= 1e7) {
      return Numbers.significant(women, 2);
    }
    return women > 0 && women < 0.5 ? "under 1" : Numbers.fixed(women, 0);
  }
}
