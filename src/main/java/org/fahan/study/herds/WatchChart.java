package org.fahan.study.herds;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.herds.Annals;
import org.fahan.model.herds.Ending;
import org.fahan.model.herds.Ensemble.Totals;
import org.fahan.model.herds.Story;

/** A watched run's totals up to now, on axes that hold the whole run. */
final class WatchChart {
  /** Above this, a run's early years can be seen only on a log scale. */
  private static final double MOST_LINEAR = 2000;

  private WatchChart() {}

  static Chart chart(WatchMoment moment) {
    WatchedRun run = moment.run();
    ToDoubleFunction<Totals> lead = run.hasCattle() ? Totals::cattle : Totals::people;
    double most =
        run.annals().years().stream()
            .map(Annals.Entry::totals)
            .mapToDouble(each -> Math.max(each.cattle(), each.people()))
            .max()
            .orElseThrow();
    double top = YearScale.roundUp(Math.max(run.hasCattle() ? 200 : 20, 1.05 * most));
    List<Annals.Entry> past = run.annals().years().subList(0, (int) moment.time() + 1);

    List<Layer> layers = new ArrayList<>();
    past.stream()
        .filter(Annals.Entry::drought)
        .forEach(each -> layers.add(new Layer.Span("", each.year() - 1, each.year(), Ink.GOLD)));
    if (run.hasCattle()) {
      layers.addAll(
          line(
              "Cattle",
              moment,
              each -> each.totals().cattle(),
              Pen.of(HerdCharts.CATTLE).wide(3.2)));
    }
    if (run.hasPeople()) {
      layers.addAll(
          line("People", moment, each -> each.totals().people(), Pen.of(HerdCharts.PEOPLE)));
    }
    if (run.hasCattle() && run.hasPeople()) {
      layers.add(leftAlone(moment, top));
    }
    // In a large run the marks would hide the line.
    if (run.hasPeople() && run.story().lives().size() <= 150) {
      layers.add(
          marks(
              "Sons inherit",
              past,
              ending -> ending == Ending.INHERITED,
              lead,
              Ink.TEXT,
              Marker.RING));
      layers.add(
          marks(
              "A household leaves",
              past,
              ending -> ending != Ending.INHERITED,
              lead,
              Ink.TEXT,
              Marker.CROSS));
    }
    String what = !run.hasPeople() ? "Cattle" : run.hasCattle() ? "Cattle and people" : "People";
    // Feral herds keep the linear scale, since their soaring is the point.
    boolean log = top > MOST_LINEAR && run.hasPeople();
    Axis y =
        Axis.of(what + " in this run")
            .range(log ? 1 : 0, top)
            .scale(log ? Axis.Scale.LOG_OR_LINEAR : Axis.Scale.LINEAR);
    return XyChart.of(
            what + " so far", Axis.of("Year").whole().range(0, run.design().years()), y, layers)
        .withNote(
            run.rules().extensions().drought().chance() > 0
                ? "Each gold band is a drought."
                : run.hasCattle() && run.hasPeople()
                    ? "Each division means more families to feed."
                    : "The lines grow as the years pass.");
  }

  /** With a dot where it now ends. */
  private static List<Layer> line(
      String name, WatchMoment moment, ToDoubleFunction<Annals.Entry> figure, Pen pen) {
    Layer.Line line = soFar(name, moment, figure, pen);
    return List.of(
        line,
        Layer.Points.at("", moment.time(), line.ys()[moment.year()], pen.ink(), Marker.DOT)
            .sized(11)
            .unlabelled());
  }

  /** Through each year's end, and on to this moment. */
  private static Layer.Line soFar(
      String name, WatchMoment moment, ToDoubleFunction<Annals.Entry> figure, Pen pen) {
    List<Annals.Entry> years = moment.run().annals().years().subList(0, moment.year() + 1);
    double[] xs = HerdCharts.column(years, Annals.Entry::year);
    double[] ys = HerdCharts.column(years, figure);
    int last = moment.year();
    xs[last] = moment.time();
    ys[last] -= (1 - moment.progress()) * (ys[last] - ys[Math.max(0, last - 1)]);
    return new Layer.Line(name, xs, ys, pen).inLegend();
  }

  /** It stops a little above the top of the chart, since it may grow past any number. */
  private static Layer leftAlone(WatchMoment moment, double top) {
    return soFar(
        "Cattle if left alone",
        moment,
        each -> each.leftAlone() < 2 * top ? each.leftAlone() : Double.NaN,
        Pen.of(Ink.MUTED).wide(2).dashed(Pen.Dash.DASHED));
  }

  private static Layer marks(
      String name,
      List<Annals.Entry> past,
      Predicate<Ending> kind,
      ToDoubleFunction<Totals> total,
      Ink ink,
      Marker marker) {
    List<Annals.Entry> years =
        past.stream()
            .filter(each -> each.ended().stream().map(Story.Life::ending).anyMatch(kind))
            .toList();
    return new Layer.Points(
            name,
            HerdCharts.column(years, Annals.Entry::year),
            HerdCharts.column(years, each -> total.applyAsDouble(each.totals())),
            ink,
            marker)
        .sized(9);
  }
}
