package org.fahan.model.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fahan.model.Cancellation;
import org.fahan.model.RandomStreams;
import org.fahan.model.matrix.Result.Gap;
import org.fahan.model.statistics.Interval;

/** The mean logarithm of growth when each step draws one of several matrices, independently. */
public record StochasticGrowth(Result<Interval> simulated, Result<Double> tuljapurkar) {
  private static final int BATCHES = 20;
  private static final int LONGEST_BATCH = 2000;
  private static final int SHORTEST_BATCH = 100;
  private static final int PRODUCTS_A_BATCH = 2_000_000;

  /** {@code mean} is the long run of the matrices' mean. */
  public static StochasticGrowth of(
      List<Matrix> years, Odds odds, LongRun mean, long seed, Cancellation cancellation) {
    if (years.size() < 2) {
      return new StochasticGrowth(Result.none(Gap.ONE_MATRIX), Result.none(Gap.ONE_MATRIX));
    }
    return new StochasticGrowth(
        simulate(years, odds, mean, seed, cancellation), approximate(years, odds, mean));
  }

  /** ln λ − τ²/(2λ²), with the variance over k matrices divided by k. */
  private static Result<Double> approximate(List<Matrix> years, Odds odds, LongRun mean) {
    return mean.sensitivities()
        .then(
            slopes ->
                mean.values()
                    .then(
                        v ->
                            mean.stable()
                                .map(
                                    w -> {
                                      double variance =
                                          IntStream.range(0, years.size())
                                                  .mapToDouble(
                                                      k -> {
                                                        double off =
                                                            Vectors.dot(v, years.get(k).times(w))
                                                                    / mean.lambda()
                                                                - 1;
                                                        return odds.weights().get(k) * off * off;
                                                      })
                                                  .sum()
                                              / years.size();
                                      return StrictMath.log(mean.lambda()) - variance / 2;
                                    })));
  }

  /**
   * One long path, whose batches give the interval. Any positive weights measure the same rate, and
   * reproductive values measure it with the least noise. Each step is scored by its mean over all
   * the matrices, which removes most of the rest.
   */
  private static Result<Interval> simulate(
      List<Matrix> years, Odds odds, LongRun mean, long seed, Cancellation cancellation) {
    int n = mean.matrix().size();
    double[] weights =
        mean.values().value().filter(v -> Vectors.min(v) > 0).orElse(Vectors.of(n, stage -> 1));
    List<Sparse> steps = years.stream().map(year -> new Sparse(year, 1)).toList();
    List<double[]> gains = steps.stream().map(step -> step.after(weights)).toList();
    int length =
        Math.max(
            SHORTEST_BATCH,
            Math.min(
                LONGEST_BATCH,
                PRODUCTS_A_BATCH / (steps.get(0).arrows() + years.size() * (n + 20))));
    UniformRandomProvider random = RandomStreams.forRun(seed, 0);
    double[] numbers = Vectors.of(n, stage -> 1 / Vectors.sum(weights));
    ToIntFunction<UniformRandomProvider> draw = odds.draw();
    double[] batches = new double[1 + BATCHES];
    for (int step = 0; step < batches.length * length; step++) {
      cancellation.check();
      for (int k = 0; k < gains.size(); k++) {
        batches[step / length] +=
            odds.weights().get(k)
                * StrictMath.log(Vectors.dot(gains.get(k), numbers))
                / (length * years.size());
      }
      if (!Double.isFinite(batches[step / length])) {
        return Result.none(Gap.WIPED_OUT);
      }
      numbers = steps.get(draw.applyAsInt(random)).times(numbers);
      numbers = Vectors.over(numbers, Vectors.dot(weights, numbers));
    }
    // The first batch only forgets the start.
    Interval normal = Interval.ofMean(Arrays.copyOfRange(batches, 1, batches.length));
    return Result.of(
        Interval.around(normal.value(), normal.margin() / Interval.Z * Interval.student(BATCHES)));
  }
}
