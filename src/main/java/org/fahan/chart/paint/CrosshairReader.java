package org.fahan.chart.paint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fahan.chart.Axis;
import org.fahan.chart.Layer;
import org.fahan.chart.surface.Point;

/** Reads a plot's lines and bands at the x of the pointer, highest first. */
final class CrosshairReader {
  /** Of more unlabelled lines than this, such as the runs of an ensemble, the nearest is read. */
  private static final int MOST_UNLABELLED = 6;

  private final PlotArea area;
  private final Facet facet;
  private final Placement placement;
  private final List<Layer.Line> lines;

  private record Reading(Layer layer, double value, Crosshair.Value shown) {}

  CrosshairReader(PlotArea area, Facet facet, Placement placement) {
    this.area = area;
    this.facet = facet;
    this.placement = placement;
    lines =
        facet.layers().stream()
            .filter(Layer.Line.class::isInstance)
            .map(Layer.Line.class::cast)
            .filter(line -> !line.name().isEmpty() && rises(line.xs()))
            .toList();
  }

  /** A curve that doubles back, or has gaps in x, has no one value at an x. */
  private static boolean rises(double[] xs) {
    return xs.length > 1 && IntStream.range(1, xs.length).allMatch(i -> xs[i] >= xs[i - 1]);
  }

  Optional<Crosshair> at(Point pointer) {
    if (lines.isEmpty() || !area.covers(pointer.x(), pointer.y())) {
      return Optional.empty();
    }
    double x = snapped(pointer.x());
    List<Reading> readings = new ArrayList<>();
    lines.forEach(line -> read(line, x).ifPresent(readings::add));
    List<Reading> unlabelled =
        readings.stream().filter(each -> !Layers.isLabelled(each.layer())).toList();
    if (unlabelled.size() > MOST_UNLABELLED) {
      readings.removeAll(unlabelled);
      unlabelled.stream()
          .min(
              Comparator.comparingDouble(
                  each -> Math.abs(area.y().clamped(each.value()) - pointer.y())))
          .ifPresent(readings::add);
    }
    readings.sort(Comparator.comparingDouble(each -> -each.value()));
    List<Crosshair.Value> values = new ArrayList<>(readings.stream().map(Reading::shown).toList());
    for (Layer layer : facet.layers()) {
      if (layer instanceof Layer.Band band && !band.name().isEmpty() && rises(band.xs())) {
        double low = value(band.xs(), band.lows(), x);
        double high = value(band.xs(), band.highs(), x);
        if (Double.isFinite(low + high)) {
          values.add(
              new Crosshair.Value(
                  band.name(),
                  shown(low) + " to " + shown(high),
                  band.ink(),
                  OptionalDouble.empty()));
        }
      }
    }
    Axis axis = area.x().axis();
    String heading =
        (facet.heading().isEmpty() ? "" : facet.heading() + "\n")
            + (axis.label().isEmpty() ? "" : axis.wording().label() + ": ")
            + axis.shown(x);
    Point top = placement.outer(area.x().at(x), area.box().y());
    return values.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Crosshair(
                top.x(), top.y(), placement.outer(0, area.box().bottom()).y(), heading, values));
  }

  /** The nearest x in view that a line has a point at, so that the figures are the model's own. */
  private double snapped(double pointer) {
    double best = area.x().value(pointer);
    double distance = Double.POSITIVE_INFINITY;
    for (Layer.Line line : lines) {
      for (double x : line.xs()) {
        double at = area.x().at(x);
        if (area.x().covers(at) && Math.abs(at - pointer) < distance) {
          distance = Math.abs(at - pointer);
          best = x;
        }
      }
    }
    return best;
  }

  private Optional<Reading> read(Layer.Line line, double x) {
    double value = value(line.xs(), line.ys(), x);
    double y = area.y().at(value);
    OptionalDouble place =
        area.y().covers(y) ? OptionalDouble.of(placement.outer(0, y).y()) : OptionalDouble.empty();
    return Double.isFinite(value)
        ? Optional.of(
            new Reading(
                line,
                value,
                new Crosshair.Value(line.name(), shown(value), line.pen().ink(), place)))
        : Optional.empty();
  }

  private String shown(double value) {
    return area.y().axis().shown(value);
  }

  /** Between two points, where the line is drawn; NaN beyond its ends. */
  private double value(double[] xs, double[] ys, double x) {
    int i = xs.length - 1;
    while (i >= 0 && xs[i] > x) {
      i--;
    }
    if (i < 0 || xs[i] == x || i == xs.length - 1) {
      return i >= 0 && xs[i] == x ? ys[i] : Double.NaN;
    }
    boolean logX = area.x().limits().log();
    Limits up = area.y().limits();
    double from = Limits.position(xs[i], logX);
    double share = (Limits.position(x, logX) - from) / (Limits.position(xs[i + 1], logX) - from);
    return up.value(
        (1 - share) * Limits.position(ys[i], up.log())
            + share * Limits.position(ys[i + 1], up.log()));
  }
}
