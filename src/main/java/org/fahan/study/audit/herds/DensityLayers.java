package org.fahan.study.audit.herds;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.model.statistics.Density;

/** A density as a curve, and the area under it. */
final class DensityLayers {
  private DensityLayers() {}

  static Layer.Line line(String name, Density density, DoubleUnaryOperator toAxis, Pen pen) {
    return new Layer.Line(
            name, Arrays.stream(density.points()).map(toAxis).toArray(), density.heights(), pen)
        .inLegend();
  }

  static Layer shade(Layer.Line curve) {
    return new Layer.Band(
        "", curve.xs(), new double[curve.xs().length], curve.ys(), curve.pen().ink());
  }
}
