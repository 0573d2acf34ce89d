package org.fahan.study.herds;

import static org.fahan.study.herds.HerdCharts.column;
import static org.fahan.study.herds.HerdCharts.years;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fahan.chart.Arrangement;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Ensemble.Totals;
import org.fahan.model.herds.Ensemble.Track;
import org.fahan.model.herds.Rules;
import org.fahan.model.herds.Tally;
import org.fahan.model.herds.Timeline;
import org.fahan.model.herds.Timeline.Census;
import org.fahan.model.herds.Timeline.Spread;
import org.fahan.model.statistics.Interval;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;

/** The live charts: how runs grow, how many survive, and the herds at the end. */
@Internal
public final class OverviewPage {
  private static final String HERD_SIZES = "Herd sizes at the end";
  private static final int BINS = 25;

  public static final List<ChartSpec<Ensemble>> CHARTS =
      List.of(
          ChartSpec.of(
              "trajectories",
              "Cattle and people over the years",
              HerdComputations.MAIN,
              (all, settings) -> trajectories(all)),
          ChartSpec.of(
              "survival",
              "Runs still alive",
              HerdComputations.MAIN,
              (all, settings) -> survival(all)),
          ChartSpec.of(
              "herd-sizes", HERD_SIZES, HerdComputations.MAIN, (all, settings) -> herdSizes(all)));

  static final Page PAGE =
      Page.of("overview", "Overview", CHARTS.toArray(ChartSpec<?>[]::new))
          .arranged(Arrangement.LEAD_LEFT);

  private OverviewPage() {}

  private static Chart trajectories(Ensemble ensemble) {
    Rules.Variant variant = ensemble.rules().variant();
    List<Layer> layers = new ArrayList<>();
    // The curves level off there only because the runs stop.
    ensemble.timeline().censuses().stream()
        .filter(each -> 2 * each.outgrown() > each.alive())
        .findFirst()
        .ifPresent(
            first ->
                layers.add(
                    new Layer.Span(
                        "Most runs stopped", first.year(), ensemble.years(), Ink.PURPLE)));
    if (variant.hasCattle()) {
      layers.add(band(ensemble, "Cattle", Census::cattle, HerdCharts.CATTLE));
    }
    if (variant.hasPeople()) {
      layers.add(band(ensemble, "People", Census::people, HerdCharts.PEOPLE));
    }
    layers.addAll(
        variant.hasCattle()
            ? singleRuns(ensemble, "Cattle", Totals::cattle, HerdCharts.CATTLE)
            : singleRuns(ensemble, "People", Totals::people, HerdCharts.PEOPLE));
    if (variant.hasCattle()) {
      layers.add(median(ensemble, "Cattle", Census::cattle, Pen.of(HerdCharts.CATTLE)));
    }
    if (variant.hasPeople()) {
      layers.add(
          median(
              ensemble,
              "People",
              Census::people,
              Pen.of(HerdCharts.PEOPLE).dashed(Pen.Dash.DASHED)));
    }
    String what =
        variant == Rules.Variant.COUPLED
            ? "Cattle and people"
            : variant.hasCattle() ? "Cattle" : "People";
    String note =
        ensemble.outgrown() > 0
            ? Numbers.count(ensemble.outgrown(), "run")
                + " outgrew the limit and stay at that size: the true curves are higher."
            : "Medians of the runs still alive. Thin lines: the first "
                + Numbers.count(ensemble.firstRuns().size(), "run")
                + ".";
    return XyChart.of(
            what + " over the years",
            years(ensemble),
            Axis.of(what + " in a run").scale(Axis.Scale.LOG_OR_LINEAR).including(1, 1000),
            layers)
        .withNote(note);
  }

  private static Layer band(Ensemble ensemble, String name, Function<Census, Spread> of, Ink ink) {
    Timeline timeline = ensemble.timeline();
    return new Layer.Band(
        name + ", middle 80%",
        timeline.series(Census::year),
        timeline.series(each -> of.apply(each).low()),
        timeline.series(each -> of.apply(each).high()),
        ink);
  }

  private static Layer median(
      Ensemble ensemble, String name, Function<Census, Spread> of, Pen pen) {
    Timeline timeline = ensemble.timeline();
    return new Layer.Line(
        name,
        timeline.series(Census::year),
        timeline.series(each -> of.apply(each).median()),
        pen.wide(3.4));
  }

