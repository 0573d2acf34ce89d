package org.fahan.model.matrix;

import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import org.apache.commons.rng.UniformRandomProvider;

/** How often each of several matrices comes. The weights have a mean of 1. */
public record Odds(List<Double> weights) {
  public static Odds equal(int count) {
    return new Odds(Collections.nCopies(count, 1.0));
  }

  public static Odds of(List<Double> shares) {
    double mean = shares.stream().mapToDouble(each -> each).average().orElseThrow();
    return shares.stream().distinct().count() == 1
        ? equal(shares.size())
        : new Odds(shares.stream().map(each -> each / mean).toList());
  }

  public boolean isEqual() {
    return weights.stream().allMatch(weight -> weight == 1);
  }

  public Matrix mean(List<Matrix> all) {
    return Matrix.of(
        all.get(0).size(),
        (row, column) -> {
          double sum = 0;
          for (int k = 0; k < all.size(); k++) {
            sum += weights.get(k) * all.get(k).at(row, column);
          }
          return sum / all.size();
        });
  }

  /** Equal odds draw a whole number, on which stored seeds depend. */
  ToIntFunction<UniformRandomProvider> draw() {
    int count = weights.size();
    if (isEqual()) {
      return random -> random.nextInt(count);
    }
    return random -> {
      double left = count * random.nextDouble();
      int k = 0;
      while (k < count - 1 && left >= weights.get(k)) {
        left -= weights.get(k++);
      }
      return k;
    };
  }
}
