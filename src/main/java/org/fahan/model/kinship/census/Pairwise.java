package org.fahan.model.kinship.census;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** Merges two lists of the same length, place by place. */
final class Pairwise {
  private Pairwise() {}

  static <T> List<T> merge(List<T> one, List<T> other, BinaryOperator<T> merge) {
    return IntStream.range(0, one.size())
        .mapToObj(i -> merge.apply(one.get(i), other.get(i)))
        .toList();
  }
}
