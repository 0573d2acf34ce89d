package org.fahan.study.kinship;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.kinship.census.Estimate;
import org.fahan.model.kinship.experiment.Design;
import org.fahan.model.kinship.experiment.RatioTrend;
import org.fahan.model.kinship.experiment.RatioTrend.Point;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Page;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.study.vital.PopulationFiles;
import org.fahan.text.Numbers;

/**
 * Why the paternal-to-maternal ratio is what it is, and how it moves as polygyny, or boys'
 * mortality, rises.
 */
final class CausesPage {
  private static final String POLYGYNY_TITLE = "The ratio as polygyny rises";
  private static final String BOYS_TITLE = "The ratio as more boys die";

  /**
   * Each point is a small ensemble that counts every ego, so that a chart takes a second or two.
   */
  private static final int MOST_RUNS = 12;

  private static final int MOST_FOUNDERS = 2500;
  private static final int MOST_YEARS = 200;

  private static final Computation<List<Point>> BY_POLYGYNY =
      Computation.<List<Point>>of(
              (settings, work) -> points(RatioTrend::byPolygyny, settings, work))
          .narrowedBy(
              settings ->
                  small(settings)
                      .without(KinshipParameters.MARRIAGE, KinshipParameters.POLYGYNY_RATE));

  private static final Computation<List<Point>> BY_DEATHS =
      Computation.<List<Point>>of(
              (settings, work) -> points(RatioTrend::byBoysDeaths, settings, work))
          .narrowedBy(
              settings ->
                  small(settings)
                      .without(KinshipParameters.MARRIAGE, KinshipParameters.BOYS_DEATHS));

  private static final ChartSpec<List<Point>> POLYGYNY =
      ChartSpec.of("ratio-polygyny", POLYGYNY_TITLE, BY_POLYGYNY, CausesPage::byPolygyny);
  private static final ChartSpec<List<Point>> BOYS =
      ChartSpec.of("ratio-boys", BOYS_TITLE, BY_DEATHS, CausesPage::byDeaths);

  static final Page PAGE =
      Page.of("causes", "Causes", LinesPage.CHILDREN, VarianceFormula.CHART, POLYGYNY, BOYS)
          .under(Page.Depth.MATHEMATICS);

  private CausesPage() {}

  private static Settings small(Settings settings) {
    return settings
        .with(KinshipParameters.EGOS, Quantity.WORD)
        .with(KinshipParameters.RUNS, Math.min(MOST_RUNS, settings.count(KinshipParameters.RUNS)))
        .with(
            KinshipParameters.FOUNDERS,
            Math.min(MOST_FOUNDERS, settings.count(KinshipParameters.FOUNDERS)))
        .with(
            KinshipParameters.YEARS, Math.min(MOST_YEARS, settings.count(KinshipParameters.YEARS)));
  }

  private static List<Point> points(
      Function<Design, RatioTrend> trend, Settings settings, Work<List<Point>> work) {
    if (!PopulationFiles.simulates(settings)) {
      return List.of();
    }
    return trend
        .apply(KinshipComputations.polygynousDesign(settings))
        .run(
            KinshipComputations.sampling(settings),
            work.runner(),
            work.atMost(1).quiet().runner(),
            soFar -> work.partial(() -> soFar));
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
    for (KinshipParameters.Marriage marriage : KinshipParameters.Marriage.values()) {
      boolean polygyny = marriage == KinshipParameters.Marriage.POLYGYNY;
      layers.addAll(
          series(
              KinshipParameters.MARRIAGE.shown(marriage),
              points.stream().filter(point -> point.polygyny() == polygyny).toList(),
              point -> point.design().boysDeaths(),
              polygyny ? Ink.PURPLE : Ink.GREEN,
              polygyny ? Marker.DIAMOND : Marker.SQUARE));
    }
    return chart(
        BOYS_TITLE,
        Axis.of(KinshipParameters.BOYS_DEATHS.description().name()).percent().range(-0.1, 3.1),
        layers,
        points,
        settings);
  }

  private static List<Layer> series(
      String name, List<Point> points, ToDoubleFunction<Point> x, Ink ink, Marker marker) {
    double[] xs = points.stream().mapToDouble(x).toArray();
    List<Estimate> ratios = points.stream().map(Point::ratio).toList();
    return List.of(
        new Layer.Line("", xs, KinshipStyle.values(ratios), Pen.of(ink)),
        KinshipStyle.intervals(name + ", 95% interval", xs, ratios, ink),
        new Layer.Points(name, xs, KinshipStyle.values(ratios), ink, marker));
  }

  private static Chart chart(
      String title, Axis x, List<Layer> series, List<Point> points, Settings settings) {
    if (!PopulationFiles.simulates(settings)) {
      return KinshipStyle.notice(title, KinshipMeasures.FROM_FILE);
    }
    if (points.stream().allMatch(point -> Double.isNaN(point.ratio().value()))) {
      return KinshipStyle.notice(title, KinshipMeasures.NO_MATERNAL);
    }
    List<Layer> layers = new ArrayList<>(List.of(Layer.Rule.atY("", 1)));
    layers.addAll(series);
    Design.Size used = points.get(0).design().size();
    String note =
        points.stream().anyMatch(Point::outgrown)
            ? "Some runs outgrew the limit, and were counted where they stopped"
            : "Each point: "
                + Numbers.count(used.runs(), "run")
                + " of "
                + used.years()
                + " years, all egos, 95% interval";
    return XyChart.of(
            title,
            x,
            Axis.of(
                    "Paternal ÷ maternal "
                        + KinshipStyle.cousins(KinshipComputations.sampling(settings)))
                .including(0.8, 1.8),
            layers)
        .withNote(note);
  }
}
