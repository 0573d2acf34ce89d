package org.fahan.study;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fahan.model.statistics.Interval;
import org.fahan.text.Format;
import org.fahan.text.Numbers;

/** The value of a measure, or why it has none. */
public sealed interface Reading {
  /** A finite number with its 95% interval, which is the number itself when nothing is random. */
  record Value(double value, double low, double high) implements Reading {}

  /** Not defined at these settings. */
  record Undefined(String reason) implements Reading {}

  static Reading of(double value) {
    return of(value, value, value);
  }

  static Reading of(double value, double low, double high) {
    if (!Double.isFinite(value)) {
      return new Undefined("it has no finite value at these settings");
    }
    return Double.isFinite(low) && Double.isFinite(high)
        ? new Value(value, low, high)
        : new Value(value, value, value);
  }

  static Reading of(Interval interval) {
    return of(interval.value(), interval.low(), interval.high());
  }

  static Reading of(OptionalDouble value, String reasonIfEmpty) {
    return value.isPresent() ? of(value.getAsDouble()) : new Undefined(reasonIfEmpty);
  }

  default OptionalDouble number() {
    return this instanceof Value defined
        ? OptionalDouble.of(defined.value())
        : OptionalDouble.empty();
  }

  default String shown(Format format) {
    return this instanceof Value defined ? format.apply(defined.value()) : Numbers.NOT_DEFINED;
  }

  /** The interval, or why there is no value; empty for an exact number. */
  default Optional<String> remark(Format format) {
    if (this instanceof Value value && value.low() < value.high()) {
      return Optional.of(
          "95% interval " + format.apply(value.low()) + " to " + format.apply(value.high()));
    }
    return this instanceof Undefined undefined && !undefined.reason().isEmpty()
        ? Optional.of(undefined.reason())
        : Optional.empty();
  }
}
