package org.fahan.study.audit.herds;

import static org.fahan.study.herds.HerdCharts.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Ensemble.Survivor;
import org.fahan.model.herds.Ensemble.Totals;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.audit.Published;
import org.fahan.study.herds.HerdCharts;
import org.fahan.study.herds.HerdComputations;
import org.fahan.study.herds.HerdPhrases;

/** The paper's Figures 4 and 5: how fast people and cattle grow in the runs that survive. */
final class GrowthPage {
  private static final String AVERAGE = "Average growth of surviving runs";
  private static final String RATES = "Each run's mean growth rate";
  private static final String ANNUAL = "Growth from year to year";

  private record Series(
      String name, Pen pen, ToDoubleFunction<Totals> total, ToDoubleFunction<Survivor> growth) {}

  private static final Series CATTLE =
      new Series("Cattle", Pen.of(HerdCharts.CATTLE), Totals::cattle, Survivor::cattleGrowth);
  private static final Series PEOPLE =
      new Series(
          "People",
          Pen.of(HerdCharts.PEOPLE).dashed(Pen.Dash.DASHED),
          Totals::people,
          Survivor::peopleGrowth);

  static final List<ChartSpec<Ensemble>> CHARTS =
      List.of(
          spec("average-growth", AVERAGE, GrowthPage::average),
          spec("growth-rates", RATES, GrowthPage::rates),
          spec("annual-growth", ANNUAL, GrowthPage::annual));

  static final Page PAGE =
      Page.of("growth", "Growth", CHARTS.toArray(ChartSpec<?>[]::new))
          .withActions(TablesPage.PAPER_DESIGN);

  private GrowthPage() {}

  private static ChartSpec<Ensemble> spec(String id, String title, Function<Ensemble, Chart> draw) {
    return ChartSpec.of(
        id,
        title,
        HerdComputations.MAIN,
        (all, settings) ->
            all.survivors().size() == all.outgrown()
                ? HerdCharts.notice(title, HerdPhrases.whyNone(all))
                : draw.apply(all));
  }

  private static List<Series> series(Ensemble ensemble) {
    return switch (ensemble.rules().variant()) {
      case COUPLED -> List.of(CATTLE, PEOPLE);
      case HOUSEHOLDS_ONLY -> List.of(PEOPLE);
      case HERDS_ONLY -> List.of(CATTLE);
    };
  }

  private static Chart average(Ensemble ensemble) {
    double[] years = column(ensemble.means(), Totals::year);
    List<Layer> layers = new ArrayList<>();
    series(ensemble)
        .forEach(
            each ->
                layers.add(
                    new Layer.Line(
                        each.name(), years, column(ensemble.means(), each.total()), each.pen())));
    layers.add(
        new Layer.Line(
            ensemble.rules().variant().hasPeople() ? "Households" : "Herds",
            years,
            column(ensemble.means(), Totals::households),
            Pen.of(Ink.GREEN).dashed(Pen.Dash.DOTTED)));
    return XyChart.of(
            AVERAGE,
            HerdCharts.years(ensemble),
            Axis.of("Mean number in a run").scale(Axis.Scale.LOG_OR_LINEAR),
            layers)
        .withNote(
            "On a log scale, parallel lines grow at the same rate."
                + HerdPhrases.leftOut(ensemble));
  }

  private static Chart rates(Ensemble ensemble) {
    DoubleSummaryStatistics range =
        series(ensemble).stream()
            .flatMapToDouble(each -> Arrays.stream(ensemble.each(each.growth())))
            .summaryStatistics();
    Published paper = PublishedFigures.statement("growthRange");
    double from = Math.min(-0.005, range.getMin() - 0.002);
    double to = Math.max(0.02, range.getMax() + 0.002);
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                new Layer.Span(
                    "Paper's range", paper.number("least"), paper.number("most"), Ink.MUTED)));
    // In percent, so that the density is per percentage point.
    series(ensemble)
        .forEach(
            each ->
                layers.addAll(
                    DensityLayers.of(
                        each.name(),
                        ensemble.each(run -> 100 * each.growth().applyAsDouble(run)),
                        100 * from,
                        100 * to,
                        percent -> percent / 100,
                        each.pen())));
    boolean few = DensityLayers.areTooFew(ensemble.each(Survivor::number));
    return XyChart.of(
            RATES,
            Axis.of("Growth a year, weighted by population").percent().range(from, to),
            DensityLayers.axis(few),
            layers)
        .withNote(few ? DensityLayers.TOO_FEW : "");
  }

  private static Chart annual(Ensemble ensemble) {
    List<Layer> layers = new ArrayList<>(List.of(Layer.Rule.atY("", 0)));
    double[] years = IntStream.rangeClosed(1, ensemble.years()).asDoubleStream().toArray();
    for (Series each : series(ensemble)) {
      layers.add(
          new Layer.Line(
                  each.name(), years, ensemble.annualGrowth(each.total()), each.pen().wide(1.4))
              .inLegend());
    }
    // The first births would set the scale, so it is fitted to the usual growth instead.
    double top =
        series(ensemble).stream()
            .mapToDouble(each -> 2 * ensemble.mean(each.growth()).value())
            .reduce(0.08, Math::max);
    return XyChart.of(
            ANNUAL,
            HerdCharts.years(ensemble),
            Axis.of("Growth a year").percent().range(-0.04, top),
            layers)
        .withNote("Extreme years run off the chart." + HerdPhrases.leftOut(ensemble));
  }
}
