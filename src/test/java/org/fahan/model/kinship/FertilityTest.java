package org.fahan.model.kinship;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fahan.model.RandomStreams;
import org.junit.jupiter.api.Test;

class FertilityTest {
  /** From SciPy's make_smoothing_spline, with the same λ. */
  @Test
  void theSplineMatchesAnIndependentOne() {
    DoubleUnaryOperator spline =
        SmoothingSpline.through(
            IntStream.range(0, 10).mapToDouble(i -> 7.5 + 5 * i).toArray(),
            new double[] {0, .008, .151, .275, .298, .318, .279, .219, .069, 0},
            0.4);
    assertThat(DoubleStream.of(12.5, 20, 32.5, 46).map(spline).toArray())
        .containsExactly(
            new double[] {
              0.05317490632027315, 0.20316262806043253, 0.3126432228345913, 0.12943397367642281
            },
            within(1e-12));
  }

  @Test
  void smoothingKeepsTheTotalAndNeverGoesBelowZero() {
    UniformRandomProvider random = RandomStreams.forRun(1, 0);
    for (int i = 0; i < 200; i++) {
      double[] rates = random.doubles(random.nextInt(2, 10)).map(u -> Math.pow(u, 6)).toArray();
      Fertility jagged = Fertility.byFiveYears(15, rates);
      Fertility smooth = jagged.smoothed(random.nextDouble());
      assertThat(smooth.total()).isCloseTo(5 * Arrays.stream(rates).sum(), within(1e-9));
      assertThat(IntStream.range(0, 80).mapToDouble(smooth::rate).min().orElseThrow()).isZero();
    }
  }

  @Test
  void netReproductionIsTheIntegralOfSurvivalTimesFertility() {
    LifeTable constant = new LifeTable(Sex.FEMALE, new int[] {0}, new double[0], 50);
    double exact = 0.5 * 0.2 * 50 * (Math.exp(-20 / 50.0) - Math.exp(-30 / 50.0));
    assertThat(Fertility.byFiveYears(20, 0.2, 0.2).netReproduction(constant, 0.5))
        .isCloseTo(exact, withinPercentage(0.01));
  }
}
