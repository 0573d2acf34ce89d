package org.fahan.model.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.fahan.model.Cancellation;
import org.fahan.model.RandomStreams;
import org.fahan.model.statistics.Interval;

/**
 * Many futures of one start, in each of which every step draws one of the matrices. Numbers are
 * never rounded.
 */
public final class Futures {
  private static final int KEPT = 30;

  private final int[] fallen;
  private final List<double[]> samples = new ArrayList<>();
  private final int paths;

  /**
   * What is asked: whether the total with these weights has been strictly below the threshold
   * within so many steps.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  public record Question(double[] start, double[] weights, double threshold, int steps) {}

  public Futures(
      List<Matrix> years,
      Odds odds,
      Question question,
      int paths,
      long seed,
      Cancellation cancellation) {
    this.paths = paths;
    fallen = new int[question.steps() + 1];
    List<Sparse> steps = years.stream().map(year -> new Sparse(year, 1)).toList();
    ToIntFunction<UniformRandomProvider> draw = odds.draw();
    for (int path = 0; path < paths; path++) {
      cancellation.check();
      UniformRandomProvider random = RandomStreams.forRun(seed, 1L + path);
      double[] numbers = question.start();
      double[] totals = new double[fallen.length];
      totals[0] = Vectors.dot(question.weights(), numbers);
      boolean below = false;
      for (int step = 1; step < fallen.length; step++) {
        numbers = steps.get(draw.applyAsInt(random)).times(numbers);
        totals[step] = Vectors.dot(question.weights(), numbers);
        below |= totals[step] < question.threshold();
        fallen[step] += below ? 1 : 0;
      }
      if (path < KEPT) {
        samples.add(totals);
      }
    }
  }

  public int paths() {
    return paths;
  }

  public int steps() {
    return fallen.length - 1;
  }

  /** The chance of having been below the threshold after any step up to this one. */
  public Interval chance(int step) {
    return Interval.ofShare(fallen[step], paths);
  }

  /** The weighted totals of the first few futures. */
  public List<double[]> samples() {
    return List.copyOf(samples);
  }
}
