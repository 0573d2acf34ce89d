package org.fahan.web.worker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fahan.chart.Chart;
import org.fahan.chart.Comparison;
import org.fahan.chart.Diagram;
import org.fahan.chart.Notice;
import org.fahan.chart.TableChart;
import org.fahan.chart.Viewport;
import org.fahan.chart.XyChart;
import org.fahan.chart.paint.View;
import org.fahan.chart.surface.Box;
import org.fahan.explorer.Failures;
import org.fahan.files.Json;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Evaluation;
import org.fahan.study.Page;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.Summary;
import org.fahan.study.scenario.CaseNames;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;
import org.fahan.text.Html;
import org.fahan.text.Markup;
import org.fahan.web.wire.Prose;
import org.fahan.web.wire.Recording;

/**
 * One request to show a page: it computes one source at a time, and sends all that depends on it.
 */
final class PageComposer {
  /** A result that took longer than this is shown before its pins are computed. */
  private static final long PATIENCE_MILLIS = 100;

  private final PageWorker worker;
  private final Scenario scenario;
  private final Study<?> study;
  private final Json.Members request;
  private final PaintedChart.Screen screen;
  private final CaseNames names;
  private final Map<Settings, String> refusedPins = new HashMap<>();

  PageComposer(PageWorker worker, Scenario scenario, Json.Members request) {
    this.worker = worker;
    this.scenario = scenario;
    this.request = request;
    study = scenario.study();
    screen = PaintedChart.Screen.of(request);
    names = CaseNames.of(study, scenario.viewing(), scenario.settings());
  }

  /** Tells whether nothing was left undone. */
  boolean show() {
    worker.results().keepFor(scenario);
    boolean whole = true;
    for (Computation<?> source : sources()) {
      whole &= show(source);
    }
    return whole;
  }

  /** One worker has the main computation, and another the rest, so that neither waits. */
  private List<Computation<?>> sources() {
    return request.need("main").flag()
        ? List.of(study.main())
        : scenario.page().sources().stream()
            .filter(source -> !source.equals(study.main()))
            .filter(
                source ->
                    !charts(source).isEmpty()
                        || scenario.page().charts().stream()
                            .noneMatch(chart -> chart.source().equals(source))
                        || scenario.page().extents().stream()
                            .anyMatch(extent -> extent.source().equals(source)))
            .toList();
  }

  private List<ChartSpec<?>> charts(Computation<?> source) {
    return scenario.page().charts().stream()
        .filter(
            chart ->
                chart.source().equals(source)
                    && request.need("sizes").object().find(chart.id()).isPresent())
        .toList();
  }

  private <R> boolean show(Computation<R> source) {
    Results results = worker.results();
    boolean brief = request.need("brief").flag();
    if (brief && source.isSlow() && results.known(study, source, scenario.settings()).isEmpty()) {
      return false;
    }
    long start = System.currentTimeMillis();
    R result;
    try {
      result =
          results.compute(
              study, source, scenario.settings(), brief, soFar -> present(source, soFar));
    } catch (CancellationException e) {
      return false;
    } catch (BadInput refusal) {
      refuse(source, refusal.getMessage());
      return true;
    }
    boolean whole = true;
    for (Settings pin : scenario.pinned()) {
      if (results.known(study, source, pin).isEmpty()) {
        if (System.currentTimeMillis() - start > PATIENCE_MILLIS) {
          present(source, result);
        }
        whole &= computePin(source, pin, brief, result);
      }
    }
    present(source, result);
    refusedPins.clear();
    return whole;
  }

  private <R> boolean computePin(Computation<R> source, Settings pin, boolean brief, R now) {
    boolean[] shown = {false};
    try {
      worker
          .results()
          .compute(
              study,
              source,
              pin,
              brief,
              soFar -> {
                if (!shown[0]) {
                  shown[0] = true;
                  present(source, now);
                }
              });
    } catch (CancellationException e) {
      return false;
    } catch (BadInput refusal) {
      refusedPins.put(pin, refusal.getMessage());
    }
    return true;
  }

  private void refuse(Computation<?> source, String reason) {
    if (source.equals(study.main())) {
      send(new Summary(List.of(), reason, List.of()), List.of());
    }
    charts(source).forEach(spec -> paint(spec, new Notice(spec.title(), reason), List.of()));
  }

  private <R> void present(Computation<R> source, R result) {
    Evaluation now = holding(source, result, scenario.settings());
    for (Page.Extent<?> extent : scenario.page().extents()) {
      if (extent.source().equals(source)) {
        Quantity.Range range = now.extent(scenario.page(), extent.control());
        worker
            .outbox()
            .send(
                Outbox.message("extent")
                    .with("id", extent.control().id())
                    .with("min", range.min())
                    .with("max", range.max()));
      }
    }
    for (ChartSpec<?> spec : charts(source)) {
      paint(
          spec,
          chart(spec, now),
          pins(source, pin -> chart(spec, pin), reason -> new Notice(spec.title(), reason)));
    }
    if (source.equals(study.main())) {
      send(
          worker.results().known(study, source, scenario.settings()).isPresent()
              ? summary(now)
              : summary(now).unfinished(),
          pins(source, PageComposer::summary, reason -> new Summary(List.of(), reason, List.of())));
    }
    List<Page.Action<?>> actions = scenario.page().actions();
    for (int i = 0; i < actions.size(); i++) {
      if (actions.get(i).source().equals(source)) {
        worker
            .outbox()
            .send(
                Outbox.message("action")
                    .with("index", i)
                    .with("offered", move(actions.get(i), now).isPresent()));
      }
    }
  }

