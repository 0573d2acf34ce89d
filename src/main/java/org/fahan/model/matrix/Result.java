package org.fahan.model.matrix;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A value that only some matrices have, or why this one has none. */
public record Result<T>(Optional<T> value, Gap gap) {
  /** Why a result does not exist. */
  public enum Gap {
    NONE(""),
    EXTINCT("no stage leads back to itself, so λ is 0 and nobody is left"),
    SEPARATE("separate parts grow equally fast, so the long run depends on the start"),
    CHAINED("one part feeds another that grows equally fast, so numbers outrun λ without limit"),
    KINKED("λ is a repeated root, so it has no single slope"),
    WAVES("the waves never fade, so numbers have no limit"),
    AT_ONCE("every other root is 0, so a disturbance vanishes in a few steps"),
    IMMORTAL("some breeders never die, so a lifetime's offspring are infinite"),
    NO_BIRTHS("no marked births lead to further births"),
    OUTLASTED("λ is set by survivors, not by births"),
    WITHIN_STEP(
        "a step is a fahan, a generation of men, and some women are born and bear within one"),
    ONE_MATRIX("there is only one matrix"),
    WIPED_OUT("some run of years leaves nobody alive");

    private final String reason;

    Gap(String reason) {
      this.reason = reason;
    }

    /** A clause that can follow "because". */
    public String reason() {
      return reason;
    }
  }

  public static <T> Result<T> of(T value) {
    return new Result<>(Optional.of(value), Gap.NONE);
  }

  public static <T> Result<T> none(Gap gap) {
    return new Result<>(Optional.empty(), gap);
  }

  public <S> Result<S> then(Function<T, Result<S>> next) {
    return value.map(next).orElseGet(() -> none(gap));
  }

  public <S> Result<S> map(Function<T, S> next) {
    return new Result<>(value.map(next), gap);
  }

  /** NaN is a gap in a chart or a table. */
  public double orNaN(ToDoubleFunction<T> number) {
    return value.map(number::applyAsDouble).orElse(Double.NaN);
  }
}
