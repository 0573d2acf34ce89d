package org.fahan.model.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.fahan.model.Cancellation;

/**
 * The extremes over r > 1 of (r − 1) times a column sum of (rI − A/λ)⁻¹. A grid in ln(r − 1) finds
 * every hump, and the best are refined.
 */
final class Kreiss {
  private static final double FROM = -19;
  private static final double STEP = 0.6;
  private static final int POINTS = 56;
  private static final int MOST_REFINED = 4;

  /** No hump rises above its nearest point of the grid by more than this share. */
  private static final double NEAR = 0.05;

  private final Matrix scaled;
  private final Cancellation cancellation;
  private final double[][] grid = new double[POINTS][];

  private record Hump(int point, int stage, double height) {}

  Kreiss(LongRun longRun, Cancellation cancellation) {
    this.cancellation = cancellation;
    Matrix matrix = longRun.matrix();
    scaled = Matrix.of(matrix.size(), (row, column) -> matrix.at(row, column) / longRun.lambda());
    Arrays.setAll(grid, point -> sums(FROM + STEP * point));
  }

  private double[] sums(double log) {
    cancellation.check();
    double r = 1 + StrictMath.exp(log);
    return Resolvent.of(scaled, r)
        .orElseThrow(Resolvent::tooWide)
        .left(Vectors.of(scaled.size(), stage -> r - 1));
  }

  /**
   * The upper bound for the sign 1 and the lower for −1. The sums tend to {@code limit} as r falls
   * to 1, and to 1 as it grows.
   */
  double bound(int sign, double limit) {
    double best = Math.max(sign, sign * limit);
    List<Hump> humps = new ArrayList<>();
    for (int point = 1; point < POINTS - 1; point++) {
      for (int stage = 0; stage < scaled.size(); stage++) {
        double height = sign * grid[point][stage];
        // Near r = 1 the last bit of λ makes humps of its own.
        double noise =
            Math.abs(height) * scaled.size() * 1e-15 / StrictMath.exp(FROM + STEP * point);
        if (height >= sign * grid[point - 1][stage]
            && height >= sign * grid[point + 1][stage]
            && Math.abs(height - sign * limit) > noise) {
          humps.add(new Hump(point, stage, height));
        }
      }
    }
    humps.sort(Comparator.comparingDouble(Hump::height).reversed());
    for (Hump hump : humps.subList(0, Math.min(MOST_REFINED, humps.size()))) {
      if (hump.height() + NEAR * Math.abs(hump.height()) > best) {
        best = Math.max(best, top(hump, sign));
      }
    }
    return sign * best + 0.0;
  }

  private double top(Hump hump, int sign) {
    double at = FROM + STEP * hump.point();
    return new BrentOptimizer(1e-10, 1e-6)
        .optimize(
            new MaxEval(500),
            new UnivariateObjectiveFunction(log -> sign * sums(log)[hump.stage()]),
            GoalType.MAXIMIZE,
            new SearchInterval(at - STEP, at + STEP, at))
        .getValue();
  }
}
