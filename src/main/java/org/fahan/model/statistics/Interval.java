package org.fahan.model.statistics;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;
import org.fahan.text.Internal;

/** An estimate with its 95% interval. The ends are NaN where there is too little to tell. */
public record Interval(double value, double low, double high) {
  /** The normal quantile of a 95% interval. */
  public static final double Z = 1.96;

  public static Interval around(double value, double margin) {
    return new Interval(value, value - margin, value + margin);
  }

  /** The mean of many values, with the normal interval. */
  public static Interval ofMean(double[] values) {
    return around(
        StatUtils.mean(values), Z * Math.sqrt(StatUtils.variance(values) / values.length));
  }

  /** The median of many values, between their 2.5th and 97.5th percentiles. */
  @Internal
  public static Interval ofMiddle(double[] values) {
    if (values.length == 0) {
      return around(Double.NaN, Double.NaN);
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int last = sorted.length - 1;
    int tail = (int) Math.round(0.025 * last);
    return new Interval(
        (sorted[last / 2] + sorted[(last + 1) / 2]) / 2, sorted[tail], sorted[last - tail]);
  }

  /** The share that {@code some} are of {@code all}, with Wilson's interval. */
  public static Interval ofShare(int some, int all) {
    ConfidenceInterval wilson = new WilsonScoreInterval().createInterval(all, some, 0.95);
    return new Interval((double) some / all, wilson.getLowerBound(), wilson.getUpperBound());
  }

  /** Student's quantile of a 95% interval for the mean of this many units; NaN below two. */
  public static double student(long units) {
    return units < 2
        ? Double.NaN
        : new TDistribution(null, units - 1.0).inverseCumulativeProbability(0.975);
  }

  public double margin() {
    return (high - low) / 2;
  }

  public boolean holds(double other) {
    return low <= other && other <= high;
  }
}
