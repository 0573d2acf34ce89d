package org.fahan.model.matrix;

import java.util.Optional;
import org.fahan.model.Cancellation;
import org.fahan.text.BadInput;

/**
 * Solves with sI − A, for an s above A's growth factor. Elimination without exchanges then has only
 * positive pivots, and only then. It subtracts on the diagonal alone, so small numbers keep their
 * digits and zeros stay exact.
 */
final class Resolvent {
  /** More than the rounding of a sum over all stages. */
  private static final double MARGIN = 1e-13;

  private final double[][] lu;

  private Resolvent(double[][] lu) {
    this.lu = lu;
  }

  /** Empty unless {@code shift} is above the growth factor. */
  static Optional<Resolvent> of(Matrix matrix, double shift) {
    double[][] lu = matrix.toArray();
    int n = lu.length;
    for (int k = 0; k < n; k++) {
      double[] top = lu[k];
      top[k] = shift - top[k];
      if (!(top[k] > 0)) {
        return Optional.empty();
      }
      for (int i = k + 1; i < n; i++) {
        double[] row = lu[i];
        if (row[k] != 0) {
          double factor = row[k] / top[k];
          row[k] = factor;
          for (int j = k + 1; j < n; j++) {
            row[j] += factor * top[j];
          }
        }
      }
    }
    return Optional.of(new Resolvent(lu));
  }

  /**
   * The growth factor of a matrix whose stages all lead to each other, to its last bit, by
   * bisection.
   */
  static double root(Matrix matrix, Cancellation cancellation) {
    if (matrix.size() == 1) {
      return matrix.at(0, 0);
    }
    double[] sums = Vectors.of(matrix.size(), matrix::columnSum);
    if (Vectors.min(sums) == Vectors.max(sums)) {
      return sums[0];
    }
    double[] ratios = ratios(matrix).orElse(sums);
    // Positive doubles are in the order of their bits.
    long low = Double.doubleToLongBits(Vectors.min(ratios) * (1 - MARGIN));
    long high = Double.doubleToLongBits(Vectors.max(ratios) * (1 + MARGIN));
    while (high - low > 1) {
      cancellation.check();
      long middle = low + (high - low) / 2;
      if (of(matrix, Double.longBitsToDouble(middle)).isPresent()) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Double.longBitsToDouble(low);
  }

  /**
   * The growth factor lies between the least and the most that any stage grows in a step. A short
   * projection brings these close, which saves most of the bisection.
   */
  private static Optional<double[]> ratios(Matrix matrix) {
    double[] numbers = Vectors.of(matrix.size(), stage -> 1);
    for (int step = 0; step < matrix.size() / 2; step++) {
      numbers = Vectors.shares(matrix.times(numbers));
    }
    double[] now = numbers;
    double[] next = matrix.times(now);
    return Math.min(Vectors.min(now), Vectors.min(next)) > Double.MIN_NORMAL
        ? Optional.of(Vectors.of(now.length, stage -> next[stage] / now[stage]))
        : Optional.empty();
  }

  /** For a matrix whose growth factor is 1, as near above it as rounding allows. */
  static Resolvent justAboveOne(Matrix scaled) {
    for (double gap = Math.ulp(1.0); gap < 1e-9; gap *= 2) {
      Optional<Resolvent> found = of(scaled, 1 + gap);
      if (found.isPresent()) {
        return found.get();
      }
    }
    throw tooWide();
  }

  static BadInput tooWide() {
    return new BadInput(
        "The entries multiply to numbers too large or too small to compute with. Check their powers"
            + " of ten.");
  }

  /** (sI − A)⁻¹ times a column. */
  double[] right(double[] column) {
    double[] x = column.clone();
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < i; j++) {
        x[i] += lu[i][j] * x[j];
      }
    }
    for (int i = x.length - 1; i >= 0; i--) {
      for (int j = i + 1; j < x.length; j++) {
        x[i] += lu[i][j] * x[j];
      }
      x[i] /= lu[i][i];
    }
    return x;
  }

  /** A row times (sI − A)⁻¹. */
  double[] left(double[] row) {
    double[] x = row.clone();
    for (int i = 0; i < x.length; i++) {
      x[i] /= lu[i][i];
      for (int j = i + 1; j < x.length; j++) {
        x[j] += lu[i][j] * x[i];
      }
    }
    for (int i = x.length - 1; i >= 0; i--) {
      for (int j = 0; j < i; j++) {
        x[j] += lu[i][j] * x[i];
      }
    }
    return x;
  }
}
