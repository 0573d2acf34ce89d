package org.fahan.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkTest {
  @Test
  void runsAreFoldedInOrderOnAnyThreads() {
    List<Integer> folded = new ArrayList<>();
    Work.unattended(8).runs(2000, "runs", run -> run, folded::add);
    assertThat(folded).isEqualTo(IntStream.range(0, 2000).boxed().toList());
  }

  @Test
  void aStopEndsTheRuns() {
    AtomicInteger made = new AtomicInteger();
    Work<Void> work = new Work<>(4, () -> made.get() >= 10, progress -> {}, partial -> {});
    assertThatThrownBy(() -> work.runs(100_000, "runs", run -> made.incrementAndGet(), run -> {}))
        .isInstanceOf(CancellationException.class);
    assertThat(made.get()).isBetween(10, 14);
  }

  @Test
  void aFailedRunReachesTheCaller() {
    assertThatThrownBy(
            () -> Work.unattended(4).runs(1000, "runs", run -> 1 / (run - 500), run -> {}))
        .isInstanceOf(ArithmeticException.class);
  }
}
