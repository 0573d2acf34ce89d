package org.fahan.study.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fahan.chart.export.Figure;
import org.fahan.chart.paint.View;
import org.fahan.study.ChartSpec;
import org.fahan.study.Evaluation;
import org.fahan.study.Page;
import org.fahan.study.Study;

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

  private List<ChartSpec<?>> charts() {
    return chart.<List<ChartSpec<?>>>map(List::of).orElse(page.charts());
  }

  public Figure figure(Evaluation now) {
    Study<?> study = now.study();
    List<Figure.Panel> panels = new ArrayList<>();
    for (ChartSpec<?> spec : charts()) {
      View view =
          View.PLAIN
              .withLog(logScales.getOrDefault(spec, Optional.empty()))
              .withGhost(pinned.map(then -> then.chart(spec)));
      panels.add(new Figure.Panel(now.chart(spec), view));
    }
    String words =
        Figures.caption(study, now.settings())
            + pinned
                .filter(then -> !then.settings().equals(now.settings()))
                .map(then -> " " + Figures.pinned(study, then.settings(), now.settings()))
                .orElse("");
    return new Figure(
        panels,
        page.arrangement(),
        chart.isPresent() ? "" : study.title() + ": " + page.title(),
        caption ? words : "");
  }
}