  private static List<Layer> singleRuns(
      Ensemble ensemble, String name, ToDoubleFunction<Totals> of, Ink ink) {
    List<Layer> layers = new ArrayList<>();
    List<Totals> deaths = new ArrayList<>();
    List<Totals> stops = new ArrayList<>();
    for (Track run : ensemble.firstRuns()) {
      List<Totals> totals = run.totals();
      layers.add(
          new Layer.Line(
                  name + " in run " + run.number(),
                  column(totals, Totals::year),
                  column(totals, of),
                  Pen.thin(ink).faded(0.55))
              .unlabelled());
      Totals last = totals.get(totals.size() - 1);
      if (!run.survives()) {
        deaths.add(last);
      } else if (last.year() < ensemble.years()) {
        stops.add(last);
      }
    }
    if (!deaths.isEmpty()) {
      layers.add(
          new Layer.Points(
              "A run dies out",
              column(deaths, Totals::year),
              column(deaths, of),
              Ink.TEXT,
              Marker.CROSS));
    }
    if (!stops.isEmpty()) {
      layers.add(
          new Layer.Points(
              "Outgrows the limit",
              column(stops, Totals::year),
              column(stops, of),
              Ink.PURPLE,
              Marker.TRIANGLE));
    }
    return layers;
  }

  private static Chart survival(Ensemble ensemble) {
    Timeline timeline = ensemble.timeline();
    double[] years = timeline.series(Census::year);
    // Wilson's interval is slow to find, and most years have the count of the year before.
    Map<Integer, Interval> shares = new HashMap<>();
    List<Interval> alive =
        timeline.censuses().stream()
            .map(each -> shares.computeIfAbsent(each.alive(), ensemble::share))
            .toList();
    List<Layer> layers = new ArrayList<>();
    layers.add(
        new Layer.Band(
            "95% interval",
            years, column(alive, Interval::low), column(alive, Interval::high), Ink.GREEN));
    layers.add(new Layer.Line("Alive", years, column(alive, Interval::value), Pen.of(Ink.GREEN)));
    if (ensemble.outgrown() > 0) {
      layers.add(
          new Layer.Line(
                  "Outgrew the limit",
                  years,
                  timeline.series(each -> each.outgrown() / (double) ensemble.runs()),
                  Pen.of(Ink.PURPLE).dashed(Pen.Dash.DASHED))
              .inLegend());
    }
    return XyChart.of(
        "Runs still alive",
        years(ensemble),
        Axis.of("Share of runs").percent().range(0, 1),
        layers);
  }

  private static Chart herdSizes(Ensemble ensemble) {
    Tally herds = ensemble.herds();
    if (!ensemble.rules().variant().hasCattle() || herds.count() == 0) {
      return HerdCharts.notice(
          HERD_SIZES,
          ensemble.rules().variant().hasCattle()
              ? HerdPhrases.whyNone(ensemble)
              : HerdPhrases.NO_CATTLE);
    }
    // Widths of 10, 100, 1000 … keep the bins still during most drags.
    double width = 10;
    while (herds.quantile(0.8) > width * BINS) {
      width *= 10;
    }
    double[] starts = new double[BINS];
    double[] ends = new double[BINS];
    double[] shares = new double[BINS];
    for (int bin = 0; bin < BINS; bin++) {
      starts[bin] = bin * width;
      ends[bin] = starts[bin] + width;
      shares[bin] = herds.shareBetween(starts[bin], ends[bin]);
    }
    double top = BINS * width;
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                Layer.Bars.bins("Herds", starts, ends, shares, HerdCharts.CATTLE).unlabelled()));
    String note = "";
    if (herds.shareAbove(top) > 0) {
      layers.add(
          Layer.Bars.of(
                  "Larger herds",
                  new double[] {top + width},
                  width,
                  new double[] {herds.shareAbove(top)},
                  HerdCharts.CATTLE)
              .outlined()
              .unlabelled());
      note =
          "Last bar: all above "
              + HerdPhrases.whole(top)
              + ", up to "
              + Numbers.significant(herds.quantile(1), 2)
              + ".";
    }
    return XyChart.of(
            HERD_SIZES,
            Axis.of("Cattle in a herd").range(0, top + 2 * width),
            Axis.of("Share of herds").percent().from(0).including(0.15),
            layers)
        .withNote(ensemble.outgrown() > 0 ? HerdPhrases.leftOut(ensemble).strip() : note);
  }
}
