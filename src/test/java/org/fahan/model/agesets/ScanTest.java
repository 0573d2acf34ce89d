package org.fahan.model.agesets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ScanTest {
  @Test
  void aGapBetweenTwoSamplesIsNoRoot() {
    Scan scan = Scan.of(x -> Math.abs(x - 0.25) < 0.05 ? Double.NaN : x, 0, 1, 2);
    assertThat(scan.solve(0.25)).isEmpty();
    assertThat(scan.solve(0.8).orElseThrow()).isCloseTo(0.8, within(1e-9));
  }
}
