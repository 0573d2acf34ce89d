package org.fahan.model.kinship;

import java.util.function.BinaryOperator;
import java.util.function.Function;

/** One thing for each sex. */
public record BySex<T>(T male, T female) {
  public static <T> BySex<T> each(Function<Sex, T> make) {
    return new BySex<>(make.apply(Sex.MALE), make.apply(Sex.FEMALE));
  }

  public T of(Sex sex) {
    return sex == Sex.MALE ? male : female;
  }

  public BySex<T> merge(BySex<T> other, BinaryOperator<T> merge) {
    return each(sex -> merge.apply(of(sex), other.of(sex)));
  }
}
