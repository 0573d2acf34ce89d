package org.fahan.model.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class DensityTest {
  /** Smoothing a normal sample with a normal kernel adds the two variances. */
  @Test
  void ofANormalSampleIsTheNormalCurveWidenedByTheBandwidth() {
    int count = 5000;
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    double[] quantiles =
        IntStream.range(0, count)
            .mapToDouble(i -> normal.inverseCumulativeProbability((i + 0.5) / count))
            .toArray();
    NormalDistribution widened =
        new NormalDistribution(null, 0, Math.hypot(1, 0.9 * Math.pow(count, -0.2)));

    Density density = Density.of(quantiles, -5, 5);

    assertThat(density.points()).startsWith(-5).endsWith(5);
    for (int i = 0; i < density.points().length; i++) {
      assertThat(density.heights()[i])
          .isCloseTo(widened.density(density.points()[i]), within(0.001));
    }
  }
}
