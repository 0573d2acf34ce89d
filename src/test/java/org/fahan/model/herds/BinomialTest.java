package org.fahan.model.herds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
    "3000,0.085"
  })
  void followsTheExactDistribution(int trials, double chance) {
    Binomial binomial = new Binomial(chance);
    UniformRandomProvider random = RandomStreams.forRun(1, trials);
    int[] counts = new int[trials + 1];
    for (int i = 0; i < DRAWS; i++) {
      counts[binomial.draw(trials, random)]++;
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
    assertThat(IntStream.range(0, 2_000_000).map(i -> binomial.draw(1, random)).sum())
        .isCloseTo(1000, within(158));
  }

  /** Eight counts share one long. The variance of their sum shows any dependence. */
  @Test
  void thinsCountsIndependently() {
    Binomial binomial = new Binomial(0.5);
    UniformRandomProvider random = RandomStreams.forRun(1, 1);
    double squares = 0;
    for (int i = 0; i < DRAWS; i++) {
      squares += Math.pow(binomial.thin(new int[] {3, 3, 3, 3, 3, 3, 3, 3}, 0, 8, random) - 12, 2);
    }
    assertThat(squares / DRAWS).isCloseTo(6, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 127, 1000})
  void isCertainAtTheEnds(int trials) {
    UniformRandomProvider random = RandomStreams.forRun(1, 1);
    Binomial never = new Binomial(0);
    Binomial always = new Binomial(1);
    for (int i = 0; i < 1000; i++) {
      assertThat(never.draw(trials, random)).isZero();
      assertThat(always.draw(trials, random)).isEqualTo(trials);
    }
  }
}
