package org.fahan.model.herds;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Binomial draws for one chance and any number of trials, by inverting a table of the distribution
 * function. Eight random bits settle nearly every draw with one look-up; where they do not, 53 more
 * are drawn. This is the guide table of Chen and Asau (1974), and it is exact to rounding.
 */
final class Binomial {
  static final int BITS = 8;
  private static final int CELLS = 1 << BITS;
  private static final int MOST_TRIALS = Byte.MAX_VALUE;

  private final double[][] cumulative = new double[MOST_TRIALS + 1][];

  /** The successes for each number of trials and cell; where they vary, the least, complemented. */
  private final byte[] guide = new byte[(MOST_TRIALS + 1) * CELLS];

  Binomial(double chance) {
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

  int draw(int trials, UniformRandomProvider random) {
    return draw(trials, random.nextLong(), random);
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

  /** Takes a draw from each of up to eight counts, and returns the sum of the draws. */
  int thin(int[] counts, int from, int to, UniformRandomProvider random) {
    long bits = random.nextLong();
    int taken = 0;
    for (int i = from; i < to; i++) {
      int some = draw(counts[i], bits, random);
      counts[i] -= some;
      taken += some;
      bits >>>= BITS;
    }
    return taken;
  }

  private int withinCell(int trials, int cell, int least, UniformRandomProvider random) {
    double uniform = (cell + random.nextDouble()) / CELLS;
    int successes = least;
    while (successes < trials && cumulative[trials][successes] <= uniform) {
      successes++;
    }
    return successes;
  }

  /** Binomials of one chance add up to a binomial. */
  private int inBatches(int trials, int cell, UniformRandomProvider random) {
    int successes = draw(trials % MOST_TRIALS, cell, random);
    for (int batch = trials / MOST_TRIALS; batch > 0; batch--) {
      successes += draw(MOST_TRIALS, random);
    }
    return successes;
  }
}
