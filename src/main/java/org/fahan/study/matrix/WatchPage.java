package org.fahan.study.matrix;

import java.util.List;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.matrix.Projection;
import org.fahan.model.matrix.Vectors;
import org.fahan.study.ChartSpec;
import org.fahan.study.Description;
import org.fahan.study.Page;
import org.fahan.study.Playback;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;

/** The stages filling, step by step. */
final class WatchPage {
  private static final String TOTAL = "The whole population";

  static final Quantity TIME =
      Quantity.real(
          Description.of("watchTime", "Step", "The moment on show."),
          0,
          MatrixParameters.MOST_STEPS,
          0.01,
          0);

  static final Page PAGE =
      Page.watch(
              new Playback(TIME, 1, 0.9),
              ChartSpec.of(
                      "stages",
                      StagesDiagram.TITLE,
                      MatrixRun.MAIN,
                      (run, settings) -> StagesDiagram.of(run, now(run, settings)))
                  .picking(EntryFamily::picked),
              ChartSpec.of(
                  "total",
                  TOTAL,
                  MatrixRun.MAIN,
                  (run, settings) -> total(run, now(run, settings))))
          .withExtents(
              new Page.Extent<>(
                  TIME,
                  MatrixRun.MAIN,
                  (run, settings) -> new Quantity.Range(0, run.projection().steps())));

  private WatchPage() {}

  private static double now(MatrixRun run, Settings settings) {
    return Math.min(settings.get(TIME), run.projection().steps());
  }

  private static Chart total(MatrixRun run, double now) {
    Projection projection = run.projection();
    double years = run.population().stepYears();
    double[] all = Vectors.of(projection.steps() + 1, projection::total);
    int points = (int) Math.ceil(now) + 1;
    double present = Vectors.sum(StagesDiagram.numbers(projection, now));
    boolean wide = Vectors.min(all) > 0 && all[all.length - 1] > 1000 * all[0];
    Axis axis =
        wide
            ? Axis.of("Number")
                .scale(Axis.Scale.LOG_OR_LINEAR)
                .including(Vectors.min(all), Vectors.max(all))
            : Axis.of("Number").scale(Axis.Scale.LINEAR_OR_LOG).from(0).including(Vectors.max(all));
    return XyChart.of(
        TOTAL,
        Phrases.years(projection.steps() * years),
        axis,
        List.of(
            new Layer.Line(
                    "All",
                    Vectors.of(points, step -> Math.min(step, now) * years),
                    Vectors.of(points, step -> step < now ? all[step] : present),
                    Pen.of(Ink.BLUE))
                .unlabelled(),
            Layer.Points.at("Now", now * years, present, Ink.BLUE, Marker.DOT)
                .sized(12)
                .unlabelled()));
  }
}
