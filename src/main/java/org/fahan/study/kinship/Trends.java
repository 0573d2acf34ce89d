package org.fahan.study.kinship;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.kinship.census.Estimate;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.text.Numbers;

/** The paternal-to-maternal ratio as polygyny, or boys' mortality, rises. */
final class Trends {
  private static final String POLYGYNY_TITLE = "The ratio as polygyny rises";
  private static final String BOYS_TITLE = "The ratio as more boys die";
  private static final double[] SEEKING = {0, 0.0004, 0.001, 0.003, 0.015, 0.1};
  private static final double[] EXTRA_DEATHS = {0, 100, 200, 300};

  /**
   * Each point is a small ensemble that counts every ego, so that a chart takes a second or two.
   */
  private static final int MOST_RUNS = 12;

  private static final int MOST_FOUNDERS = 2500;
  private static final int MOST_YEARS = 200;

  private static final Computation<List<Point>> BY_POLYGYNY =
      Computation.<List<Point>>of(
              (settings, work) ->
                  points(
                      Arrays.stream(SEEKING)
                          .mapToObj(
                              rate ->
                                  settings
                                      .with(Inputs.MARRIAGE, Inputs.Marriage.POLYGYNY)
                                      .with(Inputs.POLYGYNY_RATE, rate))
                          .toList(),
                      work))
          .narrowedBy(settings -> small(settings).without(Inputs.MARRIAGE, Inputs.POLYGYNY_RATE));

  private static final Computation<List<Point>> BY_DEATHS =
      Computation.<List<Point>>of(
              (settings, work) ->
                  points(
                      Arrays.stream(EXTRA_DEATHS)
                          .mapToObj(extra -> settings.with(Inputs.BOYS_DEATHS, extra))
                          .flatMap(
                              each ->
                                  Arrays.stream(Inputs.Marriage.values())
                                      .map(marriage -> each.with(Inputs.MARRIAGE, marriage)))
                          .toList(),
                      work))
          .narrowedBy(settings -> small(settings).without(Inputs.MARRIAGE, Inputs.BOYS_DEATHS));

  static final ChartSpec<List<Point>> POLYGYNY =
      ChartSpec.of("ratio-polygyny", POLYGYNY_TITLE, BY_POLYGYNY, Trends::byPolygyny);
  static final ChartSpec<List<Point>> BOYS =
      ChartSpec.of("ratio-boys", BOYS_TITLE, BY_DEATHS, Trends::byDeaths);

  private Trends() {}

  record Point(Settings settings, Estimate ratio, double polygynous, boolean outgrown) {}

  private static Settings small(Settings settings) {
    return settings
        .with(Inputs.EGOS, Quantity.WORD)
        .with(Inputs.RUNS, Math.min(MOST_RUNS, settings.count(Inputs.RUNS)))
        .with(Inputs.FOUNDERS, Math.min(MOST_FOUNDERS, settings.count(Inputs.FOUNDERS)))
        .with(Inputs.YEARS, Math.min(MOST_YEARS, settings.count(Inputs.YEARS)));
  }

  private static List<Point> points(List<Settings> all, Work<List<Point>> work) {
    List<Point> points = new ArrayList<>();
    if (Inputs.simulates(all.get(0))) {
      work.runs(
          all.size(),
          "points",
          index -> {
            Outcome outcome = Outcome.of(all.get(index), work.atMost(1).quiet());
            return new Point(
                all.get(index),
                outcome.cousins().best().ratio(),
                outcome.demography().polygynous().value(),
                outcome.census().outgrown() > 0);
          },
          point -> {
            points.add(point);
            work.partial(() -> List.copyOf(points));
          });
    }
    return List.copyOf(points);
  }

  private static Chart byPolygyny(List<Point> points, Settings settings) {
    List<Layer> layers =
        series(
            "Ratio",
            points.stream().sorted(Comparator.comparingDouble(Point::polygynous)).toList(),
            Point::polygynous,
            Ink.PURPLE,
            Marker.DIAMOND);
    return chart(
        POLYGYNY_TITLE,
        Axis.of("Husbands with several wives").percent().from(0).including(0.3),
        layers,
        points,
        settings);
  }

  private static Chart byDeaths(List<Point> points, Settings settings) {
    List<Layer> layers = new ArrayList<>();
    for (Inputs.Marriage marriage : Inputs.Marriage.values()) {
      boolean polygyny = marriage == Inputs.Marriage.POLYGYNY;
      layers.addAll(
          series(
              Inputs.MARRIAGE.shown(marriage),
              points.stream()
                  .filter(point -> point.settings().get(Inputs.MARRIAGE) == marriage)
                  .toList(),
              point -> point.settings().get(Inputs.BOYS_DEATHS) / 100,
              polygyny ? Ink.PURPLE : Ink.GREEN,
              polygyny ? Marker.DIAMOND : Marker.SQUARE));
    }
    return chart(
        BOYS_TITLE,
        Axis.of(Inputs.BOYS_DEATHS.description().name()).percent().range(-0.1, 3.1),
        layers,
        points,
        settings);
  }

  private static List<Layer> series(
      String name, List<Point> points, ToDoubleFunction<Point> x, Ink ink, Marker marker) {
    double[] xs = points.stream().mapToDouble(x).toArray();
    List<Estimate> ratios = points.stream().map(Point::ratio).toList();
    return List.of(
        new Layer.Line("", xs, Look.values(ratios), Pen.of(ink)),
        Look.intervals(name + ", 95% interval", xs, ratios, ink),
        new Layer.Points(name, xs, Look.values(ratios), ink, marker));
  }

  private static Chart chart(
      String title, Axis x, List<Layer> series, List<Point> points, Settings settings) {
    if (!Inputs.simulates(settings)) {
      return Look.notice(title, Measures.FROM_FILE);
    }
    if (points.stream().allMatch(point -> Double.isNaN(point.ratio().value()))) {
      return Look.notice(title, "at these settings no ego has a maternal cousin");
    }
    List<Layer> layers = new ArrayList<>(List.of(Layer.Rule.atY("", 1)));
    layers.addAll(series);
    Settings used = points.get(0).settings();
    String note =
        points.stream().anyMatch(Point::outgrown)
            ? "Some runs outgrew the limit, and were counted where they stopped"
            : "Each point: "
                + Numbers.count(used.count(Inputs.RUNS), "run")
                + " of "
                + used.count(Inputs.YEARS)
                + " years, all egos, 95% interval";
    return XyChart.of(
            title,
            x,
            Axis.of("Paternal ÷ maternal " + Look.cousins(Inputs.sampling(settings)))
                .including(0.8, 1.8),
            layers)
        .withNote(note);
  }
}
