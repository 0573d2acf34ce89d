package org.fahan.model.kinship.expected;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fahan.model.kinship.Fertility;
import org.fahan.model.kinship.LifeTable;
import org.fahan.text.Internal;

/** Women's survival and births of daughters, by single years of age. The last age is open. */
public final class AgeSchedule {
  /** A life table that closes earlier is carried on to this age. */
  public static final int LEAST_LAST_AGE = 100;

  private static final double WIDEST_GROWTH = 5;

  private final double[] survival;
  private final double[] daughters;

  /** The chance of living to the next age, and the daughters born at each age but the last. */
  public AgeSchedule(double[] survival, double[] daughters) {
    if (daughters.length != survival.length || daughters[daughters.length - 1] != 0) {
      throw new IllegalArgumentException("Each age needs both rates, and the open one no births.");
    }
    this.survival = survival.clone();
    this.daughters = daughters.clone();
  }

  /** Takes the fertility as that of all women, married or not. */
  public static AgeSchedule of(LifeTable women, Fertility fertility, double shareOfGirls) {
    int open = women.ages()[women.ages().length - 1];
    int last = Math.max(LEAST_LAST_AGE, open);
    // Those who die in a year live half of it, so this chance leaves the open group its years.
    double yearsLeft = 1 / women.deathRate(open);
    double staying = Math.max(0, (yearsLeft - 0.5) / (yearsLeft + 0.5));
    return new AgeSchedule(
        byAge(last, age -> age < open ? StrictMath.exp(-women.deathRate(age)) : staying),
        byAge(last, age -> age < last ? shareOfGirls * fertility.rate(age) : 0));
  }

  static double[] byAge(int last, IntToDoubleFunction value) {
    return IntStream.rangeClosed(0, last).mapToDouble(value).toArray();
  }

  public int lastAge() {
    return survival.length - 1;
  }

  public double survival(int age) {
    return survival[age];
  }

  public double daughters(int age) {
    return daughters[age];
  }

  /** Whether any woman lives to bear a daughter; without that, ego has no mother. */
  public boolean reproduces() {
    return sum(birthsByAge(0)) > 0;
  }

  /** The yearly growth of the stable population, ln λ: the root of the Euler–Lotka equation. */
  public double growth() {
    double low = -WIDEST_GROWTH;
    double high = WIDEST_GROWTH;
    // Halving reaches the last bit, and the sum may be too steep for a faster method.
    while (high - low > Math.ulp(1.0) / 16 && Math.nextUp(low) < high) {
      double middle = (low + high) / 2;
      if (sum(birthsByAge(middle)) > 1) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }

  /** π: the ages of the mothers of newborn girls, in the stable population. */
  public double[] agesOfMothers() {
    double[] births = birthsByAge(growth());
    double all = sum(births);
    return Arrays.stream(births).map(each -> each / all).toArray();
  }

  private double[] birthsByAge(double growth) {
    double[] births = new double[survival.length];
    double discount = StrictMath.exp(-growth);
    double weight = discount;
    for (int age = 0; age < births.length; age++) {
      births[age] = daughters[age] > 0 ? weight * daughters[age] : 0;
      weight *= survival[age] * discount;
    }
    return births;
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }

  /** Daughters born to a woman who lives through every age: the gross reproduction rate. */
  @Internal
  public double daughtersInALifetime() {
    return Arrays.stream(daughters).sum();
  }

  /** At birth, with each death halfway through its year. */
  @Internal
  public double lifeExpectancy() {
    double alive = 1;
    double years = 0.5;
    for (int age = 0; age < lastAge(); age++) {
      alive *= survival(age);
      years += alive;
    }
    return years;
  }
}
