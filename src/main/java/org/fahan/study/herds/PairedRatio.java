package org.fahan.study.herds;

import org.fahan.study.Reading;

/** The ratio of two means over paired runs, with the interval of the delta method. */
final class PairedRatio {
  private int count;
  private double before;
  private double after;
  private double beforeSquared;
  private double afterSquared;
  private double products;

  void add(double first, double second) {
    count++;
    before += first;
    after += second;
    beforeSquared += first * first;
    afterSquared += second * second;
    products += first * second;
  }

  /** The ratio less one. */
  Reading change() {
    if (before == 0) {
      return new Reading.Undefined(Words.NO_SURVIVOR);
    }
    double ratio = after / before;
    double residuals =
        Math.max(0, afterSquared - 2 * ratio * products + ratio * ratio * beforeSquared);
    double margin = Measures.Z * Math.sqrt(residuals * count / (count - 1)) / before;
    return Reading.of(ratio - 1, Math.max(-1, ratio - 1 - margin), ratio - 1 + margin);
  }
}
