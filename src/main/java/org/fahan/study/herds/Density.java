package org.fahan.study.herds;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;

/** A Gaussian kernel density estimate, with Silverman's bandwidth. */
final class Density {
  private static final int POINTS = 200;

  private Density() {}

  /**
   * The curve between two ends; values are first binned, so that many cost little more than few.
   */
  static Layer.Line line(
      String name, double[] values, double from, double to, DoubleUnaryOperator toAxis, Pen pen) {
    double step = (to - from) / POINTS;
    double[] shares = new double[POINTS + 1];
    for (double value : values) {
      shares[(int) Math.max(0, Math.min(POINTS, Math.round((value - from) / step)))] +=
          1.0 / values.length;
    }
    double width =
        Math.max(
            2 * step, 0.9 * Math.sqrt(StatUtils.variance(values)) * Math.pow(values.length, -0.2));
    double[] kernel = new double[POINTS + 1];
    Arrays.setAll(
        kernel,
        apart ->
            StrictMath.exp(-0.5 * Math.pow(apart * step / width, 2))
                / (width * Math.sqrt(2 * Math.PI)));
    double[] xs = new double[POINTS + 1];
    double[] ys = new double[POINTS + 1];
    for (int i = 0; i <= POINTS; i++) {
      xs[i] = toAxis.applyAsDouble(from + i * step);
      for (int bin = 0; bin <= POINTS; bin++) {
        ys[i] += shares[bin] * kernel[Math.abs(i - bin)];
      }
    }
    return new Layer.Line(name, xs, ys, pen).inLegend();
  }

  /** The area under a curve. */
  static Layer shade(Layer.Line curve) {
    return new Layer.Band(
        "", curve.xs(), new double[curve.xs().length], curve.ys(), curve.pen().ink());
  }
}
