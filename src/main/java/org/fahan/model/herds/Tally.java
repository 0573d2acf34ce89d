package org.fahan.model.herds;

import java.util.Arrays;

/**
 * The distribution of any number of counts in little memory. Counts below 512 are kept exactly, and
 * larger ones in bins at most 0.4% wide, each with its exact sum. Figures of an empty tally are
 * NaN.
 */
public final class Tally {
  private static final int PRECISION = 9;

  private long[] counts = new long[0];
  private long[] sums = new long[0];
  private long count;
  private long sum;

  void add(int value) {
    int dropped = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(value) - PRECISION);
    int bin = (dropped << (PRECISION - 1)) + (value >> dropped);
    if (bin >= counts.length) {
      counts = Arrays.copyOf(counts, bin + bin / 4 + 1);
      sums = Arrays.copyOf(sums, counts.length);
    }
    counts[bin]++;
    sums[bin] += value;
    count++;
    sum += value;
  }

  Tally copy() {
    Tally copy = new Tally();
    copy.counts = counts.clone();
    copy.sums = sums.clone();
    copy.count = count;
    copy.sum = sum;
    return copy;
  }

  public long count() {
    return count;
  }

  public double mean() {
    return sum / (double) count;
  }

  /** The least value that this share of the values do not exceed. */
  public double quantile(double share) {
    long seen = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      seen += counts[bin];
      if (seen > 0 && seen >= share * count) {
        return sums[bin] / (double) counts[bin];
      }
    }
    return Double.NaN;
  }

  /** The share of the values that exceed this one. */
  public double shareAbove(double value) {
    long above = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      above += sums[bin] > value * counts[bin] ? counts[bin] : 0;
    }
    return above / (double) count;
  }

  /** The share of the values above {@code low} and up to {@code high}. */
  public double shareBetween(double low, double high) {
    return shareAbove(low) - shareAbove(high);
  }

  /** The Lorenz curve: the share of the sum that the smallest {@code share} of the values hold. */
  public double lorenz(double share) {
    double wanted = share * count;
    double held = 0;
    for (int bin = 0; bin < counts.length && wanted > 0; bin++) {
      held += wanted >= counts[bin] ? sums[bin] : sums[bin] * wanted / counts[bin];
      wanted -= counts[bin];
    }
    return held / sum;
  }

  /** Twice the area between the Lorenz curve and the diagonal. */
  public double gini() {
    double twiceArea = 0;
    double held = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      twiceArea += counts[bin] * (2 * held + sums[bin]);
      held += sums[bin];
    }
    return 1 - twiceArea / count / sum;
  }
}
