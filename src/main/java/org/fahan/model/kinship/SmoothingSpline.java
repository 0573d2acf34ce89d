package org.fahan.model.kinship;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The cubic that minimises Σ(y − g)² + λ∫g″², by Reinsch's (1967) algorithm. */
final class SmoothingSpline {
  private SmoothingSpline() {}

  /**
   * Needs three points or more. {@code smoothing} is on the scale of R's {@code spar}: λ = r ·
   * 256^(3 · spar − 1), where r is 3h³/16 for knots that are h apart.
   */
  static DoubleUnaryOperator through(double[] xs, double[] ys, double smoothing) {
    int inner = xs.length - 2;
    double spacing = (xs[inner + 1] - xs[0]) / (inner + 1);
    double lambda = 3 * StrictMath.pow(spacing, 3) / 16 * StrictMath.pow(256, 3 * smoothing - 1);
    RealMatrix q = MatrixUtils.createRealMatrix(xs.length, inner);
    RealMatrix r = MatrixUtils.createRealMatrix(inner, inner);
    for (int j = 0; j < inner; j++) {
      double before = xs[j + 1] - xs[j];
      double after = xs[j + 2] - xs[j + 1];
      q.setEntry(j, j, 1 / before);
      q.setEntry(j + 1, j, -1 / before - 1 / after);
      q.setEntry(j + 2, j, 1 / after);
      r.setEntry(j, j, (before + after) / 3);
      if (j + 1 < inner) {
        r.setEntry(j, j + 1, after / 6);
        r.setEntry(j + 1, j, after / 6);
      }
    }
    RealVector y = MatrixUtils.createRealVector(ys);
    RealVector curvature =
        new LUDecomposition(r.add(q.transpose().multiply(q).scalarMultiply(lambda)))
            .getSolver()
            .solve(q.preMultiply(y));
    double[] fitted = y.subtract(q.operate(curvature).mapMultiply(lambda)).toArray();
    return new SplineInterpolator().interpolate(xs, fitted)::value;
  }
}
