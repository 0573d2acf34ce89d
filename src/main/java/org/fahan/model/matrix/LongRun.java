package org.fahan.model.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fahan.model.Cancellation;
import org.fahan.model.matrix.Result.Gap;

/** λ, its eigenvectors and its slopes. */
public final class LongRun {
  private static final int ITERATIONS = 8;

  private final Matrix matrix;
  private final Structure structure;
  private final double lambda;
  private final List<Mode> modes = new ArrayList<>();
  private final double[] limits;

  /** The eigenvectors of one leading part: w sums to 1, and v·w = 1. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  record Mode(double[] w, double[] v) {
    /**
     * By inverse iteration from the part itself, which keeps the stages that it cannot reach at
     * exactly 0.
     */
    static Mode of(Resolvent resolvent, double[] start) {
      double[] w = start;
      double[] v = start;
      for (int i = 0; i < ITERATIONS; i++) {
        w = Vectors.shares(resolvent.right(w));
        v = Vectors.shares(resolvent.left(v));
      }
      v = Vectors.over(v, Vectors.dot(v, w));
      if (!Double.isFinite(Vectors.sum(v))) {
        throw Resolvent.tooWide();
      }
      return new Mode(w, v);
    }
  }

  public LongRun(Matrix matrix, Cancellation cancellation) {
    this.matrix = matrix;
    structure = new Structure(matrix, cancellation);
    lambda = structure.lambda();
    int n = matrix.size();
    limits = new double[n];
    if (lambda == 0) {
      return;
    }
    List<Structure.Part> feeding = structure.feeding();
    Arrays.setAll(
        limits,
        stage ->
            feeding.stream().anyMatch(part -> structure.leads(stage, part.first()))
                ? Double.POSITIVE_INFINITY
                : 0);
    Resolvent bounded =
        Resolvent.justAboveOne(
            Matrix.of(
                n, (row, column) -> limits[column] == 0 ? matrix.at(row, column) / lambda : 0));
    for (Structure.Part part : structure.leading()) {
      if (!feeding.contains(part)) {
        Mode mode = Mode.of(bounded, Vectors.of(n, stage -> part.stages().contains(stage) ? 1 : 0));
        modes.add(mode);
        Arrays.setAll(limits, stage -> limits[stage] + mode.v()[stage]);
      }
    }
  }

  public Matrix matrix() {
    return matrix;
  }

  public Structure structure() {
    return structure;
  }

  public double lambda() {
    return lambda;
  }

  /** The stable share of each stage. */
  public Result<double[]> stable() {
    return modes.size() == 1
        ? Result.of(modes.get(0).w().clone())
        : Result.none(lambda == 0 ? Gap.EXTINCT : Gap.SEPARATE);
  }

  /** Reproductive values, with v·w = 1. */
  public Result<double[]> values() {
    return isBounded() ? stable().map(w -> modes.get(0).v().clone()) : Result.none(Gap.CHAINED);
  }

  /** The slope of λ in each entry, zeros included. */
  public Result<Matrix> sensitivities() {
    if (lambda > 0 && structure.leading().size() > 1) {
      return Result.none(Gap.KINKED);
    }
    return values()
        .map(v -> Matrix.of(v.length, (row, column) -> v[row] * modes.get(0).w()[column]));
  }

  /** The relative change in λ for a relative change in each entry. They sum to 1. */
  public Result<Matrix> elasticities() {
    return sensitivities()
        .map(
            slopes ->
                Matrix.of(
                    slopes.size(),
                    (row, column) -> slopes.at(row, column) * matrix.at(row, column) / lambda));
  }

  /** Keyfitz's Δ: the share who would have to change stage to be in the stable structure. */
  public Result<Double> distance(double[] numbers) {
    double[] shares = Vectors.shares(numbers);
    return stable()
        .map(w -> Vectors.sum(Vectors.of(w.length, i -> Math.abs(shares[i] - w[i]))) / 2);
  }

  /**
   * What one in each stage comes to in the long run, over λ to the power of time and averaged over
   * any waves. It may be infinite.
   */
  double[] limits() {
    return limits.clone();
  }

  boolean isBounded() {
    return Double.isFinite(Vectors.max(limits));
  }
}
