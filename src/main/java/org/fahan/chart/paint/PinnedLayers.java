package org.fahan.chart.paint;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;

/** What is left of a pinned chart when it is drawn under the present one. */
final class PinnedLayers {
  static final double OPACITY = 0.32;

  /** A cloud of pale points under another only blurs it. */
  private static final int MOST_POINTS = 60;

  private PinnedLayers() {}

  /** The pinned series that differ from the present ones, if both charts have the same axes. */
  static List<Layer> of(Chart pinned, XyChart now) {
    if (!(pinned instanceof XyChart then) || !same(then.x(), now.x()) || !same(then.y(), now.y())) {
      return List.of();
    }
    return then.layers().stream()
        .filter(
            layer ->
                !layer.name().isEmpty()
                    && now.layers().stream().noneMatch(other -> same(layer, other)))
        .flatMap(PinnedLayers::faded)
        .toList();
  }

  private static boolean same(Axis a, Axis b) {
    return a.label().equals(b.label()) && a.categories().equals(b.categories());
  }

  private static boolean same(Layer a, Layer b) {
    return (a instanceof Layer.Bars m
            && b instanceof Layer.Bars n
            && Arrays.equals(m.starts(), n.starts())
            && Arrays.equals(m.values(), n.values()))
        || (a instanceof Layer.Line p
            && b instanceof Layer.Line q
            && Arrays.equals(p.xs(), q.xs())
            && Arrays.equals(p.ys(), q.ys()))
        || (a instanceof Layer.Points r
            && b instanceof Layer.Points s
            && Arrays.equals(r.xs(), s.xs())
            && Arrays.equals(r.ys(), s.ys()));
  }

  private static Stream<Layer> faded(Layer layer) {
    String name = layer.name() + " (pinned)";
    if (layer instanceof Layer.Line line && line.pen().opacity() > 0.7) {
      return Stream.of(
          new Layer.Line(name, line.xs(), line.ys(), line.pen().faded(OPACITY)).unlabelled());
    }
    if (layer instanceof Layer.Points points && points.xs().length <= MOST_POINTS) {
      return Stream.of(
          new Layer.Points(
              name,
              points.xs(),
              points.ys(),
              points.pen().faded(OPACITY),
              points.marker(),
              points.size(),
              Layer.Naming.UNLABELLED));
    }
    return layer instanceof Layer.Bars bars ? Stream.of(tops(name, bars)) : Stream.empty();
  }

  /** A stroke where each bar ended, which stays in view over a taller bar. */
  private static Layer tops(String name, Layer.Bars bars) {
    double[] along = new double[3 * bars.values().length];
    double[] values = new double[along.length];
    for (int i = 0; i < bars.values().length; i++) {
      along[3 * i] = bars.starts()[i];
      along[3 * i + 1] = bars.ends()[i];
      along[3 * i + 2] = Double.NaN;
      Arrays.fill(values, 3 * i, 3 * i + 3, bars.values()[i]);
    }
    Pen pen = Pen.of(Ink.TEXT).faded(2 * OPACITY);
    return new Layer.Line(
            name, bars.horizontal() ? values : along, bars.horizontal() ? along : values, pen)
        .unlabelled();
  }
}
