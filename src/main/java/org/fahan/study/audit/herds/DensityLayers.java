package org.fahan.study.audit.herds;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.fahan.chart.Axis;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.model.statistics.Density;

/** How a figure is spread over surviving runs: as a curve or, if they are few, one by one. */
final class DensityLayers {
  /** A curve through fewer would show only the shape of its kernel. */
  private static final int FEWEST = 5;

  static final String TOO_FEW = "Too few runs for a curve: each mark is one. Raise Runs.";

  private DensityLayers() {}

  static boolean areTooFew(double[] values) {
    return values.length < FEWEST;
  }

  /** The values and the two ends are on the scale on which they are smoothed. */
  static List<Layer> of(
      String name, double[] values, double from, double to, DoubleUnaryOperator toAxis, Pen pen) {
    if (areTooFew(values)) {
      return List.of(
          new Layer.Points(
                  name,
                  Arrays.stream(values).map(toAxis).toArray(),
                  new double[values.length],
                  pen.ink(),
                  pen.dash() == Pen.Dash.SOLID ? Marker.DOT : Marker.TRIANGLE)
              .sized(14));
    }
    Density density = Density.of(values, from, to);
    double[] xs = Arrays.stream(density.points()).map(toAxis).toArray();
    return List.of(
        new Layer.Band("", xs, new double[xs.length], density.heights(), pen.ink()),
        new Layer.Line(name, xs, density.heights(), pen).inLegend());
  }

  /** With room under zero for marks, if there are any. */
  static Axis axis(boolean marks) {
    return marks ? Axis.of("Density").including(-0.2, 1) : Axis.of("Density").from(0);
  }
}
