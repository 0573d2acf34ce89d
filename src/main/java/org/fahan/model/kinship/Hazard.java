package org.fahan.model.kinship;

import java.util.function.IntToDoubleFunction;

/** A monthly hazard that is constant within each year of age, for piecewise-exponential waits. */
final class Hazard {
  private static final int GUIDES = 2048;

  /** The hazard summed from birth to the start of each month of age. */
  private final double[] summed = new double[Ages.MOST_MONTHS + 1];

  /** For each equal step of that sum, a month from which to look for it . */
  private final short[] guide = new short[GUIDES + 2];

  private final double stepsPerUnit;

  Hazard(IntToDoubleFunction monthlyAtAge) {
    for (int age = 0; age < Ages.MOST_YEARS; age++) {
      double monthly = monthlyAtAge.applyAsDouble(age);
      for (int month = age * Ages.YEAR; month < (age + 1) * Ages.YEAR; month++) {
        summed[month + 1] = summed[month] + monthly;
      }
    }
    stepsPerUnit = GUIDES / Math.max(1e-300, summed[Ages.MOST_MONTHS]);
    int month = 0;
    for (int step = 1; step < guide.length; step++) {
      while (month < Ages.MOST_MONTHS && step(summed[month + 1]) < step) {
        month++;
      }
      guide[step] = (short) month;
    }
  }

  static Hazard of(MarriageRules.Search search) {
    return new Hazard(age -> -StrictMath.log1p(-search.chanceAt(age)));
  }

  /** The chance of reaching a month of age without the event. */
  double escape(int month) {
    return StrictMath.exp(-summed[month]);
  }

  /**
   * The month of age in which the hazard summed since {@code from} passes a unit exponential {@code
   * draw}; or {@code before}, if it does not pass it earlier.
   */
  int firstMonth(int from, int before, double draw) {
    if (from >= before || summed[before] <= summed[from] + draw) {
      return before;
    }
    double target = summed[from] + draw;
    int month = Math.max(from, guide[step(target)]);
    while (summed[month + 1] <= target) {
      month++;
    }
    return month;
  }

  private int step(double sum) {
    return (int) (sum * stepsPerUnit);
  }
}
