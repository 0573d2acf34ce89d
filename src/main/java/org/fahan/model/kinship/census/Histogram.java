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
    int[] all = values.toArray();
    long[] counts = new long[Arrays.stream(all).max().orElse(-1) + 1];
    for (int value : all) {
      counts[value]++;
    }
    return new Histogram(counts);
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
