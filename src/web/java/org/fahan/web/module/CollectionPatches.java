package org.fahan.web.module;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Mends two faults of TeaVM 0.16: {@code distinct} forgets what it has seen between the parts of a
 * {@code flatMap} or {@code concat}, and {@code previousSetBit} reads past the end of a full set.
 */
public final class CollectionPatches {
  private CollectionPatches() {}

  @Replaces(named = "java.util.stream.impl.SimpleStreamImpl", instance = true)
  public static <T> Stream<T> distinct(Stream<T> stream) {
    Set<T> seen = new HashSet<>();
    return stream.filter(seen::add);
  }

  @Replaces(named = "java.util.stream.intimpl.SimpleIntStreamImpl", instance = true)
  public static IntStream distinct(IntStream stream) {
    Set<Integer> seen = new HashSet<>();
    return stream.filter(seen::add);
  }

  @Replaces(named = "java.util.stream.longimpl.SimpleLongStreamImpl", instance = true)
  public static LongStream distinct(LongStream stream) {
    Set<Long> seen = new HashSet<>();
    return stream.filter(seen::add);
  }

  @Replaces(named = "java.util.stream.doubleimpl.SimpleDoubleStreamImpl", instance = true)
  public static DoubleStream distinct(DoubleStream stream) {
    Set<Double> seen = new HashSet<>();
    return stream.filter(seen::add);
  }

  @Replaces(value = BitSet.class, instance = true)
  public static int previousSetBit(BitSet bits, int from) {
    int at = Math.min(from, bits.length() - 1);
    while (at >= 0 && !bits.get(at)) {
      at--;
    }
    return at;
  }
}
