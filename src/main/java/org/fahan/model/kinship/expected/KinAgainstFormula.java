package org.fahan.model.kinship.expected;

import java.util.Optional;
import java.util.stream.IntStream;
import org.fahan.model.kinship.Ages;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Exposure;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Estimate;
import org.fahan.model.statistics.Interval;

/** The kin counted for egos of one sex, beside the expectation on the population's own rates. */
public record KinAgainstFormula(CountedKin counted, ExpectedKin formula) {
  private static final int LAST_AGE = Ages.MOST_YEARS;

  /** Empty if the population showed no births to take rates from. */
  public static Optional<KinAgainstFormula> of(
      CountedKin counted, Sex egos, BySex<Exposure> observed, double shareOfGirls) {
    Exposure women = observed.female();
    AgeSchedule rates = new AgeSchedule(survival(women), daughters(women, shareOfGirls));
    double[] own = daughters(observed.of(egos), shareOfGirls);
    return rates.reproduces()
        ? Optional.of(new KinAgainstFormula(counted, ExpectedKin.of(rates, age -> own[age])))
        : Optional.empty();
  }

  /**
   * An age that nobody was seen at takes the chance of the one before; past the oldest, all die.
   */
  private static double[] survival(Exposure women) {
    int oldest =
        IntStream.range(0, LAST_AGE)
            .filter(age -> !Double.isNaN(women.deathRate(age)))
            .max()
            .orElse(-1);
    double[] survival = new double[LAST_AGE + 1];
    double chance = 1;
    for (int age = 0; age <= oldest; age++) {
      chance = Double.isNaN(women.deathRate(age)) ? chance : StrictMath.exp(-women.deathRate(age));
      survival[age] = chance;
    }
    return survival;
  }

  private static double[] daughters(Exposure parents, double shareOfGirls) {
    return AgeSchedule.byAge(
        LAST_AGE,
        age -> {
          double rate = age < LAST_AGE ? shareOfGirls * parents.fertility(age, age + 1) : 0;
          return Double.isFinite(rate) ? rate : 0;
        });
  }

  /** For egos of this age in completed years, who are halfway between two birthdays. */
  public double expected(Kin kin, int age) {
    return (formula.living(kin, age) + formula.living(kin, age + 1)) / 2;
  }

  /** The count over the expectation for the same egos, of all ages; NaN where none are expected. */
  public Interval ratio(KinGroup group) {
    double expected = 0;
    for (Kin kin : group.kinds()) {
      for (int age = 0; age < LAST_AGE; age++) {
        expected += (double) counted.egos(kin, age) * expected(kin, age);
      }
    }
    Estimate mean = counted.mean(group, CountedKin.BANDS);
    double each = expected > 0 ? expected / mean.bottom() : Double.NaN;
    return Interval.around(mean.value() / each, mean.margin() / each);
  }
}
