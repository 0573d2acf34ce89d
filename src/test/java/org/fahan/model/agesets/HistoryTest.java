package org.fahan.model.agesets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.RandomRates;
import org.fahan.model.lineage.Rates;
import org.fahan.model.lineage.Spectrum;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private static final Rates CALIBRATED = Rates.of(0.3125, 0.88, 0.945, 1.286, 0.246, 0.246);

  private static List<Society> societies(int count) {
    Random random = new Random(4);
    return RandomRates.interior(count).stream()
        .map(
            r ->
                new Society(
                    Rates.of(r.pX(), r.pY(), r.qY(), r.ny1(), r.ny2(), r.no()),
                    Custom.PERMANENT,
                    random.nextDouble(0.5, 1.5),
                    new Survival(random.doubles(5, 0.6, 1).boxed().toList()),
                    random.nextDouble(),
                    random.nextDouble(0.9)))
        .toList();
  }

  @Test
  void theThreePeriodMapHasTheLineageModelsLargestRoot() {
    for (Society society : societies(300)) {
      Rates r = society.netRates();
      RealMatrix map =
          period(r, r.pY(), r.pY())
              .multiply(period(r, r.pY(), r.pX()))
              .multiply(period(r, r.pX(), r.pY()));
      double dominant =
          Arrays.stream(new EigenDecomposition(map).getRealEigenvalues()).max().orElseThrow();
      assertThat(new Characteristic(r).rStar()).as("%s", r).isCloseTo(dominant, within(1e-9));
    }
  }

  /** One period on (E, L) of t, t − 1 and t − 2, given s(t − 1) and s(t − 2). */
  private static RealMatrix period(Rates r, double s1, double s2) {
    double q = r.qY();
    return MatrixUtils.createRealMatrix(
        new double[][] {
          {0, 0, r.ny1() * s1, r.ny1() * q, r.no() * (1 - s2), r.no() * (1 - q)},
          {0, 0, 0, 0, r.ny2() * s2, r.ny2() * q},
          {1, 0, 0, 0, 0, 0},
          {0, 1, 0, 0, 0, 0},
          {0, 0, 1, 0, 0, 0},
          {0, 0, 0, 1, 0, 0}
        });
  }

  @Test
  void aLongRunReachesTheLineageModelsGrowthAndNsr() {
    for (Society society : societies(300)) {
      Spectrum spectrum = Spectrum.of(new Characteristic(society.netRates()));
      double unsettled = 1e-9 + 100 * Math.pow(spectrum.secondModulus() / spectrum.rStar(), 190);
      History run = History.of(society, 600);
      assertThat(run.population(600) / run.population(597))
          .isCloseTo(spectrum.rStar(), withinPercentage(100 * unsettled));
      assertThat(run.sample(595).nsr())
          .isCloseTo(
              society.steadyNsr().optional().orElseThrow(), withinPercentage(100 * unsettled));
    }
  }

  @Test
  void withoutTheCustomTheRunIsSteadyFromItsFirstPeriod() {
    for (Society society : societies(100)) {
      History run = History.of(society.withoutSepaade(), 10);
      double growth = Math.cbrt(new Characteristic(society.withoutSepaade().netRates()).rStar());
      assertThat(run.earlyBorn(0) + run.lateBorn(0)).isCloseTo(100, within(1e-10));
      for (int t = 0; t <= 10; t++) {
        assertThat(run.population(t) / run.population(t - 1)).isCloseTo(growth, within(1e-10));
      }
    }
  }

  @Test
  void everyWomanIsAGirlAHerderOrAWifeAndEveryAnimalPaidIsReceived() {
    for (Society society : societies(100)) {
      History run = History.of(society, 12);
      for (int t = 0; t <= 12; t++) {
        double grown = 0;
        for (int age = 3; age <= 6; age++) {
          grown += run.women(t, age);
        }
        double placed = 0;
        double animals = 0;
        for (Line line : Line.values()) {
          placed += run.wives(line, t) + run.heldBack(line, t);
          animals += run.netBridewealth(line, t);
        }
        assertThat(placed).isCloseTo(grown, withinPercentage(1e-10));
        assertThat(animals).isCloseTo(0, within(1e-10 * grown));
      }
    }
  }

  @Test
  void climbingAndEmigrationChangeOnlyTheMen() {
    History plain = History.of(Society.of(CALIBRATED, Custom.PERMANENT), 12);
    History climbed =
        History.of(new Society(CALIBRATED, Custom.PERMANENT, 1, Survival.CERTAIN, 1, 0), 12);
    History left =
        History.of(new Society(CALIBRATED, Custom.PERMANENT, 1, Survival.CERTAIN, 0, 0.2), 12);
    assertThat(climbed.warriors(9))
        .as("all the sons of set 6")
        .isCloseTo(plain.earlyBorn(7) + plain.lateBorn(8), within(1e-9));
    assertThat(climbed.population(9)).isEqualTo(plain.population(9));
    assertThat(left.polygyny(9)).isCloseTo(plain.polygyny(9) / 0.8, within(1e-12));
    assertThat(left.wives(Line.X, 10))
        .isEqualTo(plain.wives(Line.X, 10))
        .isEqualTo(climbed.wives(Line.X, 10));
  }

  @Test
  void aMansBridewealthIsFourAnimalsForEachDaughterLessEachWife() {
    History run = History.of(Society.of(CALIBRATED, Custom.PERMANENT), 14);
    double daughters = run.earlyBorn(13) + run.lateBorn(14);
    assertThat(run.lifetimeBridewealth(12))
        .isCloseTo(
            4 * (daughters - run.marryYoung(12) - run.marryOld(12)) / run.warriors(12),
            within(1e-12));
  }

  @Test
  void aSetWithNoMenHasNoPolygyny() {
    Society barren = Society.of(Rates.of(0, 1, 1, 0, 0, 0), Custom.PERMANENT);
    assertThat(Past.steady(barren)).isEmpty();
    assertThat(History.of(barren, 6).polygyny(6)).isNaN();
  }
}
