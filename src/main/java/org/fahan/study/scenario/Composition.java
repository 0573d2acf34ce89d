package org.fahan.study.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.chart.Chart;
import org.fahan.chart.Comparison;
import org.fahan.chart.Layer;
import org.fahan.chart.Notice;
import org.fahan.chart.XyChart;
import org.fahan.chart.export.Figure;
import org.fahan.chart.paint.View;
import org.fahan.study.ChartSpec;
import org.fahan.study.Evaluation;
import org.fahan.study.Playback;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.text.BadInput;
import org.fahan.text.Cell;
import org.fahan.text.Internal;
import org.fahan.text.Resources;
import org.fahan.text.Table;

/**
 * How a scenario's page, or one chart of it, becomes a figure: with its pins and views, and its
 * words.
 */
@Internal
public final class Composition {
  private final Scenario scenario;
  private final List<ChartSpec<?>> charts;
  private final Words words;
  private final List<Evaluation> pins;

  /**
   * The title, where it is not the usual one, and whether there are a caption and a source line.
   */
  public record Words(Optional<String> title, boolean caption, boolean source) {
    public static final Words USUAL = new Words(Optional.empty(), false, false);
  }

  /** {@code pins} are those of the scenario, with whatever has been computed of them. */
  public Composition(
      Scenario scenario, Optional<ChartSpec<?>> chart, Words words, List<Evaluation> pins) {
    this.scenario = scenario;
    this.charts = chart.<List<ChartSpec<?>>>map(List::of).orElse(scenario.page().charts());
    this.words =
        new Words(
            words
                .title()
                .or(
                    () ->
                        Optional.of(
                            chart.isPresent()
                                ? ""
                                : scenario.study().title() + ": " + scenario.page().title())),
            words.caption(),
            words.source());
    this.pins = new ArrayList<>(pins);
  }

  /** Computes all that the figure of a scenario needs. */
  public static Figure figure(
      Scenario scenario, Optional<ChartSpec<?>> chart, Words words, Work<?> work) {
    Evaluation now = new Evaluation(scenario.study(), scenario.settings(), work);
    return new Composition(scenario, chart, words, scenario.pinned().stream().map(now::at).toList())
        .still(now);
  }

  /**
   * The figure as it is printed. A chart that draws itself as time passes keeps no room for the
   * future; alone and before it has begun, it shows the whole run.
   */
  public Figure still(Evaluation now) {
    Playback playback = scenario.page().playback().orElse(null);
    if (playback == null) {
      return figure(now);
    }
    Quantity.Range whole = now.extent(scenario.page(), playback.time());
    boolean unbegun =
        charts.size() == 1
            && now.settings().get(playback.time()) <= whole.min()
            && now.chart(charts.get(0)) instanceof XyChart;
    return figure(
        unbegun ? now.at(now.settings().with(playback.time(), whole.max())) : now,
        Composition::soFar);
  }

  /** The first chart's data. With pins, a first column says whose each row is. */
  public Table data(Evaluation now) {
    Figure.Panel panel = figure(now).panels().get(0);
    Comparison cases = panel.view().comparison();
    Table present = panel.chart().data();
    if (cases.pins().isEmpty()) {
      return present;
    }
    List<Comparison.Pin> all =
        Stream.concat(
                cases.pins().stream(),
                Stream.of(new Comparison.Pin(cases.present(), panel.chart())))
            .toList();
    List<Table> tables = all.stream().map(each -> each.chart().data()).toList();
    List<String> columns =
        tables.stream().flatMap(table -> table.columns().stream()).distinct().toList();
    Table.Builder joined =
        new Table.Builder(Stream.concat(Stream.of("case"), columns.stream()).toList());
    for (int i = 0; i < all.size(); i++) {
      List<String> own = tables.get(i).columns();
      for (List<Cell> row : tables.get(i).rows()) {
        joined.row(
            Stream.concat(
                    Stream.of(Cell.of(all.get(i).name())),
                    columns.stream()
                        .map(
                            column ->
                                own.contains(column)
                                    ? row.get(own.indexOf(column))
                                    : new Cell.Missing()))
                .toArray());
      }
    }
    return joined.build();
  }

