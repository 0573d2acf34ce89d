package org.fahan.model.kinship;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fahan.text.Internal;

/** One sex's chances of dying, by age group, closed with an open group. */
public final class LifeTable {
  /** The INDEPTH tables are closed with three years of life at 85. */
  public static final int CLOSING_AGE = 85;

  public static final double YEARS_AT_CLOSING_AGE = 3;

  private static final double TOO_FEW = 0.001;

  private final Sex sex;
  private final int[] ages;
  private final double[] nqx;
  private final double yearsLeft;

  /**
   * Group i runs from {@code ages[i]} to {@code ages[i + 1]}, and {@code nqx[i]} is below 1. Those
   * who reach the last age have {@code yearsLeft} to live, on average.
   */
  public LifeTable(Sex sex, int[] ages, double[] nqx, double yearsLeft) {
    this.sex = sex;
    this.ages = ages.clone();
    this.nqx = nqx.clone();
    this.yearsLeft = yearsLeft;
  }

  /** The years lived in an age group by those who die in it: nax, after Clark (2001). */
  public static double yearsLivedByTheDying(Sex sex, int age, int width) {
    if (age == 0 && width == 1) {
      return sex == Sex.MALE ? 0.33 : 0.35;
    }
    return age <= 1 && width > 1 ? 0.25 * width : 0.5 * width;
  }

  public double lifeExpectancy() {
    double alive = 1;
    double years = 0;
    for (int i = 0; i < nqx.length; i++) {
      years += alive * (1 - nqx[i]) * width(i);
      years += alive * nqx[i] * yearsLivedByTheDying(sex, ages[i], width(i));
      alive *= 1 - nqx[i];
    }
    return years + alive * yearsLeft;
  }

  /** The first age of each group, the open one included. */
  public int[] ages() {
    return ages.clone();
  }

  /** Deaths per person-year at an age; it is constant within a group. */
  public double deathRate(double age) {
    int found = Arrays.binarySearch(ages, (int) age);
    int group = found >= 0 ? found : -found - 2;
    return group < nqx.length ? -StrictMath.log1p(-nqx[group]) / width(group) : 1 / yearsLeft;
  }

  /** The share of newborns who reach an age: l(x). */
  public double survival(double age) {
    double hazard = 0;
    for (int i = 0; i < ages.length && ages[i] < age; i++) {
      double end = i < nqx.length ? Math.min(age, ages[i + 1]) : age;
      hazard += deathRate(ages[i]) * (end - ages[i]);
    }
    return StrictMath.exp(-hazard);
  }

  /** Deaths per year lived from one age to just before another; NaN where hardly anyone is left. */
  @Internal
  public double centralRate(int from, int to) {
    double alive = survival(from);
    double years = IntStream.range(from, to).mapToDouble(age -> survival(age + 0.5)).sum();
    return alive < TOO_FEW ? Double.NaN : (alive - survival(to)) / years;
  }

  /** With the death rates below an age multiplied by a factor. */
  public LifeTable withDeathsBelow(int age, double factor) {
    double[] raised = nqx.clone();
    for (int i = 0; i < nqx.length && ages[i] < age && factor != 1; i++) {
      double share = Math.min(1, (age - ages[i]) / (double) width(i));
      raised[i] =
          Math.min(Math.nextDown(1.0), 1 - StrictMath.pow(1 - nqx[i], 1 + share * (factor - 1)));
    }
    return new LifeTable(sex, ages, raised, yearsLeft);
  }

  private int width(int group) {
    return ages[group + 1] - ages[group];
  }
}
