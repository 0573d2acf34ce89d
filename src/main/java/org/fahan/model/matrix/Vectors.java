package org.fahan.model.matrix;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Numbers by stage. */
public final class Vectors {
  private Vectors() {}

  public static double[] of(int size, IntToDoubleFunction value) {
    double[] vector = new double[size];
    Arrays.setAll(vector, value);
    return vector;
  }

  public static double sum(double[] vector) {
    double sum = 0;
    for (double each : vector) {
      sum += each;
    }
    return sum;
  }

  public static double max(double[] vector) {
    double max = Double.NEGATIVE_INFINITY;
    for (double each : vector) {
      max = Math.max(max, each);
    }
    return max;
  }

  public static double min(double[] vector) {
    double min = Double.POSITIVE_INFINITY;
    for (double each : vector) {
      min = Math.min(min, each);
    }
    return min;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double[] over(double[] vector, double divisor) {
    return of(vector.length, i -> vector[i] / divisor);
  }

  public static double[] shares(double[] vector) {
    return over(vector, sum(vector));
  }
}
