package org.fahan.ui.state;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fahan.chart.Chart;
import org.fahan.chart.Comparison;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.Quantity;
import org.fahan.study.Summary;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.Table;

/**
 * All that can be shown so far of one page at one set of settings. What is not ready is absent.
 * {@code complete} means that nothing more is coming.
 */
public record Frame(
    Scenario scenario,
    Optional<Summary> summary,
    Optional<Summary> pinnedSummary,
    Map<ChartSpec<?>, Picture> pictures,
    Map<Quantity, Quantity.Range> extents,
    Map<Page.Action<?>, Page.Move> moves,
    Optional<Table> table,
    boolean complete,
    List<Optional<Summary>> pinnedSummaries) {
  /** A chart, the same chart at each pin's settings, and what a screen reader says. */
  public record Picture(Chart chart, Comparison comparison, String spoken) {
    public Picture(Chart chart, Optional<Chart> ghost, String spoken) {
      this(chart, Comparison.of(ghost), spoken);
    }

    /** The chart at the first pin. */
    public Optional<Chart> ghost() {
      return comparison.pins().stream().findFirst().map(Comparison.Pin::chart);
    }
  }

  public Frame(
      Scenario scenario,
      Optional<Summary> summary,
      Optional<Summary> pinnedSummary,
      Map<ChartSpec<?>, Picture> pictures,
      Map<Quantity, Quantity.Range> extents,
      Map<Page.Action<?>, Page.Move> moves,
      Optional<Table> table,
      boolean complete) {
    this(
        scenario,
        summary,
        pinnedSummary,
        pictures,
        extents,
        moves,
        table,
        complete,
        pinnedSummary.map(Optional::of).stream().toList());
  }

  static Frame empty(Scenario scenario) {
    return new Frame(
        scenario,
        Optional.empty(),
        Optional.empty(),
        Map.of(),
        Map.of(),
        Map.of(),
        Optional.empty(),
        false);
  }

  /** Whether every chart has something to show, if only a part of its runs. */
  public boolean isDrawn() {
    return summary.isPresent() && pictures.size() == scenario.page().charts().size();
  }
}
