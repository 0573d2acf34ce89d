package org.fahan.model.matrix;

import java.util.ArrayList;
import java.util.List;

/** The numbers in each stage, step by step. It ends early if they pass {@link #LARGEST}. */
public final class Projection {
  public static final double LARGEST = 1e100;

  private final List<double[]> numbers = new ArrayList<>();

  public Projection(Matrix matrix, double[] start, int steps) {
    numbers.add(start.clone());
    while (steps() < steps && total(steps()) < LARGEST) {
      numbers.add(matrix.times(numbers.get(steps())));
    }
  }

  public int steps() {
    return numbers.size() - 1;
  }

  public double[] at(int step) {
    return numbers.get(step).clone();
  }

  public double in(int stage, int step) {
    return numbers.get(step)[stage];
  }

  public double total(int step) {
    return Vectors.sum(numbers.get(step));
  }
}
