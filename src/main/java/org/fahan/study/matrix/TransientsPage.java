package org.fahan.study.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.TableChart;
import org.fahan.chart.TableChart.Entry;
import org.fahan.chart.XyChart;
import org.fahan.model.matrix.Result;
import org.fahan.model.matrix.Transients;
import org.fahan.model.matrix.Vectors;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.text.Format;

/** What can happen before the long run. */
final class TransientsPage {
  private static final String ENVELOPE = "The transient envelope";
  private static final String INDICES = "Its indices";
  private static final int MOST_LINES = 12;
  private static final Format INDEX = Format.significant(3);

  static final Page PAGE =
      Page.of(
              "transients",
              "Transients",
              ChartSpec.of(
                  "envelope",
                  ENVELOPE,
                  MatrixRun.MAIN,
                  (run, settings) -> ifAlive(ENVELOPE, run, TransientsPage::envelope)),
              ChartSpec.of(
                  "indices",
                  INDICES,
                  MatrixRun.MAIN,
                  (run, settings) -> ifAlive(INDICES, run, TransientsPage::indices)))
          .under(Page.Depth.UNLISTED);

  private TransientsPage() {}

  private static Chart ifAlive(String title, MatrixRun run, Function<MatrixRun, Chart> draw) {
    return Phrases.chart(
        title, run.analysis().transients().upper().firstStep(), any -> draw.apply(run));
  }

  private static Chart envelope(MatrixRun run) {
    List<double[]> totals = run.analysis().transients().envelope(run.projection().steps());
    double[] times = Phrases.times(run.population(), run.projection().steps());
    double[] start = Vectors.shares(run.projection().at(0));
    double[] lows = Vectors.of(times.length, step -> Vectors.min(totals.get(step)));
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                new Layer.Band(
                    "Any start",
                    times,
                    lows,
                    Vectors.of(times.length, step -> Vectors.max(totals.get(step))),
                    Ink.BLUE),
                Layer.Rule.atY("a stable start", 1)));
    if (start.length <= MOST_LINES) {
      IntStream.range(0, start.length)
          .forEach(
              stage ->
                  layers.add(
                      new Layer.Line(
                              "All in " + run.stages().get(stage),
                              times,
                              Vectors.of(times.length, step -> totals.get(step)[stage]),
                              Pen.thin(Ink.BLUE).faded(0.6))
                          .unlabelled()));
    }
    layers.add(
        new Layer.Line(
                "Your start",
                times,
                Vectors.of(times.length, step -> Vectors.dot(start, totals.get(step))),
                Pen.of(Ink.PURPLE))
            .inLegend());
    return XyChart.of(
            ENVELOPE,
            Phrases.years(times[times.length - 1]),
            Axis.of("Total, over that of a stable start")
                .scale(Vectors.min(lows) > 0 ? Axis.Scale.LOG_OR_LINEAR : Axis.Scale.LINEAR_OR_LOG),
            layers)
        .withNote(
            start.length <= MOST_LINES ? "Each thin line starts with everyone in one stage." : "");
  }

  private static Chart indices(MatrixRun run) {
    List<Transients.Bounds> sides =
        List.of(run.analysis().transients().upper(), run.analysis().transients().lower());
    BiFunction<String, Function<Transients.Bounds, Entry>, List<Entry>> row =
        (name, read) -> List.of(Entry.of(name), read.apply(sides.get(0)), read.apply(sides.get(1)));
    return new TableChart(
        INDICES,
        "Each is a total, over that of a stable start.",
        List.of("Index", "Highest", "Lowest"),
        List.of(
            row.apply("After one step\n(reactivity)", side -> index(side.firstStep())),
            row.apply(
                "Ever (maximum\namplification)",
                side -> index(side.peak().map(Transients.Peak::value))),
            row.apply(
                "… at",
                side ->
                    Entry.of(
                        side.peak()
                            .value()
                            .map(
                                peak ->
                                    peak.step().isPresent()
                                        ? "step " + peak.step().getAsInt()
                                        : "the limit")
                            .orElse("–"))),
            row.apply(
                "… starting from",
                side ->
                    Entry.of(
                        side.peak()
                            .value()
                            .map(peak -> Phrases.shortened(run.stages().get(peak.stage())))
                            .orElse("–"))),
            row.apply("In the long run\n(inertia)", side -> index(side.inertia())),
            row.apply("Kreiss bound", side -> index(side.kreiss()))));
  }

  private static Entry index(Result<Double> result) {
    return RootsPage.entry(Phrases.reading(result), INDEX);
  }
}
