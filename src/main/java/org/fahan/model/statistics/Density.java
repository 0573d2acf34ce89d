package org.fahan.model.statistics;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.fahan.text.Internal;

/** A Gaussian kernel density estimate, with Silverman's bandwidth, at evenly spaced points. */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Charts take the arrays as they are.
public record Density(double[] points, double[] heights) {
  private static final int STEPS = 200;

  /**
   * The curve between two ends; values are first binned, so that many cost little more than few.
   */
  public static Density of(double[] values, double from, double to) {
    double step = (to - from) / STEPS;
    double[] shares = new double[STEPS + 1];
    for (double value : values) {
      shares[(int) Math.max(0, Math.min(STEPS, Math.round((value - from) / step)))] +=
          1.0 / values.length;
    }
    double width =
        Math.max(
            2 * step,
            0.9 * Math.sqrt(StatUtils.variance(values)) * StrictMath.pow(values.length, -0.2));
    double[] kernel = new double[STEPS + 1];
    Arrays.setAll(
        kernel,
        apart ->
            StrictMath.exp(-0.5 * StrictMath.pow(apart * step / width, 2))
                / (width * Math.sqrt(2 * Math.PI)));
    double[] points = new double[STEPS + 1];
    double[] heights = new double[STEPS + 1];
    for (int i = 0; i <= STEPS; i++) {
      points[i] = from + i * step;
      for (int bin = 0; bin <= STEPS; bin++) {
        heights[i] += shares[bin] * kernel[Math.abs(i - bin)];
      }
    }
    return new Density(points, heights);
  }
}
