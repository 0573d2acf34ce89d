package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TidyingTest {
  private long megabytes;
  private long needed;
  private int pauses;
  private final Tidying tidying =
      new Tidying(
          () -> megabytes << 20,
          () -> {
            pauses++;
            megabytes = Math.max(needed, megabytes / 2);
          });

  private void restFrom(long size, long live) {
    megabytes = size;
    needed = live;
    pauses = 0;
    IntStream.range(0, 100).forEach(i -> tidying.rest());
  }

  @Test
  void aGrownHeapShrinksAndNoOtherIsPausedForLong() {
    restFrom(250, 100);
    assertThat(pauses).isZero();
    restFrom(1000, 100);
    assertThat(megabytes).isEqualTo(250);
    restFrom(3000, 2000);
    assertThat(megabytes).isEqualTo(2000);
    assertThat(pauses).isBetween(1, 3);
    restFrom(2100, 2000);
    assertThat(pauses).isZero();
  }
}
