package org.fahan.model.kinship.census;

import org.fahan.model.statistics.Interval;

/**
 * A ratio of two totals over independent units, such as cousins per ego over runs. Its standard
 * error comes from the scatter between the units, by the delta method (Cochran 1977, chapter 6).
 */
public record Estimate(
    long units,
    double top,
    double bottom,
    double topSquares,
    double bottomSquares,
    double products) {
  public static final Estimate NONE = new Estimate(0, 0, 0, 0, 0, 0);

  /** One unit. */
  public static Estimate of(double top, double bottom) {
    return new Estimate(1, top, bottom, top * top, bottom * bottom, top * bottom);
  }

  public Estimate plus(Estimate other) {
    return new Estimate(
        units + other.units,
        top + other.top,
        bottom + other.bottom,
        topSquares + other.topSquares,
        bottomSquares + other.bottomSquares,
        products + other.products);
  }

  /** All of these units as a single one, as the egos of a run are. */
  public Estimate asOneUnit() {
    return of(top, bottom);
  }

  /** NaN if there is nothing to divide by. */
  public double value() {
    return bottom > 0 ? top / bottom : Double.NaN;
  }

  /** NaN with fewer than two units. */
  public double standardError() {
    if (units < 2) {
      return Double.NaN;
    }
    double ratio = value();
    double scatter = topSquares - 2 * ratio * products + ratio * ratio * bottomSquares;
    return Math.sqrt(Math.max(0, scatter) * units / (units - 1)) / bottom;
  }

  /** Half the width of the 95% interval; NaN with fewer than two units. */
  public double margin() {
    return standardError() * Interval.student(units);
  }
}
