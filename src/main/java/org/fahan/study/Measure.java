package org.fahan.study;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.fahan.text.Format;

/**
 * One number read from a study's main result: a JSON field, a sweep column, a lesson's figure.
 * Where it measures growth, a sweep marks the value at which there is none.
 */
public record Measure<R>(
    String id, String name, Format format, Function<R, Reading> read, OptionalDouble noGrowth) {
  public Measure(String id, String name, Format format, Function<R, Reading> read) {
    this(id, name, format, read, OptionalDouble.empty());
  }

  /** 1 for a factor such as r*, and 0 for a rate. */
  public Measure<R> noGrowthAt(double value) {
    return new Measure<>(id, name, format, read, OptionalDouble.of(value));
  }
}
