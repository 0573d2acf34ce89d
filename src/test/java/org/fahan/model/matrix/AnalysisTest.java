package org.fahan.model.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.fahan.model.Cancellation;
import org.fahan.model.matrix.Result.Gap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisTest {
  private static Analysis of(Matrix matrix) {
    return Analysis.of(matrix, Births.proposed(matrix), Cancellation.NEVER);
  }

  private static Analysis of(double[]... rows) {
    return of(Matrix.of(rows));
  }

  private static double[] row(double... entries) {
    return entries;
  }

  private static <T> T value(Result<T> result) {
    return result.value().orElseThrow();
  }

  private static List<Result<Double>> indices(Analysis analysis) {
    return Stream.concat(
            Stream.of(analysis.transients().upper(), analysis.transients().lower())
                .flatMap(
                    side ->
                        Stream.of(
                            side.firstStep(),
                            side.inertia(),
                            side.peak().map(Transients.Peak::value),
                            side.kreiss())),
            Stream.of(
                Result.of(analysis.longRun().lambda()),
                analysis.spectrum().dampingRatio(),
                analysis.lifetimes().netReproduction(),
                analysis.lifetimes().generationTime()))
        .toList();
  }

  /** Sparse enough that most are reducible, and some imprimitive or nilpotent. */
  private static Matrix random(Random random) {
    double density = 0.1 + 0.5 * random.nextDouble();
    return Matrix.of(
        1 + random.nextInt(9),
        (row, column) ->
            random.nextDouble() > density
                ? 0
                : row == 0 ? Math.exp(6 * random.nextDouble() - 2) : 0.5 * random.nextDouble());
  }

  @Test
  void reorderingStagesChangesNothing() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      Matrix matrix = random(random);
      List<Integer> shuffled = new ArrayList<>(IntStream.range(0, matrix.size()).boxed().toList());
      Collections.shuffle(shuffled, random);
      int[] order = shuffled.stream().mapToInt(Integer::intValue).toArray();
      Analysis before = of(matrix);
      Analysis after =
          Analysis.of(
              matrix.among(order), Births.proposed(matrix).among(order), Cancellation.NEVER);
      for (int i = 0; i < indices(before).size(); i++) {
        Result<Double> other = indices(after).get(i);
        assertThat(other.gap()).as("%d of %s", i, matrix).isEqualTo(indices(before).get(i).gap());
        double expected = indices(before).get(i).value().orElse(0.0);
        assertThat(other.value().orElse(0.0))
            .as("%d of %s", i, matrix)
            .isCloseTo(expected, within(1e-9 * Math.max(1, expected)));
      }
      before
          .longRun()
          .stable()
          .value()
          .ifPresent(
              w ->
                  assertThat(value(after.longRun().stable()))
                      .containsExactly(Vectors.of(w.length, i -> w[order[i]]), within(1e-10)));
    }
  }

  @Test
  void elasticitiesSumToOneAndTheRootsToTheTrace() {
    Random random = new Random(2);
    int defined = 0;
    for (int trial = 0; trial < 500; trial++) {
      Matrix matrix = random(random);
      Analysis analysis = of(matrix);
      double lambda = analysis.longRun().lambda();
      assertThat(analysis.spectrum().roots().stream().mapToDouble(Complex::getReal).sum())
          .as("%s", matrix)
          .isCloseTo(
              Vectors.sum(Vectors.of(matrix.size(), i -> matrix.at(i, i))),
              within(1e-10 * (1 + lambda)));
      if (lambda > 0) {
        Matrix elasticities = value(analysis.longRun().elasticities());
        double[] w = value(analysis.longRun().stable());
        assertThat(Vectors.sum(Vectors.of(matrix.size(), elasticities::columnSum)))
            .isCloseTo(1, within(1e-11));
        assertThat(Vectors.over(matrix.times(w), lambda)).containsExactly(w, within(1e-12));
        defined++;
      }
    }
    assertThat(defined).isBetween(300, 499);
  }

  @Test
  void theBoundsAgreeWithPlainPowersAndAFineGrid() {
    Random random = new Random(4);
    for (int trial = 0; trial < 60; trial++) {
      Matrix matrix = random(random);
      Analysis analysis = of(matrix);
      if (analysis.longRun().lambda() == 0) {
        continue;
      }
      RealMatrix scaled =
          MatrixUtils.createRealMatrix(matrix.toArray())
              .scalarMultiply(1 / analysis.longRun().lambda());
      double[] ones = Vectors.of(matrix.size(), stage -> 1);
      DoubleSummaryStatistics powers =
          Stream.iterate(ones, scaled::preMultiply)
              .limit(20_000)
              .flatMapToDouble(Arrays::stream)
              .summaryStatistics();
      DoubleSummaryStatistics grid =
          IntStream.range(-1800, 1800)
              .mapToDouble(i -> 1 + Math.exp(i / 100.0))
              .flatMap(
                  r ->
                      Arrays.stream(
                              new LUDecomposition(
                                      MatrixUtils.createRealIdentityMatrix(ones.length)
                                          .scalarMultiply(r)
                                          .subtract(scaled),
                                      0)
                                  .getSolver()
                                  .getInverse()
                                  .preMultiply(ones))
                          .map(sum -> sum * (r - 1)))
              .summaryStatistics();
      Transients.Bounds upper = analysis.transients().upper();
      Transients.Bounds lower = analysis.transients().lower();
      assertThat(value(upper.peak()).value())
          .as("%s", matrix)
          .isCloseTo(powers.getMax(), withinPercentage(1e-6));
      assertThat(value(lower.peak()).value())
          .as("%s", matrix)
          .isCloseTo(powers.getMin(), within(1e-8));
      assertThat(value(upper.kreiss()))
          .as("%s", matrix)
          .isCloseTo(grid.getMax(), withinPercentage(1e-2));
      assertThat(value(lower.kreiss())).as("%s", matrix).isCloseTo(grid.getMin(), within(1e-4));
    }
  }

  @Test
  void theSteadyValueMakesLambdaOne() {
    Random random = new Random(3);
    int found = 0;
    for (int trial = 0; trial < 300; trial++) {
      Matrix matrix = random(random);
      Place place = new Place(random.nextInt(matrix.size()), random.nextInt(matrix.size()));
      OptionalDouble needed = Steadying.value(new LongRun(matrix, Cancellation.NEVER), place);
      DoubleUnaryOperator lambda =
          entry -> new Structure(matrix.with(place, entry), Cancellation.NEVER).lambda();
      if (needed.isPresent()) {
        assertThat(lambda.applyAsDouble(needed.getAsDouble())).isCloseTo(1, within(1e-11));
        found++;
      } else {
        assertThat(lambda.applyAsDouble(0) > 1 || lambda.applyAsDouble(1e11) < 1)
            .as("%s", matrix)
            .isTrue();
      }
    }
    assertThat(found).isGreaterThan(30);
  }

  @Test
  void aDefectiveSecondRootIsExact() {
    // (x − 2)(x + 1)²
    assertThat(value(of(row(0, 3, 2), row(1, 0, 0), row(0, 1, 0)).spectrum().dampingRatio()))
        .isCloseTo(2, within(1e-12));
    // (x − 3)(x + 1)³
    assertThat(
            value(
                of(row(0, 6, 8, 3), row(1, 0, 0, 0), row(0, 1, 0, 0), row(0, 0, 1, 0))
                    .spectrum()
                    .dampingRatio()))
        .isCloseTo(3, within(1e-11));
  }

  @Test
  void rootsAtZeroAreZero() {
    // Everyone forgets where they were within three steps.
    Analysis analysis =
        of(row(0.3, 0.3, 0.3, 0.3), row(0.7, 0, 0, 0), row(0, 0.7, 0, 0), row(0, 0, 0.7, 0.7));
    assertThat(analysis.spectrum().dampingRatio().gap()).isEqualTo(Gap.AT_ONCE);
    assertThat(analysis.longRun().lambda()).isCloseTo(1, within(1e-15));
  }

  @Test
  void atNoGrowthTheGenerationTimeIsItsLimit() {
    assertThat(value(of(row(0, 1), row(0.5, 0.5)).lifetimes().generationTime()))
        .isCloseTo(3, within(1e-12));
    assertThat(value(of(row(0, 1.000001), row(0.5, 0.5)).lifetimes().generationTime()))
        .isCloseTo(3, within(1e-5));
  }

  @Test
  void aStageOfTheDeadLeavesALifetimesOffspringFinite() {
    Analysis analysis = of(row(0, 1.5, 0), row(0.4, 0.7, 0), row(0.6, 0.3, 1));
    assertThat(value(analysis.lifetimes().netReproduction())).isCloseTo(2, within(1e-12));
    assertThat(analysis.lifetimes().lifeExpectancy(0)).isInfinite();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 17, 64, 200})
  void aSingleCycleHasItsRootsOnACircle(int n) {
    Analysis analysis =
        of(
            Matrix.of(
                n,
                (row, column) -> row == 0 && column == n - 1 ? 1e6 : row == column + 1 ? 0.9 : 0));
    double lambda = Math.pow(1e6 * Math.pow(0.9, n - 1), 1.0 / n);
    assertThat(analysis.spectrum().roots())
        .hasSize(n)
        .doesNotHaveDuplicates()
        .allSatisfy(root -> assertThat(root.abs()).isCloseTo(lambda, within(1e-12 * lambda)));
    assertThat(value(analysis.lifetimes().generationTime())).isCloseTo(n, within(1e-9));
    assertThat(analysis.transients().upper().inertia().gap()).isEqualTo(Gap.WAVES);
  }

  @Test
  void everyRootOfALongLeslieMatrixSolvesLotkasEquation() {
    int n = 120;
    Matrix leslie =
        Matrix.of(
            n, (row, column) -> row == 0 && column >= 15 ? 0.9 : row == column + 1 ? 0.85 : 0);
    for (Complex root : of(leslie).spectrum().roots()) {
      Complex sum =
          IntStream.range(15, n)
              .mapToObj(age -> root.pow(-age - 1.0).multiply(0.9 * Math.pow(0.85, age)))
              .reduce(Complex.ZERO, Complex::add);
      assertThat(sum.subtract(1).abs()).isLessThan(1e-9);
    }
  }

  private static List<Matrix> years(JsonNode set) {
    return IntStream.range(0, set.get("matrices").size())
        .mapToObj(i -> Samples.matrix(set.get("matrices").get(i).asText()))
        .toList();
  }

  @Test
  void stochasticGrowthAgreesWithTwentyMillionSteps() {
    for (JsonNode set : Samples.REFERENCE.get("stochastic")) {
      StochasticGrowth growth =
          StochasticGrowth.of(
              years(set),
              Odds.equal(years(set).size()),
              new LongRun(Matrix.mean(years(set)), Cancellation.NEVER),
              1,
              Cancellation.NEVER);
      assertThat(value(growth.tuljapurkar()))
          .isCloseTo(set.at("/independent/tuljapurkarDivisorN").asDouble(), within(1e-12));
      assertThat(value(growth.simulated()).value())
          .isCloseTo(set.at("/independent/logLambda").asDouble(), within(1e-4));
      assertThat(value(growth.simulated()).margin()).isBetween(1e-7, 1e-4);
    }
  }

  @Test
  void quasiExtinctionAgreesWithinItsSamplingError() {
    for (JsonNode asked : Samples.REFERENCE.get("quasiExtinction")) {
      Futures futures =
          new Futures(
              years(Samples.REFERENCE.at("/stochastic/hudsonia")),
              Odds.equal(4),
              new Futures.Question(
                  Samples.numbers(asked.get("n0")),
                  Samples.numbers(asked.get("weights")),
                  asked.get("threshold").asDouble(),
                  50),
              20_000,
              1,
              Cancellation.NEVER);
      assertThat(Vectors.of(50, year -> futures.chance(year + 1).value()))
          .containsExactly(Samples.numbers(asked.at("/independent/unrounded")), within(0.012));
    }
  }

  @Test
  void theLtreAgreesWithPopbio() {
    Ltre ltre =
        value(
            Ltre.of(
                Samples.matrix("hudsonia-1987"),
                Samples.matrix("hudsonia-1988"),
                Cancellation.NEVER));
    JsonNode expected = Samples.REFERENCE.get("ltre");
    assertThat(Vectors.of(36, i -> ltre.contributions().at(i / 6, i % 6)))
        .containsExactly(Samples.numbers(expected.get("contributions")), within(1e-12));
    assertThat(ltre.sum()).isCloseTo(expected.get("sum").asDouble(), within(1e-12));
    assertThat(ltre.difference())
        .isCloseTo(expected.get("lambdaDifference").asDouble(), within(1e-12));
  }
}