  private static Chart soFar(Chart chart) {
    if (!(chart instanceof XyChart xy)) {
      return chart;
    }
    DoubleSummaryStatistics drawn =
        xy.layers().stream()
            .filter(Layer.Line.class::isInstance)
            .map(Layer.Line.class::cast)
            .flatMapToDouble(
                line ->
                    IntStream.range(0, line.xs().length)
                        .filter(i -> Double.isFinite(line.ys()[i]))
                        .mapToDouble(i -> line.xs()[i]))
            .summaryStatistics();
    double highest =
        xy.layers().stream()
            .flatMapToDouble(
                layer ->
                    layer instanceof Layer.Line line
                        ? Arrays.stream(line.ys())
                        : DoubleStream.empty())
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return drawn.getMax() > drawn.getMin()
        ? new XyChart(
            xy.title(),
            xy.note(),
            xy.x()
                .to(
                    drawn.getMax()
                        + 0.04
                            * (drawn.getMax()
                                - drawn
                                    .getMin())), // A line that leaves the top, as unchecked growth
            // does, must not set the scale.
            highest < xy.y().max().orElse(Double.POSITIVE_INFINITY) ? xy.y().openAbove() : xy.y(),
            xy.layers(),
            xy.equalScales(),
            xy.hint(),
            xy.telling())
        : chart;
  }

  /** The figure at these settings, which in an animation are not the scenario's own. */
  public Figure figure(Evaluation now) {
    return figure(now, chart -> chart);
  }

  private Figure figure(Evaluation now, UnaryOperator<Chart> fitted) {
    Study<?> study = now.study();
    Viewing viewing = scenario.viewing();
    pins.replaceAll(pin -> pin.at(study.withControlsOf(pin.settings(), now.settings())));
    CaseNames names = CaseNames.of(study, viewing, now.settings());
    List<Figure.Panel> panels = new ArrayList<>();
    for (ChartSpec<?> spec : charts) {
      List<Comparison.Pin> pinned =
          IntStream.range(0, pins.size())
              .mapToObj(
                  i ->
                      new Comparison.Pin(
                          names.pins().get(i), fitted.apply(pinned(pins.get(i), spec))))
              .toList();
      panels.add(
          new Figure.Panel(
              fitted.apply(now.chart(spec)),
              View.PLAIN
                  .through(viewing.of(spec))
                  .comparing(new Comparison(pinned, names.present(), viewing.layout()))));
    }
    return new Figure(
        panels,
        scenario.page().arrangement(),
        words.title().orElseThrow(),
        words.caption() ? caption(now, names) : "",
        words.source() ? source(now) : "");
  }

  private static Chart pinned(Evaluation pin, ChartSpec<?> spec) {
    try {
      return pin.chart(spec);
    } catch (BadInput refusal) {
      return new Notice(spec.title(), refusal.getMessage());
    }
  }

  private String caption(Evaluation now, CaseNames names) {
    StringBuilder text = new StringBuilder(Figures.caption(now.study(), now.settings()));
    for (int i = 0; i < pins.size(); i++) {
      Settings then = pins.get(i).settings();
      if (!then.equals(now.settings())) {
        text.append(' ')
            .append(
                Figures.changes(
                    now.study(),
                    then,
                    now.settings(),
                    pins.size() == 1 ? "Since pinning" : "From “" + names.pins().get(i) + "”"));
      }
    }
    return text.toString();
  }

  private static String source(Evaluation now) {
    return (now.study().credit(now.settings())
            + " Computed with Fahan "
            + Resources.version()
            + ".")
        .strip();
  }
}
