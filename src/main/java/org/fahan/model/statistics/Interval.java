package org.fahan.model.statistics;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;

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
