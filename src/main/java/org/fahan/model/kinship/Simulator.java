package org.fahan.model.kinship;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.fahan.model.Cancellation;

/** Makes runs of one society, from unmarried founders with its stationary age structure. */
public final class Simulator {
  /** A run stops when this many have lived, which a 512 MB heap holds. */
  public static final int MOST_LIVES = 3_000_000;

  private static final int LEAST_CEILING = 100_000;
  private static final int MOST_GROWTH = 4;
  private static final int FOUNDERS_PER_CHECK = 10_000;

  private final Society society;
  private final int founders;
  private final int years;
  private final Hazards hazards;

  /** The stationary population: men by month of age, then women. */
  private final double[] stationary = new double[2 * Ages.MOST_MONTHS];

  public Simulator(Society society, int founders, int years) {
    this.society = society;
    this.founders = founders;
    this.years = years;
    this.hazards = Hazards.of(society);
    Arrays.setAll(
        stationary,
        i -> society.births().shareOf(sexAt(i)) * hazards.death().of(sexAt(i)).escape(ageAt(i)));
    // Nobody is a founder before they are born.
    stationary[0] = 0;
    stationary[Ages.MOST_MONTHS] = 0;
  }

  /** A run also stops when more than this many are alive. */
  public static int mostLiving(int founders) {
    return Math.max(LEAST_CEILING, MOST_GROWTH * founders);
  }

  public Population run(UniformRandomProvider random, Cancellation cancellation) {
    Simulation simulation = new Simulation(society, hazards, random);
    SharedStateDiscreteSampler founder = GuideTableDiscreteSampler.of(random, stationary);
    for (int i = 0; i < founders; i++) {
      if (i % FOUNDERS_PER_CHECK == 0) {
        cancellation.check();
      }
      int drawn = founder.sample();
      simulation.admit(sexAt(drawn), ageAt(drawn));
    }
    for (int month = 0; month < years * Ages.YEAR; month++) {
      if (simulation.living() > mostLiving(founders) || simulation.everLived() >= MOST_LIVES) {
        return simulation.finish(true);
      }
      cancellation.check();
      simulation.step();
    }
    return simulation.finish(false);
  }

  private static Sex sexAt(int index) {
    return index < Ages.MOST_MONTHS ? Sex.MALE : Sex.FEMALE;
  }

  private static int ageAt(int index) {
    return index % Ages.MOST_MONTHS;
  }
}
