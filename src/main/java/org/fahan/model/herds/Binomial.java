package org.fahan.model.herds;

import java.util.Arrays;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.fahan.model.RandomStreams;
import org.jspecify.annotations.Nullable;

/**
 * Binomial draws for one chance and any number of trials, by inverting a table of the distribution
 * function. Eight random bits settle nearly every draw with one look-up; where they do not, 53 more
 * are drawn. This is the guide table of Chen and Asau (1974), and it is exact to rounding.
 */
final class Binomial {
  static final int BITS = 8;
  private static final int CELLS = 1 << BITS;
  private static final int MOST_TRIALS = Byte.MAX_VALUE;
  static final int GUIDE_LENGTH = (MOST_TRIALS + 1) * CELLS;
  static final int DRAWS_PER_LONG = Long.SIZE / BITS;

  private final double[][] cumulative = new double[MOST_TRIALS + 1][];

  /** The successes for each number of trials and cell; where they vary, the least, complemented. */
  private final byte[] guide = new byte[GUIDE_LENGTH];

  /**
   * Tables for 128, 256, 512 … trials, made when first needed. Threads need no lock: two would make
   * equal tables, and a record's final fields are seen whole however it is published (JLS 17.5).
   */
  private final @Nullable Batch[] batches = new Batch[Integer.SIZE];

  private final double chance;

  Binomial(double chance) {
    this.chance = chance;
    cumulative[0] = new double[] {1};
    for (int trials = 1; trials <= MOST_TRIALS; trials++) {
      double[] fewer = cumulative[trials - 1];
      double[] row = new double[trials + 1];
      for (int k = 0; k < trials; k++) {
        row[k] = (1 - chance) * fewer[k] + (k == 0 ? 0 : chance * fewer[k - 1]);
      }
      row[trials] = 1;
      cumulative[trials] = row;
      int least = 0;
      for (int cell = 0; cell < CELLS; cell++) {
        while (row[least] * CELLS <= cell) {
          least++;
        }
        guide[trials * CELLS + cell] = (byte) (row[least] * CELLS >= cell + 1 ? least : ~least);
      }
    }
  }

  /** Uses up the lowest {@link #BITS} of {@code bits}, so that one long serves eight draws. */
  int draw(int trials, long bits, UniformRandomProvider random) {
    int cell = (int) bits & (CELLS - 1);
    if (trials > MOST_TRIALS) {
      return inBatches(trials, cell, random);
    }
    int successes = guide[trials * CELLS + cell];
    return successes >= 0 ? successes : withinCell(trials, cell, ~successes, random);
  }

  void copyGuide(byte[] target, int offset) {
    System.arraycopy(guide, 0, target, offset, GUIDE_LENGTH);
  }

  /**
   * What {@link #draw} gives if a copy of the guide settles it, and otherwise a negative number.
   */
  static int glance(byte[] guides, int offset, int trials, long bits) {
    return trials > MOST_TRIALS ? -1 : guides[offset + trials * CELLS + ((int) bits & (CELLS - 1))];
  }

  private int withinCell(int trials, int cell, int least, UniformRandomProvider random) {
    double uniform = (cell + random.nextDouble()) / CELLS;
    int successes = least;
    while (successes < trials && cumulative[trials][successes] <= uniform) {
      successes++;
    }
    return successes;
  }

  /**
   * Binomials of one chance add up to a binomial, so each binary digit of the trials is drawn
   * alone.
   */
  private int inBatches(int trials, int cell, UniformRandomProvider random) {
    int successes = draw(trials & MOST_TRIALS, cell, random);
    for (int rest = trials & ~MOST_TRIALS; rest > 0; rest &= rest - 1) {
      successes += batch(Integer.numberOfTrailingZeros(rest)).draw(random);
    }
    return successes;
  }

  private Batch batch(int power) {
    Batch batch = batches[power];
    if (batch == null) {
      batch = Batch.of(1 << power, chance);
      batches[power] = batch;
    }
    return batch;
  }

  /** The outcomes of many trials, without the tails beyond ten standard deviations. */
  private record Batch(int least, SharedStateDiscreteSampler above) {
    static Batch of(int trials, double chance) {
      double reach = 10 * Math.sqrt(trials * chance * (1 - chance)) + 20;
      int least = (int) Math.max(0, trials * chance - reach);
      double[] weights = new double[(int) Math.min(trials, trials * chance + reach) - least + 1];
      BinomialDistribution exact = new BinomialDistribution(null, trials, chance);
      Arrays.setAll(weights, i -> exact.probability(least + i));
      return new Batch(least, GuideTableDiscreteSampler.of(RandomStreams.forRun(0, 0), weights, 4));
    }

    int draw(UniformRandomProvider random) {
      return least + above.withUniformRandomProvider(random).sample();
    }
  }
}
