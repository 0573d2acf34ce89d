package org.fahan.study.matrix;

import java.util.ArrayList;
import java.util.List;
import org.fahan.chart.Anchor;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.matrix.Projection;
import org.fahan.model.matrix.Vectors;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.text.Format;

/** The projection, and the shares and values that it settles to. */
final class OverviewPage {
  private static final String PROJECTION = "Numbers in each stage";
  private static final String SHARES = "Stable shares";
  private static final String VALUES = "Reproductive values";
  private static final int MOST_NAMED = 12;
  private static final int MOST_WRITTEN = 8;
  private static final List<Ink> INKS =
      List.of(Ink.ORANGE, Ink.BLUE, Ink.GREEN, Ink.PURPLE, Ink.GOLD);

  static final Page PAGE =
      Page.of(
          "overview",
          "Overview",
          ChartSpec.of(
              "projection", PROJECTION, MatrixRun.MAIN, (run, settings) -> projection(run)),
          ChartSpec.of(
              "stable-shares",
              SHARES,
              MatrixRun.MAIN,
              (run, settings) ->
                  Phrases.chart(
                      SHARES,
                      run.longRun().stable(),
                      w ->
                          bars(
                                  SHARES,
                                  run,
                                  w,
                                  Axis.of("Of the population").percent(),
                                  Format.percent(1),
                                  Ink.BLUE)
                              .withNote(
                                  run.population().source().isOfLineages()
                                      ? "Lineages' shares leave out Z′ before."
                                      : ""))),
          ChartSpec.of(
              "reproductive-values",
              VALUES,
              MatrixRun.MAIN,
              (run, settings) ->
                  Phrases.chart(
                      VALUES,
                      run.longRun().values(),
                      v ->
                          bars(
                                  VALUES,
                                  run,
                                  v,
                                  Axis.of("Worth to the future; the mean is 1"),
                                  Format.significant(3),
                                  Ink.GREEN)
                              .withNote(
                                  run.population().source().isOfLineages()
                                      ? "Lineages gives them with X as 1."
                                      : ""))));

  private OverviewPage() {}

  private static Chart projection(MatrixRun run) {
    Projection projection = run.projection();
    double[] times = Phrases.times(run.population(), projection.steps());
    int stages = run.stages().size();
    int each = (stages + MOST_NAMED - 1) / MOST_NAMED;
    List<Layer> layers = new ArrayList<>();
    for (StageGroup group : StageGroup.of(run.stages(), MOST_NAMED)) {
      int index = layers.size();
      layers.add(
          new Layer.Line(
              group.name(),
              times,
              Vectors.of(times.length, step -> group.sum(projection.at(step))),
              Pen.of(INKS.get(index % INKS.size()))
                  .wide(1.8)
                  .dashed(Pen.Dash.values()[index / INKS.size()])));
    }
    Layer.Line all =
        new Layer.Line(
            "All", times, Vectors.of(times.length, projection::total), Pen.of(Ink.TEXT).wide(3));
    layers.add(all);
    return XyChart.of(
            PROJECTION,
            Phrases.years(times[times.length - 1]),
            Axis.of("Number")
                .scale(run.lambda() == 0 ? Axis.Scale.LINEAR_OR_LOG : Axis.Scale.LOG_OR_LINEAR),
            layers)
        .comparedBy(all)
        .withNote(each > 1 ? "Each line adds up " + each + " stages." : "");
  }

  private static XyChart bars(
      String title, MatrixRun run, double[] values, Axis axis, Format format, Ink ink) {
    if (values.length > MOST_NAMED) {
      return XyChart.of(
          title,
          Axis.of("Stage").whole(),
          axis.from(0),
          List.of(
              Layer.Bars.of(title, Vectors.of(values.length, stage -> stage + 1), 0.9, values, ink)
                  .unlabelled()));
    }
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                Layer.Bars.of(title, Vectors.of(values.length, stage -> stage), 0.75, values, ink)
                    .sideways()
                    .unlabelled()));
    for (int stage = 0; stage < values.length && values.length <= MOST_WRITTEN; stage++) {
      layers.add(
          new Layer.Callout(
              format.apply(values[stage]), values[stage], stage, Anchor.LEFT, Ink.TEXT));
    }
    return XyChart.of(
        title,
        axis.from(0).including(1.15 * Vectors.max(values)),
        Axis.categories("", run.stages().stream().map(Phrases::shortened).toList()),
        layers);
  }
}
