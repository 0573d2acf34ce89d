package org.fahan.model.lineage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.fahan.study.rendille.Series;
import org.junit.jupiter.api.Test;

class StableStateTest {
  private static StableState stable(Rates rates) {
    return new StableState(new Characteristic(rates));
  }

  @Test
  void sharesAndValuesAreTheEigenvectorsWhereverTheyAreReported() {
    List<Rates> box = new ArrayList<>(RandomRates.corners());
    box.addAll(RandomRates.anywhere(2000));
    for (Rates rates : box) {
      Characteristic f = new Characteristic(rates);
      RealMatrix matrix = Matrices.projection(rates);
      Optional<Daughters> shares = stable(rates).sharesFrom(Daughters.EQUAL).optional();
      Optional<Daughters> values = stable(rates).reproductiveValues().optional();
      shares.ifPresent(v -> checkScaled(matrix.operate(v.states()), v.states(), f));
      values.ifPresent(u -> checkScaled(matrix.preMultiply(u.states()), u.states(), f));
      LifeCycle cycle = LifeCycle.of(rates);
      if (cycle.isIrreducible()) {
        assertThat(values.isPresent() || f.isRepeated() || rates.no() * (1 - rates.pX()) == 0)
            .as("values of %s", rates)
            .isTrue();
        assertThat(
                shares.isPresent()
                    || !cycle.isAperiodic()
                    || Spectrum.of(f).secondModulus() > 0.999999 * f.rStar())
            .as("shares of %s", rates)
            .isTrue();
      }
    }
  }

  private static void checkScaled(double[] image, double[] vector, Characteristic f) {
    double size = Arrays.stream(vector).max().orElseThrow();
    assertThat(image)
        .as("%s", f.rates())
        .containsExactly(Series.at(vector, each -> each * f.rStar()), within(1e-5 * size));
  }

  @Test
  void aTripleRootStillHasLimitingSharesButNoValues() {
    StableState complete = stable(Rates.of(0, 0.88, 0.945, 1.286, 0.246, 0.246));
    assertThat(complete.shares().optional()).contains(new Daughters(1, 0, 0, 0, 0, 0, 0));
    assertThat(complete.reproductiveValues().optional()).isEmpty();
  }

  @Test
  void linesThatNeverMixKeepTheirStartingShares() {
    StableState apart = stable(Rates.of(0, 0, 0, 1, 0, 2));
    Daughters start = new Daughters(5, 0, 3, 0, 2, 0, 0);
    assertThat(apart.shares().optional()).isEmpty();
    assertThat(apart.sharesFrom(start).optional().orElseThrow().distanceTo(start)).isLessThan(1e-9);
  }

  @Test
  void aPeriodicSocietyHasNoLimit() {
    Rates rates = Rates.of(1, 1, 1, 1.5, 0, 0);
    assertThat(LifeCycle.of(rates).isAperiodic()).isFalse();
    assertThat(stable(rates).sharesFrom(Daughters.EQUAL).optional()).isEmpty();
  }

  @Test
  void aperiodicMeansThatSomeCycleHasAnOddLength() {
    for (Rates rates : RandomRates.corners()) {
      RealMatrix matrix = Matrices.projection(rates);
      assertThat(LifeCycle.of(rates).isAperiodic())
          .as("%s", rates)
          .isEqualTo(
              IntStream.of(1, 3, 5, 7).anyMatch(length -> matrix.power(length).getTrace() > 0));
    }
  }

  @Test
  void eachLineGrowsAsALongProjectionDoes() {
    for (Rates sample : RandomRates.interior(100)) {
      for (Rate cut : List.of(Rate.P_X, Rate.P_Y, Rate.NY1)) {
        Rates rates = sample.with(cut, 0);
        List<Daughters> run = Daughters.EQUAL.project(rates, 200);
        for (Line line : Line.values()) {
          double seen = Math.pow(run.get(200).in(line) / run.get(180).in(line), 1.0 / 20);
          assertThat(stable(rates).growthOf(line))
              .as("%s of %s", line, rates)
              .isCloseTo(seen, withinPercentage(2));
        }
      }
    }
  }

  @Test
  void completeSepaadeCutsTheGraph() {
    Rates rates = Rates.of(0.3125, 0.88, 1, 1.286, 0.246, 0.246);
    assertThat(LifeCycle.of(rates).isIrreducible()).isTrue();
    assertThat(LifeCycle.of(rates.withPX(0)).isIrreducible()).isFalse();
    assertThat(LifeCycle.of(rates.withPX(0)).ancestors(GenerationGroup.Z_LATE))
        .containsExactly(GenerationGroup.Z_LATE);
  }
}
