package org.fahan.model.kinship;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fahan.model.Cancellation;
import org.fahan.model.RandomStreams;

/**
 * Scales fertility so that the population grows at a chosen rate, or is stationary.
 *
 * <p>Dividing by R₀ is not enough, because only wives bear children. A pilot run of the marriage
 * market alone, fed with young people at the chosen rate of growth, gives the share of women who
 * are wives at each age. The Euler–Lotka equation then gives the factor.
 */
public final class Standardisation {
  private static final int ENTRANTS = 30_000;

  /** After this many years the market has men and women of every age that matters. */
  private static final int WARM_UP = 60;

  private static final int FEWEST_YEARS = 200;
  private static final int MOST_YEARS = 3000;

  /** The most that the pilot's cohorts grow or shrink, as a power of e. */
  private static final double MOST_CHANGE = 2;

  private static final int MOST_ROUNDS = 12;
  private static final double CLOSE_ENOUGH = 1e-3;
  private static final double FEWEST_DAUGHTERS = 1e-6;

  private Standardisation() {}

  /**
   * The factor on wives' fertility; empty if no woman is married at a fertile age. The size of the
   * population matters a little, since a small market has shortages by chance.
   */
  public static OptionalDouble factor(
      Society society, int size, double growth, Cancellation cancellation) {
    Exposure women = pilot(society, size, growth, cancellation);
    double factor = 1;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      cancellation.check();
      double daughters = daughters(society, society.fertility().times(factor), women, growth);
      if (!(daughters > FEWEST_DAUGHTERS)) {
        return OptionalDouble.empty();
      }
      factor /= daughters;
      if (Math.abs(daughters - 1) < CLOSE_ENOUGH) {
        break;
      }
    }
    return OptionalDouble.of(factor);
  }

  /**
   * The Euler–Lotka sum, which is 1 at the wanted growth. It is nearly in proportion to fertility,
   * but not quite: a wife's chance of a birth depends on her having had none lately.
   */
  private static double daughters(
      Society society, Fertility fertility, Exposure women, double growth) {
    BirthRules rules = society.births();
    int[] ages = fertility.ages();
    double[] multipliers = rules.multipliers();
    double[][] births = new double[multipliers.length][Ages.MOST_MONTHS];
    double sum = 0;
    for (int age = ages[0]; age < Math.min(Ages.MOST_YEARS, ages[ages.length - 1]); age++) {
      double hazard = rules.hazardFor(fertility.rate(age));
      double married = women.shareMarried(age);
      double[] stillMarried = stillMarried(society, age, married);
      double worth =
          StrictMath.exp(-growth * (age + 0.5)) * society.mortality().female().survival(age + 0.5);
      for (int kind = 0; kind < multipliers.length; kind++) {
        double chance = -StrictMath.expm1(-hazard * multipliers[kind]);
        for (int month = age * Ages.YEAR; month < (age + 1) * Ages.YEAR; month++) {
          double ready = married;
          for (int ago = 1; ago < rules.spacing() && ago <= month; ago++) {
            ready -= births[kind][month - ago] * stillMarried[ago];
          }
          births[kind][month] = chance * Math.max(0, ready);
          sum += worth * births[kind][month];
        }
      }
    }
    return rules.shareOf(Sex.FEMALE) * sum / multipliers.length;
  }

  /** The chance that a wife is a wife some months on, as a chain of two states. */
  private static double[] stillMarried(Society society, int age, double married) {
    MarriageRules rules = society.marriage();
    double husbandsAge = age + rules.preferredGap() / (double) Ages.YEAR;
    double ending =
        rules.monthlyDivorceHazard()
            + society.mortality().male().deathRate(Math.max(0, husbandsAge)) / Ages.YEAR;
    double mixing = ending / Math.max(CLOSE_ENOUGH, 1 - married);
    return IntStream.range(0, society.births().spacing())
        .mapToDouble(months -> married + (1 - married) * StrictMath.exp(-mixing * months))
        .toArray();
  }

  private static Exposure pilot(
      Society society, int size, double growth, Cancellation cancellation) {
    int age = society.marriage().women().fromAge();
    BySex<Double> perBirth =
        BySex.each(
            sex -> society.births().shareOf(sex) * society.mortality().of(sex).survival(age));
    double survivors = perBirth.male() + perBirth.female();
    double yearly = survivors * size / society.lifeExpectancy();
    double years =
        Math.min(ENTRANTS / yearly, Math.min(MOST_YEARS, MOST_CHANGE / Math.abs(growth)));
    int months = Math.max(FEWEST_YEARS, (int) years) * Ages.YEAR;
    double entrants = Math.min(ENTRANTS, yearly * months / Ages.YEAR);

    // The stream is fixed, so that the factor depends on the society and not on the seed.
    UniformRandomProvider random = RandomStreams.forRun(0, -1);
    BySex<int[]> arrivals =
        BySex.each(
            sex ->
                arrivals(
                    (int) Math.round(entrants * perBirth.of(sex) / survivors),
                    months,
                    growth,
                    random));
    Society childless = society.withFertility(Fertility.NONE);
    Simulation simulation = new Simulation(childless, Hazards.of(childless), random);
    for (int month = 0; month < months; month++) {
      cancellation.check();
      for (Sex sex : Sex.values()) {
        for (int i = 0; i < arrivals.of(sex)[month]; i++) {
          simulation.admit(sex, age * Ages.YEAR);
        }
      }
      simulation.step();
    }
    return Exposure.observe(
        simulation.finish(false), Sex.FEMALE, Simulation.FIRST_MONTH + WARM_UP * Ages.YEAR);
  }

  /** The total is exact, which removes most of the pilot's noise; the timing is left to chance. */
  private static int[] arrivals(
      int total, int months, double growth, UniformRandomProvider random) {
    int[] arrivals = new int[months];
    double change = growth * months / Ages.YEAR;
    for (int i = 0; i < total; i++) {
      double share = random.nextDouble();
      double when =
          Math.abs(change) < 1e-9
              ? share
              : StrictMath.log1p(share * StrictMath.expm1(change)) / change;
      arrivals[Math.min(months - 1, (int) (when * months))]++;
    }
    return arrivals;
  }
}
