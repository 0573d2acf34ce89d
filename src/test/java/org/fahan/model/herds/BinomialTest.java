package org.fahan.model.herds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.fahan.model.RandomStreams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BinomialTest {
  private static final int DRAWS = 200_000;

  /** By the Dvoretzky-Kiefer-Wolfowitz bound, each case fails by chance less than once in 10^6. */
  @ParameterizedTest
  @CsvSource({
    "1,0.045",
    "3,0.18",
    "12,0.7",
    "40,0.001",
    "127,0.5",
    "128,0.6",
    "254,0.04",
    "3000,0.085",
    "70000,0.99"
  })
  void followsTheExactDistribution(int trials, double chance) {
    Binomial binomial = new Binomial(chance);
    UniformRandomProvider random = RandomStreams.forRun(1, trials);
    int[] counts = new int[trials + 1];
    for (int i = 0; i < DRAWS; i++) {
      counts[binomial.draw(trials, random.nextLong(), random)]++;
    }
    BinomialDistribution exact = new BinomialDistribution(null, trials, chance);
    double seen = 0;
    for (int successes = 0; successes <= trials; successes++) {
      seen += counts[successes];
      assertThat(seen / DRAWS)
          .isCloseTo(
              exact.cumulativeProbability(successes),
              within(Math.sqrt(Math.log(2e6) / (2 * DRAWS))));
    }
  }

  /** A chance far below one cell of the table. Five standard errors: once in 10^6. */
  @Test
  void keepsRareEvents() {
    Binomial binomial = new Binomial(0.0005);
    UniformRandomProvider random = RandomStreams.forRun(1, 1);
    assertThat(
            IntStream.range(0, 2_000_000)
                .map(i -> binomial.draw(1, random.nextLong(), random))
                .sum())
        .isCloseTo(1000, within(158));
  }

  /**
   * Cohorts share longs. Any dependence shows in the variance of their sum; five standard errors.
   */
  @Test
  void strikesCohortsIndependently() {
    Deaths deaths = new Deaths(kind -> 0.5);
    UniformRandomProvider random = RandomStreams.forRun(1, 1);
    int[] cohorts = new int[CattleClass.COHORTS];
    double squares = 0;
    for (int i = 0; i < DRAWS; i++) {
      Arrays.fill(cohorts, 10);
      squares += Math.pow(deaths.strike(cohorts, random) - 130, 2);
    }
    assertThat(squares / DRAWS).isCloseTo(65, within(5 * 65 * Math.sqrt(2.0 / DRAWS)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 127, 1000})
  void isCertainAtTheEnds(int trials) {
    UniformRandomProvider random = RandomStreams.forRun(1, 1);
    Binomial never = new Binomial(0);
    Binomial always = new Binomial(1);
    for (int i = 0; i < 1000; i++) {
      assertThat(never.draw(trials, random.nextLong(), random)).isZero();
      assertThat(always.draw(trials, random.nextLong(), random)).isEqualTo(trials);
    }
  }

  /**
   * Eight threads race to make the tables of a new binomial, and each draws what it would alone.
   */
  @Test
  void drawsTheSameWhenThreadsShareIt() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      for (int round = 0; round < 10; round++) {
        Binomial shared = new Binomial(0.3);
        List<Callable<Long>> tasks = Collections.nCopies(8, () -> sumOfLargeDraws(shared));
        for (Future<Long> sum : pool.invokeAll(tasks)) {
          assertThat(sum.get()).isEqualTo(sumOfLargeDraws(new Binomial(0.3)));
        }
      }
    } finally {
      pool.shutdown();
    }
  }

  private static long sumOfLargeDraws(Binomial binomial) {
    UniformRandomProvider random = RandomStreams.forRun(1, 1);
    return IntStream.range(7, 15)
        .mapToLong(power -> binomial.draw(1 << power, random.nextLong(), random))
        .sum();
  }
}
