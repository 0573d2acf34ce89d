package org.fahan.chart.paint;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.fahan.chart.Axis;
import org.fahan.chart.Viewport;

/** The ends of a named axis. On a log scale they are powers of ten. */
public record Limits(String label, boolean log, double low, double high) {
  /** Beyond this, the length of an axis would overflow. */
  private static final double FAR = 1e300;

  /** After a drag, the axis is kept while the data fill this much of it. */
  private static final double FILLED = 0.5;

  /** Fits an axis to the data's least and greatest values, which are already logged if need be. */
  static Limits fit(
      Axis axis, boolean log, DoubleSummaryStatistics data, Optional<Limits> held, boolean firm) {
    double fixedLow = position(axis.min().orElse(Double.NaN), log);
    double fixedHigh = position(axis.max().orElse(Double.NaN), log);
    double low = Double.isFinite(fixedLow) ? fixedLow : data.getCount() == 0 ? 0 : data.getMin();
    double high =
        Double.isFinite(fixedHigh) ? fixedHigh : data.getCount() == 0 ? low + 1 : data.getMax();
    if (!(high - low > 1e-9 * Math.max(Math.abs(low), Math.abs(high))) || high - low < 1e-12) {
      double centre = Double.isFinite(fixedHigh) && !Double.isFinite(fixedLow) ? high : low;
      double half = log || Math.abs(centre) < 1e-9 ? 1 : Math.abs(centre) / 10;
      low = Double.isFinite(fixedLow) ? centre : centre - half;
      high = Double.isFinite(fixedHigh) && fixedHigh > low ? fixedHigh : centre + half;
    }
    double step = step((high - low) / 12, axis.ticks() == Axis.Ticks.WHOLE && !log);
    Limits before =
        held.filter(each -> each.log == log && each.label.equals(axis.label())).orElse(null);
    if (before != null) {
      double keptLow = Double.isFinite(fixedLow) ? low : before.low;
      double keptHigh = Double.isFinite(fixedHigh) ? high : before.high;
      boolean inside = low >= keptLow - 1e-9 * step && high <= keptHigh + 1e-9 * step;
      if (inside && (firm || high - low >= FILLED * (keptHigh - keptLow))) {
        return new Limits(axis.label(), log, keptLow, keptHigh);
      }
      if (firm) {
        // Room to spare, so that the scale jumps now and then instead of creeping with the curve.
        double spare = (Math.max(high, keptHigh) - Math.min(low, keptLow)) / 3;
        low = low < keptLow ? (low >= 0 && !log ? Math.max(0, low - spare) : low - spare) : keptLow;
        high = high > keptHigh ? high + spare : keptHigh;
      }
    }
    return new Limits(
        axis.label(),
        log,
        Double.isFinite(fixedLow) ? low : Math.floor(low / step + 1e-9) * step,
        Double.isFinite(fixedHigh) ? high : Math.ceil(high / step - 1e-9) * step);
  }

  /** A reader's range, if it is for this axis and can be drawn on this scale. */
  static Optional<Limits> of(Viewport.Range range, Axis axis, boolean log) {
    Limits limits =
        new Limits(axis.label(), log, position(range.low(), log), position(range.high(), log));
    boolean usable =
        range.axis().equals(axis.label())
            && axis.categories().isEmpty()
            && limits.length() > 1e-12 * Math.max(1, Math.abs(limits.low));
    return usable ? Optional.of(limits) : Optional.empty();
  }

  /** Where a value lies along an axis; NaN if it has no place there. */
  static double position(double value, boolean log) {
    if (!Double.isFinite(value) || (log && value <= 0)) {
      return Double.NaN;
    }
    return log ? Math.log10(value) : Math.max(-FAR, Math.min(FAR, value));
  }

  /** The first of 1, 2 or 5 times a power of ten that is at least this large. */
  static double step(double least, boolean whole) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        power
            * DoubleStream.of(1, 2, 5).filter(each -> each * power >= least).findFirst().orElse(10);
    return whole ? Math.max(1, step) : step;
  }

  Limits and(Limits other) {
    return new Limits(label, log, Math.min(low, other.low), Math.max(high, other.high));
  }

  Limits above(double floor) {
    return low < floor && floor < high ? new Limits(label, log, floor, high) : this;
  }

  double value(double position) {
    return log ? Math.pow(10, position) : position;
  }

  double length() {
    return high - low;
  }

  /** As long as this, about the same middle. */
  Limits stretched(double length) {
    return new Limits(label, log, (low + high - length) / 2, (low + high + length) / 2);
  }
}
