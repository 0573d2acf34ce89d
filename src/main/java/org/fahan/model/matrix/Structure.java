package org.fahan.model.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.fahan.model.Cancellation;

/** Which stages lead to which. It depends only on which entries are 0, so it is exact. */
public final class Structure {
  /** Growth factors that differ by less than this share are one repeated root. */
  static final double SAME = 1e-12;

  private final boolean[][] leads;
  private final List<Part> parts = new ArrayList<>();

  /**
   * Stages that all lead to each other, their growth factor on their own, and the number that
   * divides the length of every cycle among them. A stage on no cycle is a part with both 0.
   */
  public record Part(List<Integer> stages, double root, int period) {
    int[] indices() {
      return stages.stream().mapToInt(Integer::intValue).toArray();
    }

    int first() {
      return stages.get(0);
    }
  }

  public Structure(Matrix matrix, Cancellation cancellation) {
    int n = matrix.size();
    leads = new boolean[n][n];
    int[][] steps = new int[n][];
    for (int from = 0; from < n; from++) {
      steps[from] = distances(matrix, from);
      for (int to = 0; to < n; to++) {
        leads[from][to] = steps[from][to] >= 0;
      }
    }
    for (int stage = 0; stage < n; stage++) {
      int own = stage;
      int[] stages =
          IntStream.range(0, n).filter(other -> leads[own][other] && leads[other][own]).toArray();
      if (stages[0] == stage) {
        parts.add(
            new Part(
                Arrays.stream(stages).boxed().toList(),
                Resolvent.root(matrix.among(stages), cancellation),
                period(matrix, stages, steps[stage])));
      }
    }
  }

  /** The fewest steps from a stage to each; −1 where it never leads. */
  private static int[] distances(Matrix matrix, int start) {
    int[] steps = new int[matrix.size()];
    Arrays.fill(steps, -1);
    steps[start] = 0;
    int[] queue = new int[steps.length];
    queue[0] = start;
    int end = 1;
    for (int at = 0; at < end && end < steps.length; at++) {
      for (int to = 0; to < steps.length; to++) {
        if (steps[to] < 0 && matrix.at(to, queue[at]) > 0) {
          steps[to] = steps[queue[at]] + 1;
          queue[end++] = to;
        }
      }
    }
    return steps;
  }

  private static int period(Matrix matrix, int[] stages, int[] steps) {
    int period = 0;
    for (int from : stages) {
      for (int to : stages) {
        if (matrix.at(to, from) > 0) {
          period = ArithmeticUtils.gcd(period, steps[from] + 1 - steps[to]);
        }
      }
    }
    return period;
  }

  public List<Part> parts() {
    return List.copyOf(parts);
  }

  /** In any number of steps, none included. */
  public boolean leads(int from, int to) {
    return leads[from][to];
  }

  public boolean isIrreducible() {
    return parts.size() == 1;
  }

  /** λ, the largest growth factor of any part. */
  public double lambda() {
    return parts.stream().mapToDouble(Part::root).max().orElseThrow();
  }

  /** The parts that grow by λ. */
  public List<Part> leading() {
    double least = lambda() * (1 - SAME);
    return parts.stream().filter(part -> part.root() >= least).toList();
  }

  /** The leading parts that feed another, which then grows faster than λ to the power of time. */
  public List<Part> feeding() {
    List<Part> leading = leading();
    return leading.stream()
        .filter(
            part ->
                leading.stream()
                    .anyMatch(
                        other ->
                            other.first() != part.first() && leads(part.first(), other.first())))
        .toList();
  }

  /** The steps after which the leading parts' waves repeat; 1 if they make none. */
  public long period() {
    return leading().stream()
        .mapToLong(part -> Math.max(1, part.period()))
        .reduce(1, ArithmeticUtils::lcm);
  }
}
