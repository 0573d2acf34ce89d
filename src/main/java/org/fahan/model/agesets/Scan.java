package org.fahan.model.agesets;

import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** A function sampled over an interval. It may be NaN in places, where a survey is impossible. */
final class Scan {
  private static final int EDGE_BISECTIONS = 24;
  private static final int REFINEMENTS = 10;
  private static final int MOST_EVALUATIONS = 1000;
  private static final double ACCURACY = 1e-10;

  private final DoubleUnaryOperator function;
  private final NavigableMap<Double, Double> samples = new TreeMap<>();

  private Scan(DoubleUnaryOperator function) {
    this.function = function;
  }

  /** Samples evenly, and closes in on each point where the function stops being defined. */
  static Scan of(DoubleUnaryOperator function, double from, double to, int intervals) {
    Scan scan = new Scan(function);
    double before = from;
    boolean wasDefined = scan.sample(from);
    for (int i = 1; i <= intervals; i++) {
      double x = i == intervals ? to : from + (to - from) * i / intervals;
      boolean defined = scan.sample(x);
      if (defined != wasDefined) {
        scan.closeIn(defined ? x : before, defined ? before : x);
      }
      before = x;
      wasDefined = defined;
    }
    return scan;
  }

  private boolean sample(double x) {
    return Double.isFinite(samples.computeIfAbsent(x, function::applyAsDouble));
  }

  private void closeIn(double defined, double undefined) {
    double inside = defined;
    double outside = undefined;
    for (int i = 0; i < EDGE_BISECTIONS; i++) {
      double middle = (inside + outside) / 2;
      if (sample(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
  }

  /** A point at which the function has this value: the lowest of those that the samples bracket. */
  OptionalDouble solve(double target) {
    OptionalDouble root = bracketedRoot(target);
    for (int i = 0; i < REFINEMENTS && root.isEmpty(); i++) {
      refineNear(target);
      root = bracketedRoot(target);
    }
    return root;
  }

  /** A peak or trough between two samples may just reach the target. */
  private void refineNear(double target) {
    samples.entrySet().stream()
        .filter(sample -> Double.isFinite(sample.getValue()))
        .min(Comparator.comparingDouble(sample -> Math.abs(sample.getValue() - target)))
        .map(Map.Entry::getKey)
        .ifPresent(
            nearest ->
                Stream.of(samples.lowerKey(nearest), samples.higherKey(nearest))
                    .filter(Objects::nonNull)
                    .forEach(neighbour -> sample((nearest + neighbour) / 2)));
  }

  private OptionalDouble bracketedRoot(double target) {
    double before = Double.NaN;
    double missBefore = Double.NaN;
    for (Map.Entry<Double, Double> sample : samples.entrySet()) {
      double miss = sample.getValue() - target;
      if (Math.abs(miss) < ACCURACY) {
        return OptionalDouble.of(sample.getKey());
      }
      if (miss * missBefore < 0) {
        // The solver stops at a gap inside the bracket, and the check below then rejects it.
        double root =
            new BrentSolver(ACCURACY)
                .solve(
                    MOST_EVALUATIONS,
                    x -> zeroInAGap(function.applyAsDouble(x) - target),
                    before,
                    sample.getKey());
        if (Math.abs(function.applyAsDouble(root) - target) < Math.sqrt(ACCURACY)) {
          return OptionalDouble.of(root);
        }
      }
      before = sample.getKey();
      missBefore = miss;
    }
    return OptionalDouble.empty();
  }

  private static double zeroInAGap(double miss) {
    return Double.isFinite(miss) ? miss : 0;
  }
}
