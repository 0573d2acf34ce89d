package org.fahan.study.rendille.watch;

import java.util.Arrays;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Weddings;
import org.fahan.text.Numbers;

/**
 * How many women one figure stands for. The opening sets it, so that growth is seen as more
 * figures, and it rises tenfold only when a crowd outgrows its ground. It never falls.
 */
final class FigureScale {
  /** The most figures in one part of a camp, at the opening and at any time. */
  private static final int AT_FIRST = 15;

  private static final int ROOM = 72;

  private static final double[] STEPS = {1, 2, 5};

  private FigureScale() {}

  static double at(Weddings weddings, int moment) {
    double least = Math.max(1, largestGroup(weddings, weddings.first()) / AT_FIRST);
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
    double scale =
        Arrays.stream(STEPS)
            .map(step -> step * power)
            .filter(each -> each >= least)
            .findFirst()
            .orElse(10 * power);
    double most = largestGroup(weddings, moment);
    while (most > ROOM * scale) {
      scale *= 10;
    }
    return scale;
  }

  /** The rows that the largest group so far needs, with about twice as many figures in a row. */
  static int rows(Weddings weddings, int moment) {
    double figures = largestGroup(weddings, moment) / at(weddings, moment);
    return Math.max(3, (int) Math.ceil(Math.sqrt(figures / 2) - 0.25));
  }

  /** It looks ahead to Y's next wedding, so as not to change while Teeria daughters wait. */
  private static double largestGroup(Weddings weddings, int moment) {
    int lastSet = Math.min(weddings.last() / 2, Line.Y.latestSet(Weddings.period(moment) + 2));
    double most = 0;
    for (int set = weddings.first() / 2 - 2; set <= lastSet; set++) {
      most = Math.max(most, weddings.brides(set));
      if (set < lastSet) {
        most = Math.max(most, weddings.daughters(set, false) + weddings.daughters(set, true));
      }
    }
    return most;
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
