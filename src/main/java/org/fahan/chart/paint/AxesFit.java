package org.fahan.chart.paint;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fahan.chart.Axis;
import org.fahan.chart.Layer;
import org.fahan.chart.Viewport;
import org.fahan.chart.XyChart;

/** The axes that a chart gets: fitted to its data, held from an earlier picture, or chosen. */
final class AxesFit {
  /** An axis that an extreme has stretched is let go when it is this much longer than need be. */
  private static final double SLACK = 1.45;

  private final XyChart chart;
  private final boolean hasMap;
  private final DataExtents data;
  private final Limits x;
  private final Limits y;
  private final String remark;

  AxesFit(XyChart chart, List<Layer> layers, View view) {
    this.chart = chart;
    hasMap = layers.stream().anyMatch(Layer.Heat.class::isInstance);
    boolean logX = chart.x().isLog(view.log());
    boolean logY = chart.y().isLog(view.log());
    boolean lost = (logX || logY) && isLostOnLog(layers, logX, logY);
    // A drag that passes through zero does not switch the scale under the reader's eye.
    boolean held =
        view.viewport().hasRanges()
            || view.hold()
                .filter(hold -> hold.firm() && (hold.x().log() || hold.y().log()))
                .isPresent();
    if (lost && !held) {
      logX = false;
      logY = false;
    }
    data = new DataExtents(chart, layers, logX, logY);
    x = limits(chart.x(), logX, data.x(), view, view.viewport().x(), View.Hold::x);
    Limits fitted = limits(chart.y(), logY, data.y(), view, view.viewport().y(), View.Hold::y);
    // A case that dies out runs off the bottom, and does not flatten the others.
    y =
        logY && !view.comparison().pins().isEmpty() && view.viewport().y().isEmpty()
            ? fitted.above(lowestStart(layers) - 2)
            : fitted;
    remark =
        !lost
            ? ""
            : held
                ? "A log scale cannot show zero."
                : "On a plain scale, since a log scale cannot show zero.";
  }

  /** The power of ten at which the lowest line starts. */
  private static double lowestStart(List<Layer> layers) {
    return layers.stream()
        .filter(Layer.Line.class::isInstance)
        .map(Layer.Line.class::cast)
        .flatMapToDouble(line -> Arrays.stream(line.ys()).filter(value -> value > 0).limit(1))
        .map(value -> Math.floor(Math.log10(value)))
        .min()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  Limits x() {
    return x;
  }

  Limits y() {
    return y;
  }

  /** Why a log scale shows nothing here; else empty. */
  String remark() {
    return remark;
  }

  /** These axes, as they were laid out, for zooming and panning. */
  ShownAxes shown(PlotArea area) {
    return new ShownAxes(
        side(chart.x(), area.x().limits(), data.x()),
        side(chart.y(), area.y().limits(), data.y()),
        chart.equalScales());
  }

  private ShownAxis side(Axis axis, Limits shown, DoubleSummaryStatistics values) {
    Limits home = Limits.fit(axis, shown.log(), values, Optional.empty(), false);
    return ShownAxis.of(
        hasMap ? axis.range(home.value(home.low()), home.value(home.high())) : axis,
        shown,
        home,
        values,
        chart.equalScales());
  }

  /** Whether the series, which a plain scale shows, would leave no mark on a log scale. */
  private static boolean isLostOnLog(List<Layer> layers, boolean logX, boolean logY) {
    List<Layer> labelled = layers.stream().filter(Layers::isLabelled).toList();
    List<Layer> series = labelled.isEmpty() ? layers : labelled;
    return series.stream().noneMatch(layer -> leavesMark(layer, logX, logY))
        && series.stream().anyMatch(layer -> leavesMark(layer, false, false));
  }

  private static boolean leavesMark(Layer layer, boolean logX, boolean logY) {
    if (layer instanceof Layer.Line line) {
      return hasRun(2, line.xs(), line.ys(), logX, logY);
    } else if (layer instanceof Layer.Band band) {
      return hasRun(2, band.xs(), band.highs(), logX, logY);
    } else if (layer instanceof Layer.Points points) {
      return hasRun(1, points.xs(), points.ys(), logX, logY);
    } else if (layer instanceof Layer.Bars bars) {
      return hasRun(1, bars.ends(), bars.values(), false, bars.horizontal() ? logX : logY);
    }
    return layer instanceof Layer.Heat;
  }

  /** Whether this many points in a row have a place. */
  private static boolean hasRun(int wanted, double[] xs, double[] ys, boolean logX, boolean logY) {
    int run = 0;
    for (int i = 0; i < xs.length && run < wanted; i++) {
      run = Double.isNaN(Limits.position(xs[i], logX) + Limits.position(ys[i], logY)) ? 0 : run + 1;
    }
    return run == wanted;
  }

  private static Limits limits(
      Axis axis,
      boolean log,
      DoubleSummaryStatistics data,
      View view,
      Optional<Viewport.Range> chosen,
      Function<View.Hold, Limits> side) {
    Optional<Limits> range = chosen.flatMap(each -> Limits.of(each, axis, log));
    if (range.isPresent()) {
      return range.get();
    }
    boolean firm = view.hold().map(View.Hold::firm).orElse(false);
    Limits kept = Limits.fit(axis, log, data, view.hold().map(side), firm);
    Optional<Limits> origin =
        view.hold()
            .flatMap(View.Hold::origin)
            .map(side)
            .filter(each -> firm && each.log() == log && each.label().equals(axis.label()));
    if (origin.isEmpty() || data.getCount() == 0) {
      return kept;
    }

    Limits afresh = Limits.fit(axis, log, data, origin, true);
    if (log && data.getMax() > origin.get().low()) {
      // A line that is dying out runs off the bottom, and does not drag the axis after it.
      double floor = origin.get().low() - Math.max(1, origin.get().length() / 2);
      kept = kept.above(floor);
      afresh = afresh.above(floor);
    }
    return kept.length() > SLACK * afresh.length() ? afresh : kept;
  }
}
