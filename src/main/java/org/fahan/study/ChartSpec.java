package org.fahan.study;

import java.util.Optional;
import java.util.function.BiFunction;
import org.fahan.chart.Chart;
import org.fahan.chart.Pick;

/**
 * A chart, declared once for screen and export. {@code draw} gets a result of {@code source},
 * perhaps a partial one, and the settings it belongs to, page controls included.
 */
public record ChartSpec<R>(
    String id,
    String title,
    Computation<R> source,
    BiFunction<R, Settings, Chart> draw,
    Optional<BiFunction<Pick, Settings, Settings>> onPick) {
  public static <R> ChartSpec<R> of(
      String id, String title, Computation<R> source, BiFunction<R, Settings, Chart> draw) {
    return new ChartSpec<>(id, title, source, draw, Optional.empty());
  }

  /**
   * A click or drag on the chart changes the settings. {@link Quantity#snap} keeps them in range.
   */
  public ChartSpec<R> picking(BiFunction<Pick, Settings, Settings> change) {
    return new ChartSpec<>(id, title, source, draw, Optional.of(change));
  }

  /** The data behind the chart. */
  public TableSpec<R> data() {
    return TableSpec.of(
        id, "Chart: " + title, source, (result, settings) -> draw.apply(result, settings).data());
  }
}
