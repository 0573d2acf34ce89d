package org.fahan.model.kinship.experiment;

import org.fahan.model.kinship.census.Estimate;
import org.fahan.model.statistics.Interval;

/** A figure with its standard error, for comparing the results of independent ensembles. */
public record Effect(double value, double error) {
  public static Effect of(Estimate estimate) {
    return new Effect(estimate.value(), estimate.standardError());
  }

  public Effect minus(Effect other) {
    return new Effect(value - other.value, StrictMath.hypot(error, other.error));
  }

  /** Half the width of the 95% interval. */
  public double margin() {
    return Interval.Z * error;
  }

  /** Whether it is above zero, beyond chance. */
  public boolean isPositive() {
    return value > margin();
  }

  public boolean isZero() {
    return Math.abs(value) <= margin();
  }

  /** The quotient, with its error by the delta method. */
  public Effect over(Effect other) {
    double ratio = value / other.value;
    return new Effect(ratio, ratio * StrictMath.hypot(error / value, other.error / other.value));
  }
}
