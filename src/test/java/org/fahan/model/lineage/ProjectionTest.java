package org.fahan.model.lineage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.fahan.model.Cancellation;
import org.junit.jupiter.api.Test;

class ProjectionTest {
  private static final Rates CALIBRATED = Rates.of(0.3125, 0.88, 0.945, 1.286, 0.246, 0.246);

  private static Projection fromStable(Rates rates, int fahans) {
    Rates without = rates.withPX(rates.pY());
    return Projection.of(rates, without, Projection.stableStart(without), fahans);
  }

  @Test
  void settlesAtTheGrowthAndSharesThatPopbioGives() {
    Projection run = fromStable(CALIBRATED, 40);
    assertThat(run.total(0)).isCloseTo(100, within(1e-12));
    assertThat(run.finalGrowth().orNaN(each -> each)).isCloseTo(1.13170380580182, within(1e-12));
    assertThat(run.share(Line.X, 40))
        .isCloseTo(run.stableShares().orNaN(each -> each.in(Line.X)), within(1e-12));
    assertThat(run.peakFahan()).isEqualTo(40);
  }

  @Test
  void aBoomCanComeBeforeTheDecline() {
    Projection run = fromStable(Rates.of(0, 0.88, 0.945, 3, 0.246, 0.246), 12);
    assertThat(run.peakFahan()).isBetween(1, 4);
    assertThat(run.boom()).isGreaterThan(1);
    assertThat(run.total(12)).isLessThan(run.total(0));
  }

  @Test
  void withoutAStableStartItStartsFromEqualGroupsAndSaysWhy() {
    Projection run = fromStable(Rates.of(0, 0, 0, 0, 0, 0), 3);
    assertThat(run.daughters().get(0)).isEqualTo(Projection.EQUAL_START);
    assertThat(run.whyEqualStart()).isPresent();
    assertThat(run.finalGrowth().optional()).isEmpty();
  }

  @Test
  void theDistanceShrinksAsTheDampingRatioSays() {
    Projection run = fromStable(CALIBRATED, 40);
    Convergence convergence = new Convergence(run, run.stableShares().optional().orElseThrow());
    assertThat(convergence.damped(1) / convergence.damped(2)).isCloseTo(4.663856, within(5e-7));
    assertThat(convergence.distance(10) / convergence.damped(10)).isBetween(0.01, 100.0);
    assertThat(convergence.distance(40)).isNaN();
  }

  @Test
  void theRatiosFallWithPXThoughGrowthRises() {
    List<Characteristic> along = RateScans.alongPX(CALIBRATED, new double[] {0.05, 0.3125, 0.88});
    assertThat(
            along.stream()
                .mapToDouble(f -> Conjecture.X_TO_Y.value(f).orNaN(each -> each))
                .toArray())
        .containsExactly(new double[] {3.745, 1.481, 0.859}, within(5e-4));
    assertThat(
            along.stream()
                .mapToDouble(f -> Conjecture.X_TO_Z.value(f).orNaN(each -> each))
                .toArray())
        .containsExactly(new double[] {9.774, 1.920, 0.738}, within(5e-4));
    assertThat(
            Arrays.stream(Conjecture.values())
                .filter(
                    each -> each.slope(along.get(1)).either(Conjecture::holdsAt, reason -> false)))
        .containsExactly(Conjecture.GROWTH);
  }

  @Test
  void anElasticityCoversAllTheRatesThatMoveTogether() {
    double step = 1e-6;
    double above =
        new Characteristic(Rates.of(0.3125, 0.88 + step, 0.945, 1.286, 0.246, 0.246)).rStar();
    Characteristic f = new Characteristic(CALIBRATED);
    Elasticity both = Elasticity.of(f, List.of(Rate.P_Y, Rate.P_Z), 0.88);
    assertThat(both.sensitivity()).isCloseTo((above - f.rStar()) / step, within(1e-5));
    assertThat(both.elasticity())
        .isCloseTo(Math.log(above / f.rStar()) / Math.log1p(step / 0.88), within(1e-5));
  }

  @Test
  void aMapHasARowForEachYAndThePathRunsFromZeroToOne() {
    double[][] map =
        RateScans.map(
            CALIBRATED,
            List.of(Rate.P_X),
            new double[] {0, 0.3125},
            List.of(Rate.NY2, Rate.NO),
            new double[] {0.246, 0.5, 1},
            Cancellation.NEVER);
    assertThat(map[0]).containsExactly(new double[] {0.246, 1.13170380580182}, within(1e-12));
    assertThat(map[2][0]).isEqualTo(1);
    List<Spectrum> path = RateScans.rootPath(CALIBRATED, 5);
    assertThat(path.get(0).rStar()).isEqualTo(0.246);
    assertThat(path.get(4).rStar()).isEqualTo(new Characteristic(CALIBRATED.withPX(1)).rStar());
  }

  @Test
  void ofThePapersGeneralStatementsOnlyTheFirstConjectureFailsAnywhere() {
    List<Rates> grid = Proposition.assumedRates();
    assertThat(grid).hasSizeGreaterThan(1000);
    assertThat(
            Arrays.stream(Proposition.values())
                .filter(each -> !grid.stream().allMatch(each::holdsAt)))
        .containsExactly(Proposition.GROWTH_RISES_WITH_P_X);
    assertThat(Proposition.LEMMA.holdsAt(Rates.of(0, 0.88, 1, 1.75, 1, 1.5))).isFalse();
    assertThat(Determinants.largestGap(new Characteristic(CALIBRATED))).isLessThan(1e-12);
  }
}
