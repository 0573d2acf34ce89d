package org.fahan.study.scenario;

import java.util.Map;
import java.util.Optional;
import org.fahan.chart.Viewport;
import org.fahan.chart.export.Figure;
import org.fahan.study.ChartSpec;
import org.fahan.study.Evaluation;
import org.fahan.study.Page;

/**
 * How a page, or one chart of it, becomes a figure: each chart's scale where one was chosen, the
 * pinned result, and whether there is a caption.
 */
public record Framing(
    Page page,
    Optional<ChartSpec<?>> chart,
    Map<ChartSpec<?>, Optional<Boolean>> logScales,
    Optional<Evaluation> pinned,
    boolean caption) {

  public Figure figure(Evaluation now) {
    Viewing viewing =
        Viewing.PLAIN.withPins(
            pinned.map(then -> new Viewing.Pin("", then.settings())).stream().toList());
    for (Map.Entry<ChartSpec<?>, Optional<Boolean>> scale : logScales.entrySet()) {
      viewing = viewing.with(scale.getKey(), Viewport.HOME.withLog(scale.getValue()));
    }
    Scenario scenario =
        Scenario.of(now.study(), now.settings())
            .showing(now.study(), page)
            .viewed(now.study(), viewing);
    return new Composition(
            scenario,
            chart,
            new Composition.Words(Optional.empty(), caption, false),
            pinned.stream().toList())
        .figure(now);
  }
}