  /** Only as far as the first that is not ready, since a pin's pen goes by its place. */
  private <R, T> List<T> pins(
      Computation<R> source, Function<Evaluation, T> make, Function<String, T> refused) {
    List<T> made = new ArrayList<>();
    for (Settings pin : scenario.pinned()) {
      Optional<T> next =
          worker
              .results()
              .known(study, source, pin)
              .map(result -> make.apply(holding(source, result, pin)))
              .or(() -> Optional.ofNullable(refusedPins.get(pin)).map(refused));
      if (next.isEmpty()) {
        break;
      }
      made.add(next.get());
    }
    return made;
  }

  private <R> Evaluation holding(Computation<R> source, R result, Settings settings) {
    Evaluation evaluation = new Evaluation(study, settings, worker.results().work());
    evaluation.remember(source, result);
    return evaluation;
  }

  private static Chart chart(ChartSpec<?> spec, Evaluation evaluation) {
    try {
      return evaluation.chart(spec);
    } catch (RuntimeException failure) {
      return new Notice(spec.title(), Failures.explain(failure, fault -> {}));
    }
  }

  private static Summary summary(Evaluation evaluation) {
    try {
      return evaluation.summary();
    } catch (RuntimeException failure) {
      return new Summary(List.of(), Failures.explain(failure, fault -> {}), List.of());
    }
  }

  static <R> Optional<Page.Move> move(Page.Action<R> action, Evaluation evaluation) {
    return action.move().apply(evaluation.result(action.source()), evaluation.settings());
  }

  private void paint(ChartSpec<?> spec, Chart chart, List<Chart> pinned) {
    Json.Members size = request.need("sizes").object().need(spec.id()).object();
    Box place = new Box(0, 0, size.need("width").number(), size.need("height").number());
    Comparison comparison =
        new Comparison(
            IntStream.range(0, pinned.size())
                .mapToObj(i -> new Comparison.Pin(names.pins().get(i), pinned.get(i)))
                .toList(),
            names.present(),
            scenario.viewing().layout());
    Viewport viewport = scenario.viewing().of(spec);
    Recording drawing = new Recording(worker.typeface(), screen.resolution());
    PaintedChart paintedChart = worker.paintedChart(spec);
    paintedChart.paint(
        drawing, place, chart, View.PLAIN.through(viewport).comparing(comparison), screen);
    worker
        .outbox()
        .send(
            Outbox.message("chart")
                .with("id", spec.id())
                .with("width", place.width())
                .with("height", place.height())
                .with("spoken", comparison.spoken(chart))
                .with("labels", paintedChart.labels())
                .with("zoomed", viewport.hasRanges())
                .with("dot", spec.onPick().isPresent() ? paintedChart.dot() : new Json.Nothing())
                .with("axes", chart instanceof XyChart)
                .with("tall", tall(chart, place.width()))
                .with("offersLog", chart instanceof XyChart xy && xy.offersLog())
                .with(
                    "log", viewport.log().orElse(chart instanceof XyChart xy && xy.logByDefault())),
            drawing);
  }

  /**
   * The height that a phone gives a chart, without its title; 0 for one that takes what there is.
   */
  private static double tall(Chart chart, double width) {
    if (chart instanceof Diagram diagram) {
      return diagram.narrowHeight() > 0 && width < diagram.leastWidth()
          ? diagram.narrowHeight()
          : diagram.leastHeight();
    }
    return chart instanceof TableChart table ? 44 + 38 * Math.min(9, table.rows().size()) : 0;
  }

  private void send(Summary now, List<Summary> pinned) {
    Prose prose = Prose.of(study);
    List<Integer> columns = IntStream.range(0, now.headlines().size()).boxed().toList();
    worker
        .outbox()
        .send(
            Outbox.message("summary")
                .with("sentence", prose.explained(now.sentence()))
                .with(
                    "warnings", Json.array(now.warnings(), each -> new Json.Words(Html.rich(each))))
                .with(
                    "headlines",
                    Json.array(
                        columns,
                        i -> {
                          Summary.Headline headline = now.headlines().get(i);
                          return Json.object()
                              .with("label", prose.explained(headline.label()))
                              .with("text", Html.of(headline.text()))
                              .with(
                                  "remark",
                                  Markup.plain(
                                      headline.reading().remark(headline.format()).orElse("")))
                              .with(
                                  "pinned",
                                  Json.array(
                                      pinned,
                                      then ->
                                          new Json.Words(
                                              i < then.headlines().size()
                                                  ? Html.of(then.headlines().get(i).under(headline))
                                                  : "–")));
                        })));
  }
}
