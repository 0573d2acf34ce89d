package org.fahan.model.kinship;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Births per person-year, by age group; zero outside the groups. */
public final class Fertility {
  public static final Fertility NONE = new Fertility(new int[] {0}, new double[0]);

  private final int[] ages;
  private final double[] rates;

  /** Group i runs from {@code ages[i]} to {@code ages[i + 1]}. */
  public Fertility(int[] ages, double[] rates) {
    this.ages = ages.clone();
    this.rates = rates.clone();
  }

  public static Fertility byFiveYears(int firstAge, double... rates) {
    return new Fertility(
        IntStream.rangeClosed(0, rates.length).map(i -> firstAge + 5 * i).toArray(), rates);
  }

  /** The bounds of the groups. */
  public int[] ages() {
    return ages.clone();
  }

  public double rate(int age) {
    int found = Arrays.binarySearch(ages, age);
    int group = found >= 0 ? found : -found - 2;
    return group >= 0 && group < rates.length ? rates[group] : 0;
  }

  /** The total fertility rate: the children of someone who lives through every group. */
  public double total() {
    return weighted(age -> 1);
  }

  /** The sum over single years of age of the rate times a weight. */
  public double weighted(IntToDoubleFunction weight) {
    return IntStream.range(ages[0], ages[rates.length])
        .mapToDouble(age -> rate(age) * weight.applyAsDouble(age))
        .sum();
  }

  /** R₀, equation 2 of the paper: the daughters that a newborn girl can expect. */
  public double netReproduction(LifeTable women, double shareOfGirls) {
    return shareOfGirls * weighted(age -> women.survival(age + 0.5));
  }

  public Fertility times(double factor) {
    return new Fertility(ages, Arrays.stream(rates).map(rate -> rate * factor).toArray());
  }

  /**
   * By single years along a smoothing spline, never below zero and with the same total. A smoothing
   * of 0 leaves the groups as they are.
   */
  public Fertility smoothed(double smoothing) {
    if (smoothing == 0) {
      return this;
    }
    // An empty group on either side brings the curve down to zero at the ends.
    int groups = rates.length;
    double[] middles = new double[groups + 2];
    double[] values = new double[groups + 2];
    for (int i = 0; i < groups; i++) {
      middles[i + 1] = (ages[i] + ages[i + 1]) / 2.0;
      values[i + 1] = rates[i];
    }
    middles[0] = 2 * ages[0] - middles[1];
    middles[groups + 1] = 2 * ages[groups] - middles[groups];
    DoubleUnaryOperator curve = SmoothingSpline.through(middles, values, smoothing);
    Fertility smooth =
        new Fertility(
            IntStream.rangeClosed(ages[0], ages[groups]).toArray(),
            IntStream.range(ages[0], ages[groups])
                .mapToDouble(age -> Math.max(0, curve.applyAsDouble(age + 0.5)))
                .toArray());
    return smooth.total() > 0 ? smooth.times(total() / smooth.total()) : this;
  }
}
