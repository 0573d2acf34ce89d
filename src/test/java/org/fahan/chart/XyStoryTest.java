package org.fahan.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class XyStoryTest {
  private static Layer.Line line(String name, double... ys) {
    return new Layer.Line(
        name, IntStream.range(0, ys.length).asDoubleStream().toArray(), ys, Pen.of(Ink.BLUE));
  }

  private static XyChart chart(Layer... layers) {
    return XyChart.of("T", Axis.of("Year"), Axis.of("People"), List.of(layers));
  }

  @Test
  void itTellsTheTurnsAndWhichLineEndsHighest() {
    assertThat(
            chart(
                    line("X", 28, 60, 80, 79, 80, 40, 10),
                    line("Y", 5, 6, 5.9, 20, 30, 40, 50),
                    line("Z", 20, 20))
                .summary())
        .contains(
            "X starts at 28, rises to 80 at 2, and falls to 10.",
            "Y starts at 5 and rises to 50.",
            "Z stays at 20.",
            "Y ends highest and X lowest.");
  }

  @Test
  void itTellsWhatALineIsComparedWith() {
    XyChart now = chart(line("X without the custom", 1, 9).unlabelled(), line("X", 1, 3));
    assertThat(now.summary()).contains("For comparison, X without the custom ends at 9.");
    assertThat(Comparison.of(Optional.of(chart(line("X", 1, 7)))).spoken(now))
        .endsWith("Pinned: X ends at 7. Now: X ends at 3.");
  }

  @Test
  void aRestlessLineIsToldByItsRange() {
    assertThat(chart(line("X", 1, 9, 2, 8, 1, 9, 4)).summary())
        .contains("swings between 1 and 9, and ends at 4.");
  }
}
