package org.fahan.study;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fahan.chart.Chart;
import org.fahan.text.Internal;
import org.fahan.text.Table;

/** A study at fixed settings, computed on demand on the calling thread, each part at most once. */
public final class Evaluation {
  private final Study<?> study;
  private final Settings settings;
  private final Work<?> work;
  private final Map<Computation<?>, Object> results = new HashMap<>();

  public Evaluation(Study<?> study, Settings settings, Work<?> work) {
    this.study = study;
    this.settings = settings;
    this.work = work;
  }

  public Study<?> study() {
    return study;
  }

  public Settings settings() {
    return settings;
  }

  /** At other settings, keeping the results that those leave as they are. */
  public Evaluation at(Settings other) {
    Evaluation next = new Evaluation(study, other, work);
    next.results.putAll(results);
    next.results
        .keySet()
        .removeIf(each -> !each.inputs(study, other).equals(each.inputs(study, settings)));
    return next;
  }

  @SuppressWarnings("unchecked") // Only its own result is stored under a computation.
  public <T> T result(Computation<T> computation) {
    return (T)
        results.computeIfAbsent(
            computation,
            key -> computation.compute(computation.inputs(study, settings), work.part()));
  }

  /** Takes over a result that has been computed elsewhere at these settings. */
  public <T> void remember(Computation<T> computation, T result) {
    results.put(computation, result);
  }

  public Summary summary() {
    return summary(study);
  }

  private <R> Summary summary(Study<R> typed) {
    return typed.summary(result(typed.main()), settings);
  }

  /** Every measure of the study, in order. */
  public Map<Measure<?>, Reading> readings() {
    return readings(study);
  }

  private <R> Map<Measure<?>, Reading> readings(Study<R> typed) {
    R result = result(typed.main());
    Map<Measure<?>, Reading> readings = new LinkedHashMap<>();
    typed.measures().forEach(measure -> readings.put(measure, measure.read().apply(result)));
    return readings;
  }

  /** The part of a slider that is of use on a page. */
  @Internal
  public Quantity.Range extent(Page page, Quantity quantity) {
    return page.extents().stream()
        .filter(extent -> extent.control().equals(quantity))
        .map(this::range)
        .findFirst()
        .orElse(quantity.slider());
  }

  private <T> Quantity.Range range(Page.Extent<T> extent) {
    return extent.range().apply(result(extent.source()), settings);
  }

  public <T> Chart chart(ChartSpec<T> spec) {
    return spec.draw().apply(result(spec.source()), settings);
  }

  public <T> Table table(TableSpec<T> spec) {
    return spec.make().apply(result(spec.source()), settings);
  }
}
