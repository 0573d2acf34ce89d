package org.fahan.study.rendille;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** Arrays for charts. */
public final class Series {
  private Series() {}

  /** The values at 0, 1 … {@code last}. */
  public static double[] upTo(int last, IntToDoubleFunction value) {
    double[] values = new double[last + 1];
    Arrays.setAll(values, value);
    return values;
  }

  /** Evenly spaced values, both ends included. */
  public static double[] evenly(double from, double to, int count) {
    return upTo(count - 1, i -> i == count - 1 ? to : from + (to - from) * i / (count - 1));
  }

  public static double[] at(double[] xs, DoubleUnaryOperator value) {
    return upTo(xs.length - 1, i -> value.applyAsDouble(xs[i]));
  }

  public static <T> double[] of(List<T> items, ToDoubleFunction<T> value) {
    return upTo(items.size() - 1, i -> value.applyAsDouble(items.get(i)));
  }
}
