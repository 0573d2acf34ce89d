package org.fahan.model.kinship;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * How a schedule of fertility becomes single births.
 *
 * @param spacing the fewest months between a woman's births, at least 1
 * @param unequal whether each woman has a lifelong multiplier on her hazard of giving birth
 */
public record BirthRules(double shareOfBoys, int spacing, boolean unequal) {
  /** A monthly hazard at which a wife gives birth almost as soon as the spacing lets her. */
  private static final double HIGHEST_HAZARD = 1;

  private static final int QUANTILES = 32;

  public double shareOf(Sex sex) {
    return sex == Sex.MALE ? shareOfBoys : 1 - shareOfBoys;
  }

  /** SOCSIM's multiplier at a quantile: mean 1.00, variance 0.417, at most 2.41. */
  double multiplier(double quantile) {
    return unequal ? quantile * (2.178 + quantile * (-1.764 + quantile * 1.995)) : 1;
  }

  /** The multipliers of equally common kinds of women. */
  double[] multipliers() {
    double[] multipliers = new double[QUANTILES];
    Arrays.setAll(multipliers, i -> multiplier((i + 0.5) / QUANTILES));
    return multipliers;
  }

  /** The most births a year that wives can average. */
  public double highestRate() {
    return meanRate(HIGHEST_HAZARD);
  }

  /**
   * The monthly hazard that gives wives this many births a year on average. It makes up for the
   * months after each birth, which cost the more fertile women most.
   */
  double hazardFor(double rate) {
    if (rate <= 0 || rate >= highestRate()) {
      return rate <= 0 ? 0 : HIGHEST_HAZARD;
    }
    return new BrentSolver(1e-12).solve(200, hazard -> meanRate(hazard) - rate, 0, HIGHEST_HAZARD);
  }

  /** The births a month of a wife whose multiplier is 1, when wives average this many a year. */
  public double monthlyRateAtMultiplierOne(double rate) {
    return monthlyRate(hazardFor(rate));
  }

  private double meanRate(double hazard) {
    double sum = 0;
    for (double multiplier : multipliers()) {
      sum += monthlyRate(hazard * multiplier);
    }
    return Ages.YEAR * sum / QUANTILES;
  }

  private double monthlyRate(double hazard) {
    double chance = -StrictMath.expm1(-hazard);
    return chance / (1 + chance * (spacing - 1));
  }
}
