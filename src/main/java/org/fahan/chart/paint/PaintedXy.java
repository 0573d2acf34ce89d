package org.fahan.chart.paint;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fahan.chart.Pick;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Point;

/** A painted {@link XyChart}, which hands the pointer to the plot or inset that it is on. */
record PaintedXy(
    List<PlotReader> plots,
    List<PlotReader> insets,
    Painted sketch,
    View.Hold hold,
    ShownAxes shown,
    boolean equalScales,
    Optional<Point> dot)
    implements Painted {
  @Override
  public Optional<View.Hold> axes() {
    return Optional.of(hold);
  }

  @Override
  public Optional<ShownAxes> shownAxes() {
    return Optional.of(shown);
  }

  @Override
  public Optional<Pick> pickAt(double x, double y) {
    return under(x, y).pickAt(x, y);
  }

  @Override
  public Optional<Tip> tipAt(double x, double y) {
    return under(x, y).tipAt(x, y);
  }

  @Override
  public Optional<Crosshair> crosshairAt(double x, double y) {
    return equalScales ? Optional.empty() : nearest(x, y).crosshairAt(x, y);
  }

  @Override
  public Optional<String> labelAt(double x, double y) {
    return sketch.labelAt(x, y);
  }

  @Override
  public List<String> labels() {
    return sketch.labels();
  }

  @Override
  public Optional<Box> plotNear(double x, double y) {
    return Optional.of(nearest(x, y).box());
  }

  private PlotReader under(double x, double y) {
    return insets.stream()
        .filter(inset -> inset.box().contains(x, y))
        .findFirst()
        .orElseGet(() -> nearest(x, y));
  }

  private PlotReader nearest(double x, double y) {
    return plots.stream()
        .min(Comparator.comparingDouble(plot -> plot.box().distance(x, y)))
        .orElseThrow();
  }
}
