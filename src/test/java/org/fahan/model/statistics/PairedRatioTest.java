package org.fahan.model.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class PairedRatioTest {
  /** A 95% interval over 400 samples: fewer than 355 hits would come once in 10^4. */
  @Test
  void givesAPairedRatioAnIntervalThatCoversIt() {
    Random random = new Random(1);
    int hits = 0;
    for (int sample = 0; sample < 400; sample++) {
      PairedRatio ratio = new PairedRatio();
      for (int run = 0; run < 300; run++) {
        double before = random.nextDouble() < 0.6 ? 0 : 100 * random.nextDouble();
        ratio.add(before, 1.2 * before * 2 * random.nextDouble());
      }
      Interval change = ratio.change();
      hits += change.low() < 0.2 && 0.2 < change.high() ? 1 : 0;
    }
    assertThat(hits).isBetween(355, 396);
  }

  @Test
  void hasNoValueWhileTheFirstMeanIsZero() {
    PairedRatio ratio = new PairedRatio();
    ratio.add(0, 3);
    ratio.add(0, 0);
    assertThat(ratio.change().value()).isNaN();
  }
}
