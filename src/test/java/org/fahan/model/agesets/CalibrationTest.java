package org.fahan.model.agesets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Rates;
import org.fahan.model.lineage.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrationTest {
  private static Survey survey(double shareYoung, double shareYoungX) {
    return new Survey(1.39, 0.76, shareYoung, shareYoungX, 7);
  }

  @Test
  void solvesTheRowsOfThePapersTable() {
    assertThat(Reference.read("calibration.csv"))
        .hasSize(11)
        .allSatisfy(
            row -> {
              Calibration found =
                  Calibration.atPPrime(survey(row.get("P"), row.get("PX")), row.get("pPrime"))
                      .optional()
                      .orElseThrow();
              row.check("solved_p", found.rates().pY());
              row.check("solved_pX", found.rates().pX());
              row.check("solved_nsr", found.nsr());
            });
  }

  @Test
  void recoversTheRatesThatASurveyWasSimulatedFrom() {
    Random random = new Random(5);
    for (int i = 0; i < 3000; i++) {
      double p = random.nextDouble(0.05, 1);
      double no = random.nextDouble(0.01, 2);
      Rates truth =
          Rates.of(
              random.nextDouble(p), p, random.nextDouble(p, 1), random.nextDouble(0.2, 3), no, no);
      int firstSet = random.nextInt(1, 20);
      Sample seen = new Survey(0, 0, 0, 0, firstSet).simulate(truth);
      Survey survey =
          new Survey(
              no + truth.ny1() * seen.shareYoung(),
              no + truth.ny1() * seen.shareYoungX(),
              seen.shareYoung(),
              seen.shareYoungX(),
              firstSet);
      Outcome<Calibration> found = Calibration.atPPrime(survey, truth.qY());
      assertThat(found.orNaN(each -> each.rates().pX()))
          .as("%s from %s", found, truth)
          .isCloseTo(truth.pX(), within(1e-6));
      assertThat(found.orNaN(each -> each.rates().pY())).isCloseTo(p, within(1e-6));
      assertThat(Calibration.atNsr(survey, seen.nsr()).orNaN(Calibration::nsr))
          .as("NSR of %s, set %d", truth, firstSet)
          .isCloseTo(seen.nsr(), within(1e-6));
    }
  }

  @Test
  void theRegionHoldsExactlyTheSurveysThatMeetTheTarget() {
    for (double shareYoung : new double[] {0.7, 0.8, 0.89, 0.97}) {
      RegionSlice slice = RegionSlice.of(survey(0.5, 0.5), shareYoung, 1.06);
      double least = slice.least(RegionSlice.Match::shareYoungX);
      double greatest = slice.greatest(RegionSlice.Match::shareYoungX);
      for (double youngX :
          new double[] {least - 1e-4, least + 1e-4, greatest - 1e-4, greatest + 1e-4}) {
        assertThat(Calibration.atNsr(survey(shareYoung, youngX), 1.06).optional().isPresent())
            .as("P = %s, P_X = %s", shareYoung, youngX)
            .isEqualTo(least < youngX && youngX < greatest);
      }
      assertThat(greatest).isGreaterThan(least);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1.39, 0.76, 0.5, 0.5, P equals",
    "0.76, 1.39, 0.89, 0.4, negative",
    "1.39, 0.2, 0.89, 0.4, fewer than no daughters",
    "0, 0, 0.89, 0.4, nobody rears",
    "1.39, 0.76, 0.89, 0.01, late-born daughters alone",
    "1.39, 0.76, 0.92, 0.34, below the target",
    "1.39, 0.76, 0.89, 0.43, above the target"
  })
  void anImpossibleSurveyGetsItsReason(
      double nrr, double nrrX, double young, double youngX, String reason) {
    String said =
        Calibration.atNsr(new Survey(nrr, nrrX, young, youngX, 7), 1.06)
            .either(Object::toString, why -> why);
    assertThat(said).contains(reason);
  }
}
