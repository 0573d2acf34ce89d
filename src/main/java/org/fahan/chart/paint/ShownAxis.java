package org.fahan.chart.paint;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.fahan.chart.Axis;
import org.fahan.chart.Viewport;

/** One axis as it is shown, and how far zooming and panning may take it. All are positions. */
record ShownAxis(Limits limits, boolean movable, double least, double most, double shortest) {
  /** In lengths of the fitted axis: how far off one may go, and how close. */
  private static final double FARTHEST = 50;

  private static final double CLOSEST = 1e-4;
  private static final double MOST_DECADES = 300;

  /** An end that the study fixed is an end here too, and so is zero for what is never negative. */
  static ShownAxis of(
      Axis axis, Limits shown, Limits home, DoubleSummaryStatistics data, boolean plane) {
    boolean log = shown.log();
    double least = home.low() - FARTHEST * home.length();
    double most = home.high() + FARTHEST * home.length();
    if (!plane) {
      if (!Double.isNaN(Limits.position(axis.min().orElse(Double.NaN), log))) {
        least = Math.min(home.low(), data.getMin());
      } else if (!log && data.getMin() >= 0) {
        least = 0;
      }
      if (!Double.isNaN(Limits.position(axis.max().orElse(Double.NaN), log))) {
        most = Math.max(home.high(), data.getMax());
      }
    }
    if (log) {
      least = Math.max(least, -MOST_DECADES);
      most = Math.min(most, MOST_DECADES);
    }
    double shortest =
        Math.max(
            axis.ticks() == Axis.Ticks.WHOLE && !log ? 2 : CLOSEST * home.length(),
            1e-10 * Math.max(1, Math.abs(shown.low())));
    return new ShownAxis(
        shown,
        axis.categories().isEmpty(),
        Math.min(least, shown.low()),
        Math.max(most, shown.high()),
        Math.min(shortest, shown.length()));
  }

  /** The nearest factor of zoom that the axis allows. */
  double allowed(double factor) {
    return Math.max(shortest, Math.min(most - least, factor * limits.length())) / limits.length();
  }

  /** About the point that is this share of the way along. */
  ShownAxis zoomed(double factor, double share) {
    double length = allowed(factor) * limits.length();
    return at(limits.low() + share * (limits.length() - length), length);
  }

  ShownAxis panned(double share) {
    return at(limits.low() + share * limits.length(), limits.length());
  }

  private ShownAxis at(double wanted, double length) {
    double low = Math.max(least, Math.min(most - length, wanted));
    boolean still =
        Math.abs(low - limits.low()) + Math.abs(length - limits.length()) < 1e-9 * length;
    return !movable || still
        ? this
        : new ShownAxis(
            new Limits(limits.label(), limits.log(), low, Math.min(most, low + length)),
            true,
            least,
            most,
            shortest);
  }

  Optional<Viewport.Range> range() {
    double low = limits.value(limits.low());
    double high = limits.value(limits.high());
    return movable && low < high && Double.isFinite(high - low)
        ? Optional.of(new Viewport.Range(limits.label(), low, high))
        : Optional.empty();
  }
}
