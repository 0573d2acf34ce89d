package org.fahan.chart.paint;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fahan.chart.Axis;
import org.fahan.chart.Layer;
import org.fahan.chart.Pick;
import org.fahan.chart.XyChart;
import org.fahan.chart.paint.Painted.Tip;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Point;

/** Answers the pointer on one plot of a painted {@link XyChart}. */
final class PlotReader {
  private static final double REACH = 28;

  /** A marker this near to the pointer is read instead of the lines. */
  private static final double TOUCH = 10;

  private final Facet facet;
  private final List<Layer> layers;
  private final PlotArea plane;
  private final Placement placement;

  PlotReader(Facet facet, PlotArea plane, Placement placement) {
    this.facet = facet;
    this.plane = plane;
    this.placement = placement;
    layers = facet.layers().stream().filter(each -> !each.name().isEmpty()).toList();
  }

  Box box() {
    return placement.outer(plane.box());
  }

  Optional<Crosshair> crosshairAt(double x, double y) {
    Point at = placement.inner(x, y);
    boolean onMark =
        layers.stream()
            .anyMatch(
                layer ->
                    layer instanceof Layer.Points
                        ? point(layer, at)
                            .filter(tip -> at.distance(tip.x(), tip.y()) < TOUCH)
                            .isPresent()
                        : (layer instanceof Layer.Bars || layer instanceof Layer.Heat)
                            && area(layer, at).isPresent());
    return onMark ? Optional.empty() : new CrosshairReader(plane, facet, placement).at(at);
  }

  /** A point just outside the axes counts as their edge, so that a drag can reach it. */
  Optional<Pick> pickAt(double x, double y) {
    Point at = placement.inner(x, y);
    Box box = plane.box();
    double nearX = Math.max(box.x(), Math.min(box.right(), at.x()));
    double nearY = Math.max(box.y(), Math.min(box.bottom(), at.y()));
    return at.distance(nearX, nearY) > REACH / 2
        ? Optional.empty()
        : Optional.of(new Pick(plane.x().value(nearX), plane.y().value(nearY), 0));
  }

  Optional<Tip> tipAt(double x, double y) {
    Point at = placement.inner(x, y);
    Optional<Tip> nearest =
        layers.stream()
            .flatMap(layer -> point(layer, at).stream())
            .min(Comparator.comparingDouble(tip -> at.distance(tip.x(), tip.y())));
    return nearest
        .or(
            () ->
                layers.stream()
                    .flatMap(layer -> area(layer, at).stream())
                    .reduce((under, over) -> over))
        .map(
            tip -> {
              Point place = placement.outer(tip.x(), tip.y());
              return new Tip(
                  (facet.heading().isEmpty() ? "" : facet.heading() + "\n") + tip.text(),
                  place.x(),
                  place.y());
            });
  }

  private Optional<Tip> point(Layer layer, Point at) {
    if (layer instanceof Layer.Line line) {
      return nearest(line.name(), line.xs(), line.ys(), at);
    }
    return layer instanceof Layer.Points points
        ? nearest(points.name(), points.xs(), points.ys(), at)
        : Optional.empty();
  }

  private Optional<Tip> nearest(String name, double[] xs, double[] ys, Point at) {
    IntToDoubleFunction distance = i -> at.distance(plane.x().at(xs[i]), plane.y().at(ys[i]));
    return IntStream.range(0, xs.length)
        .filter(
            i ->
                distance.applyAsDouble(i) < REACH
                    && plane.covers(plane.x().at(xs[i]), plane.y().at(ys[i])))
        .boxed()
        .min(Comparator.comparingDouble(distance::applyAsDouble))
        .map(i -> new Tip(name + place(xs[i], ys[i]), plane.x().at(xs[i]), plane.y().at(ys[i])));
  }

  private Optional<Tip> area(Layer layer, Point at) {
    if (!plane.covers(at.x(), at.y())) {
      return Optional.empty();
    }
    double x = plane.x().value(at.x());
    double y = plane.y().value(at.y());
    Optional<String> text = Optional.empty();
    if (layer instanceof Layer.Bars bars) {
      text =
          IntStream.range(0, bars.values().length)
              .filter(
                  i -> plane.bar(bars, i).filter(bar -> bar.contains(at.x(), at.y())).isPresent())
              .mapToObj(
                  i -> {
                    double size = bars.values()[i];
                    return bars.name()
                        + (bars.horizontal()
                            ? place(size, bars.middle(i))
                            : place(bars.middle(i), size));
                  })
              .findFirst();
    } else if (layer instanceof Layer.Band band) {
      text =
          IntStream.range(0, band.xs().length)
              .boxed()
              .min(Comparator.comparingDouble(i -> Math.abs(band.xs()[i] - x)))
              .filter(i -> y >= band.lows()[i] && y <= band.highs()[i])
              .map(
                  i ->
                      band.name()
                          + line(plane.x().axis(), band.xs()[i])
                          + line(plane.y().axis(), band.lows()[i])
                          + " to "
                          + plane.y().axis().shown(band.highs()[i]));
    } else if (layer instanceof Layer.Heat map) {
      int column = HeatPainter.cell(map.xs(), x);
      int row = HeatPainter.cell(map.ys(), y);
      if (column >= 0 && row >= 0) {
        text =
            Optional.of(
                map.name()
                    + ": "
                    + map.format().apply(map.values()[row][column])
                    + place(map.xs()[column], map.ys()[row]));
      }
    }
    return text.map(each -> new Tip(each, at.x(), at.y()));
  }

  private String place(double x, double y) {
    return line(plane.x().axis(), x) + line(plane.y().axis(), y);
  }

  private static String line(Axis axis, double value) {
    return "\n" + (axis.label().isEmpty() ? "" : axis.wording().label() + ": ") + axis.shown(value);
  }
}
