package org.fahan.model.kinship.census;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How many times each whole number from zero up was seen. */
public final class Histogram {
  private final long[] counts;

  private Histogram(long[] counts) {
    this.counts = counts;
  }

  static Histogram of(IntStream values) {
    Tally tally = new Tally();
    values.forEach(tally::add);
    return tally.histogram();
  }

  /** Counts values as they come. */
  static final class Tally {
    private long[] counts = new long[1];
    private int length;

    void add(int value) {
      if (value >= counts.length) {
        counts = Arrays.copyOf(counts, 2 * value);
      }
      counts[value]++;
      length = Math.max(length, value + 1);
    }

    Histogram histogram() {
      return new Histogram(Arrays.copyOf(counts, length));
    }
  }

  Histogram plus(Histogram other) {
    long[] sum = new long[Math.max(counts.length, other.counts.length)];
    Arrays.setAll(sum, value -> count(value) + other.count(value));
    return new Histogram(sum);
  }

  /** One more than the largest value seen. */
  public int length() {
    return counts.length;
  }

  public long count(int value) {
    return value < counts.length ? counts[value] : 0;
  }

  /** How many were at least {@code from} and below {@code to}. */
  public long count(int from, int to) {
    return Arrays.stream(counts, Math.min(from, length()), Math.min(to, length())).sum();
  }

  public long total() {
    return count(0, length());
  }

  /** The least value that this share of the observations do not exceed. */
  public int quantile(double share) {
    double wanted = share * total();
    int value = 0;
    for (long seen = count(0); seen < wanted; seen += count(value)) {
      value++;
    }
    return value;
  }

  /** NaN if it is empty. */
  public double variance() {
    double mean = moment(1);
    return moment(2) - mean * mean;
  }

  private double moment(int power) {
    return IntStream.range(0, length())
            .mapToDouble(value -> counts[value] * StrictMath.pow(value, power))
            .sum()
        / total();
  }
}
