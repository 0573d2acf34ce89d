package org.fahan.ui.state;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fahan.chart.Chart;
import org.fahan.chart.Comparison;
import org.fahan.chart.Notice;
import org.fahan.chart.paint.ChartPainter;
import org.fahan.chart.paint.View;
import org.fahan.explorer.Failures;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Page;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.Summary;
import org.fahan.study.TableSpec;
import org.fahan.study.scenario.CaseNames;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.Table;

/** Turns the results so far into a {@link Frame}, off the window's thread. */
final class Composer {
  private final Consumer<Throwable> faults;
  private final Set<ChartSpec<?>> rehearsed = new HashSet<>();
  private Map<Drawn, Chart> before = Map.of();
  private Map<Drawn, Chart> drawn = new HashMap<>();

  /** The jobs of one study at one set of settings. */
  record Results(Settings settings, Map<Computation<?>, Job<?>> jobs) {
    @SuppressWarnings("unchecked") // A job is filed under its own computation.
    <R> Optional<Job<R>> job(Computation<R> computation) {
      return Optional.ofNullable((Job<R>) jobs.get(computation));
    }

    <R> Optional<R> value(Computation<R> computation) {
      return job(computation).flatMap(Job::value);
    }
  }

  /** A finished job's chart is drawn once: a ghost stays the same through a whole drag. */
  private record Drawn(ChartSpec<?> spec, Job<?> job, Settings settings) {}

  Composer(Consumer<Throwable> faults) {
    this.faults = faults;
  }

  Frame compose(
      Scenario scenario,
      Results now,
      List<Results> pinned,
      Optional<TableSpec<?>> table,
      boolean complete) {
    before = drawn;
    drawn = new HashMap<>();
    Page page = scenario.page();
    CaseNames names =
        pinned.isEmpty()
            ? CaseNames.ALONE
            : CaseNames.of(scenario.study(), scenario.viewing(), scenario.settings());
    Map<ChartSpec<?>, Frame.Picture> pictures = new HashMap<>();
    for (ChartSpec<?> spec : page.charts()) {
      chart(spec, now)
          .ifPresent(
              chart -> {
                Comparison cases =
                    new Comparison(
                        pins(spec, pinned, names), names.present(), scenario.viewing().layout());
                pictures.put(spec, new Frame.Picture(chart, cases, cases.spoken(chart)));
              });
    }
    Map<Quantity, Quantity.Range> extents = new HashMap<>();
    page.extents()
        .forEach(each -> range(each, now).ifPresent(range -> extents.put(each.control(), range)));
    Map<Page.Action<?>, Page.Move> moves = new HashMap<>();
    page.actions().forEach(each -> move(each, now).ifPresent(move -> moves.put(each, move)));
    List<Optional<Summary>> summaries =
        pinned.stream().map(then -> summary(scenario.study(), then)).toList();
    return new Frame(
        scenario,
        summary(scenario.study(), now),
        summaries.stream().findFirst().flatMap(first -> first),
        pictures,
        extents,
        moves,
        table.flatMap(spec -> table(spec, now)),
        complete,
        summaries);
  }

  /** Only as far as the first that is not ready, since a pin's pen goes by its place. */
  private List<Comparison.Pin> pins(ChartSpec<?> spec, List<Results> pinned, CaseNames names) {
    return IntStream.range(0, pinned.size())
        .mapToObj(
            i ->
                chart(spec, pinned.get(i))
                    .map(chart -> new Comparison.Pin(names.pins().get(i), chart)))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  private <R> Optional<Chart> chart(ChartSpec<R> spec, Results results) {
    Optional<Job<R>> job = results.job(spec.source()).filter(Job::isFinished);
    Optional<Drawn> key = job.map(each -> new Drawn(spec, each, results.settings()));
    Optional<Chart> chart =
        key.map(before::get)
            .or(
                () ->
                    made(
                        spec.source(),
                        results,
                        (result, settings) -> rehearse(spec, spec.draw().apply(result, settings)),
                        reason -> new Notice(spec.title(), reason)));
    key.ifPresent(each -> chart.ifPresent(made -> drawn.put(each, made)));
    return chart;
  }

  /** The first painting loads classes and glyphs, which would stall the window's thread. */
  private Chart rehearse(ChartSpec<?> spec, Chart chart) {
    ChartPainter.prepare(chart);
    if (rehearsed.add(spec)) {
      ChartPainter.measure(chart, View.PLAIN);
    }
    return chart;
  }

  private <R> Optional<Summary> summary(Study<R> study, Results results) {
    boolean running = results.job(study.main()).filter(Job::isRunning).isPresent();
    return made(
        study.main(),
        results,
        (result, settings) ->
            running
                ? study.summary(result, settings).unfinished()
                : study.summary(result, settings),
        reason -> new Summary(List.of(), reason, List.of()));
  }

  private <R> Optional<Table> table(TableSpec<R> spec, Results results) {
    return made(spec.source(), results, spec.make(), reason -> new Notice("", reason).data());
  }

  private static <R> Optional<Quantity.Range> range(Page.Extent<R> extent, Results results) {
    return results
        .value(extent.source())
        .map(result -> extent.range().apply(result, results.settings()));
  }

  private static <R> Optional<Page.Move> move(Page.Action<R> action, Results results) {
    return results
        .value(action.source())
        .flatMap(result -> action.move().apply(result, results.settings()));
  }

  private <R, T> Optional<T> made(
      Computation<R> source,
      Results results,
      BiFunction<R, Settings, T> make,
      Function<String, T> refused) {
    try {
      return results
          .value(source)
          .map(result -> make.apply(result, results.settings()))
          .or(() -> results.job(source).flatMap(Job::refusal).map(refused));
    } catch (RuntimeException | OutOfMemoryError e) {
      return Optional.of(refused.apply(Failures.explain(e, faults)));
    }
  }
}
