package org.fahan.model.matrix;

import java.util.List;

/** A matrix as its arrows alone, for the many steps of a long projection. */
final class Sparse {
  private final int[] rows;
  private final int[] columns;
  private final double[] values;

  Sparse(Matrix matrix, double divisor) {
    List<Place> arrows = matrix.arrows();
    rows = arrows.stream().mapToInt(Place::row).toArray();
    columns = arrows.stream().mapToInt(Place::column).toArray();
    values = arrows.stream().mapToDouble(place -> matrix.at(place) / divisor).toArray();
  }

  int arrows() {
    return values.length;
  }

  double[] times(double[] numbers) {
    return product(numbers, columns, rows);
  }

  /** A row of weights times the matrix. */
  double[] after(double[] weights) {
    return product(weights, rows, columns);
  }

  private double[] product(double[] vector, int[] from, int[] to) {
    double[] next = new double[vector.length];
    for (int i = 0; i < values.length; i++) {
      next[to[i]] += values[i] * vector[from[i]];
    }
    return next;
  }
}
