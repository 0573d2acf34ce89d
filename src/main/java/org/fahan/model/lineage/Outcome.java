package org.fahan.model.lineage;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A result that exists only at some settings, or the reason why it does not exist. */
public sealed interface Outcome<T> {
  /** It exists. */
  record Found<T>(T value) implements Outcome<T> {}

  /** The reason is a clause that can follow "because". */
  record None<T>(String reason) implements Outcome<T> {}

  static <T> Outcome<T> of(T value) {
    return new Found<>(value);
  }

  static <T> Outcome<T> none(String reason) {
    return new None<>(reason);
  }

  default <S> S either(Function<T, S> ifFound, Function<String, S> ifNone) {
    return this instanceof Found<T> found
        ? ifFound.apply(found.value())
        : ifNone.apply(((None<T>) this).reason());
  }

  default <S> Outcome<S> flatMap(Function<T, Outcome<S>> next) {
    return either(next, Outcome::none);
  }

  default <S> Outcome<S> map(Function<T, S> next) {
    return flatMap(value -> of(next.apply(value)));
  }

  default Optional<T> optional() {
    return either(Optional::of, reason -> Optional.empty());
  }

  /** A number read from the result, or NaN, which is a gap in a chart or table. */
  default double orNaN(ToDoubleFunction<T> number) {
    return either(number::applyAsDouble, reason -> Double.NaN);
  }
}
