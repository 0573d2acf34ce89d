package org.fahan.study.audit.herds;

import static org.fahan.study.herds.HerdCharts.column;

import java.util.ArrayList;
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
import org.fahan.model.herds.Career;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Households.Fit;
import org.fahan.model.herds.Trait;
import org.fahan.model.herds.Wealth;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.herds.HerdCharts;
import org.fahan.study.herds.HerdComputations;
import org.fahan.study.herds.HerdPhrases;
import org.fahan.text.Numbers;

/** The paper's Figure 3 and Table 5: what a manager's start has to do with his herd now. */
final class CareersPage {
  private static final String HERD = "Starting herd against final herd";
  private static final String AGE = "Starting age against final herd";
  private static final String HERD_BY_CLASS = "Starting herd, by wealth now";
  private static final String AGE_BY_CLASS = "Starting age, by wealth now";

  static final List<ChartSpec<Ensemble>> CHARTS =
      List.of(
          spec(
              "starting-herd",
              HERD,
              all ->
                  scatter(
                      HERD,
                      all,
                      Axis.of("Starting herd (head)").range(0, top(all)),
                      Career::startingHerd,
                      all.households().herdOnStartingHerd(),
                      "herdRSquared")),
          spec(
              "starting-age",
              AGE,
              all ->
                  scatter(
                      AGE,
                      all,
                      Axis.of("Age on becoming manager (years)").range(0, 75),
                      Career::startingAge,
                      all.households().herdOnStartingAge(),
                      "ageRSquared")),
          spec(
              "starting-herd-by-class",
              HERD_BY_CLASS,
              all ->
                  bars(
                      HERD_BY_CLASS,
                      all,
                      Trait.STARTING_HERD,
                      "Head",
                      all.households().startingHerdByClass(),
                      "herdAnova")),
          spec(
              "starting-age-by-class",
              AGE_BY_CLASS,
              all ->
                  bars(
                      AGE_BY_CLASS,
                      all,
                      Trait.STARTING_AGE,
                      "Years",
                      all.households().startingAgeByClass(),
                      "ageAnova")));

  static final Page PAGE =
      Page.of("careers", "Careers", CHARTS.toArray(ChartSpec<?>[]::new))
          .withActions(TablesPage.PAPER_DESIGN);

  private CareersPage() {}

  private static ChartSpec<Ensemble> spec(String id, String title, Function<Ensemble, Chart> draw) {
    return ChartSpec.of(
        id,
        title,
        HerdComputations.MAIN,
        (all, settings) ->
            TablesPage.withoutHouseholds(title, all).orElseGet(() -> draw.apply(all)));
  }

  /** A few runaway herds must not flatten the rest. */
  private static double top(Ensemble ensemble) {
    double top = 400;
    while (ensemble.herds().quantile(0.75) > top) {
      top *= 10;
    }
    return top;
  }

  private static Chart scatter(
      String title,
      Ensemble ensemble,
      Axis x,
      ToDoubleFunction<Career> start,
      Fit fit,
      String published) {
    List<Career> sample = ensemble.households().sample();
    List<Layer> layers = new ArrayList<>();
    layers.add(
        new Layer.Points(
                "Households",
                column(sample, start),
                column(sample, Career::herd),
                HerdCharts.CATTLE,
                Marker.DOT)
            .sized(4)
            .faded(0.45)
            .unlabelled());
    double right = x.max().orElseThrow();
    layers.add(
        new Layer.Line(
                "Least squares",
                new double[] {0, right},
                new double[] {fit.intercept(), fit.intercept() + fit.slope() * right},
                Pen.of(Ink.TEXT))
            .unlabelled());
    double beyond = ensemble.herds().shareAbove(top(ensemble));
    String note =
        result("r² = " + Numbers.significant(fit.rSquared(), 2), fit, published)
            + (beyond > 0 ? " " + Numbers.significant(100 * beyond, 2) + "% are off the top." : "");
    return XyChart.of(title, x, Axis.of("Final herd (head)").range(0, top(ensemble)), layers)
        .withNote(note + HerdPhrases.leftOut(ensemble));
  }

  private static String result(String statistic, Fit fit, String published) {
    return Double.isNaN(fit.p())
        ? "Too few households, or too alike, for a test."
        : statistic
            + ", "
            + HerdPhrases.probability(fit.p())
            + "; paper "
            + PublishedFigures.number(published).printed()
            + ".";
  }

  private static Chart bars(
      String title, Ensemble ensemble, Trait trait, String unit, Fit anova, String published) {
    List<Wealth> classes = List.of(Wealth.values());
    List<ComparedFigure> cells =
        classes.stream().map(wealth -> PaperTable.compare(ensemble, trait, wealth)).toList();
    List<Layer> layers =
        List.of(
            Layer.Bars.of(
                    "Paper (held out)",
                    column(classes, wealth -> wealth.ordinal() - 0.18),
                    0.34,
                    column(cells, cell -> cell.published().value()),
                    Ink.MUTED)
                .outlined(),
            Layer.Bars.of(
                "Ours",
                column(classes, wealth -> wealth.ordinal() + 0.18),
                0.34,
                column(cells, ComparedFigure::ours),
                trait == Trait.STARTING_HERD ? HerdCharts.CATTLE : HerdCharts.PEOPLE));
    return XyChart.of(
            title,
            Axis.categories("Final herd (head)", classes.stream().map(HerdPhrases::herds).toList()),
            Axis.of(unit).from(0),
            layers)
        .withNote(
            result("ANOVA of the trend: F = " + Numbers.fixed(anova.f(), 1), anova, published)
                + HerdPhrases.leftOut(ensemble));
  }
}
