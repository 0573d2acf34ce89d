package org.fahan.model.matrix;

import java.util.Arrays;
import java.util.List;
import org.fahan.model.Cancellation;
import org.fahan.model.matrix.Result.Gap;

/** What follows from telling births from survival: A = U + F. */
public final class Lifetimes {
  /** Nearer to λ = 1 than this, ln R₀ / ln λ is lost to rounding, and its limit is used. */
  private static final double STEADY = 1e-8;

  private final LongRun longRun;
  private final Matrix births;
  private final Matrix survival;
  private final Result<Double> netReproduction;
  private final double[] lifeExpectancy;

  /** {@code shares} holds the part of each entry that is births, usually 0 or 1. */
  public Lifetimes(LongRun longRun, Matrix shares, Cancellation cancellation) {
    this.longRun = longRun;
    Matrix matrix = longRun.matrix();
    births =
        Matrix.of(matrix.size(), (row, column) -> matrix.at(row, column) * shares.at(row, column));
    survival =
        Matrix.of(matrix.size(), (row, column) -> matrix.at(row, column) - births.at(row, column));
    Structure lives = new Structure(survival, cancellation);
    List<Integer> immortal =
        lives.parts().stream()
            .filter(part -> part.root() >= 1 - Structure.SAME)
            .map(Structure.Part::first)
            .toList();
    boolean[] endless = new boolean[matrix.size()];
    for (int stage = 0; stage < endless.length; stage++) {
      for (int other : immortal) {
        endless[stage] |= lives.leads(stage, other);
      }
    }
    double[] steps =
        Resolvent.of(
                Matrix.of(
                    endless.length,
                    (row, column) -> endless[column] ? 0 : survival.at(row, column)),
                1)
            .orElseThrow(Resolvent::tooWide)
            .left(Vectors.of(endless.length, stage -> 1));
    lifeExpectancy =
        Vectors.of(steps.length, stage -> endless[stage] ? Double.POSITIVE_INFINITY : steps[stage]);
    netReproduction = largestByPart(immortal, cancellation);
  }

  /**
   * Part by part, since those who never die matter only if their offspring can become like them.
   */
  private Result<Double> largestByPart(List<Integer> immortal, Cancellation cancellation) {
    double largest = 0;
    for (Structure.Part part : longRun.structure().parts()) {
      Matrix born = births.among(part.indices());
      if (born.arrows().isEmpty()) {
        continue;
      }
      if (immortal.stream().anyMatch(part.stages()::contains)) {
        return Result.none(Gap.IMMORTAL);
      }
      Resolvent lives =
          Resolvent.of(survival.among(part.indices()), 1).orElseThrow(Resolvent::tooWide);
      double[][] offspring = born.toArray();
      Arrays.setAll(offspring, row -> lives.left(offspring[row]));
      largest = Math.max(largest, new Structure(Matrix.of(offspring), cancellation).lambda());
    }
    return Result.of(largest);
  }

  public Matrix births() {
    return births;
  }

  public Matrix survival() {
    return survival;
  }

  /** R₀, the largest root of F(I − U)⁻¹. */
  public Result<Double> netReproduction() {
    return netReproduction;
  }

  /** ln R₀ / ln λ, in steps. */
  public Result<Double> generationTime() {
    if (longRun.lambda() == 0) {
      return Result.none(Gap.EXTINCT);
    }
    double growth = StrictMath.log(longRun.lambda());
    return netReproduction.then(
        r0 -> {
          if (r0 == 0) {
            return Result.none(Gap.NO_BIRTHS);
          }
          if (Math.abs(growth) < STEADY) {
            return ageGap();
          }
          double time = StrictMath.log(r0) / growth;
          return time > 0 ? Result.of(time) : Result.none(Gap.OUTLASTED);
        });
  }

  /**
   * The mean age of parents at their offspring's birth in the stable population, in steps: λ/(vFw).
   */
  public Result<Double> ageGap() {
    return longRun
        .values()
        .then(
            v ->
                longRun
                    .stable()
                    .then(
                        w -> {
                          double born = Vectors.dot(v, births.times(w));
                          return born > 0
                              ? Result.of(longRun.lambda() / born)
                              : Result.none(Gap.OUTLASTED);
                        }));
  }

  /** The steps left to one in a stage, the present one included; infinite where some never die. */
  public double lifeExpectancy(int stage) {
    return lifeExpectancy[stage];
  }
}
