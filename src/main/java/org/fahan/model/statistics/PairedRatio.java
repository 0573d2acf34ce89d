package org.fahan.model.statistics;

import org.fahan.text.Internal;

/** The ratio of two means over paired runs, with the interval of the delta method. */
@Internal
public final class PairedRatio {
  private int count;
  private double before;
  private double after;
  private double beforeSquared;
  private double afterSquared;
  private double products;

  public void add(double first, double second) {
    count++;
    before += first;
    after += second;
    beforeSquared += first * first;
    afterSquared += second * second;
    products += first * second;
  }

  /** The ratio less one; NaN while the first of the two means is 0. */
  public Interval change() {
    if (before == 0) {
      return Interval.around(Double.NaN, Double.NaN);
    }
    double ratio = after / before;
    double residuals =
        Math.max(0, afterSquared - 2 * ratio * products + ratio * ratio * beforeSquared);
    double margin = Interval.Z * Math.sqrt(residuals * count / (count - 1)) / before;
    return new Interval(ratio - 1, Math.max(-1, ratio - 1 - margin), ratio - 1 + margin);
  }
}
