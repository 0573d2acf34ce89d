package org.fahan.model.agesets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Rates;
import org.junit.jupiter.api.Test;

class CounterfactualTest {
  private static final Rates CALIBRATED = Rates.of(0.3125, 0.88, 0.945, 1.286, 0.246, 0.246);

  private static Counterfactual run(Rates rates) {
    return Counterfactual.of(Society.of(rates, Custom.PERMANENT), 30);
  }

  @Test
  void theDelayAloneCostsAThirdOfThePopulation() {
    Counterfactual run = run(Rates.of(0, 1, 1, 1, 0, 1));
    assertThat(run.level(30)).isCloseTo(2.0 / 3, within(1e-12));
    assertThat(run.growthEffect()).isCloseTo(0, within(1e-12));
  }

  @Test
  void theCalibratedCustomSlowsGrowthAndFavoursTheTeeria() {
    Counterfactual run = run(CALIBRATED);
    assertThat(run.growthEffect()).isCloseTo(0.04210 - 0.16389, within(1e-5));
    assertThat(run.lastSample()).isEqualTo(25);
    assertThat(run.compositionEffect()).isPositive();
    assertThat(run.wivesGained(5)).isNegative();
    assertThat(run.wivesGained(6)).isPositive();
    assertThat(run.without().growth(9)).isCloseTo(0.16389, within(5e-6));
    assertThat(run(CALIBRATED.withPX(0)).peakPeriod()).isEqualTo(7);
  }

  @Test
  void withoutACustomTheTwoRunsAreOne() {
    Counterfactual run = run(CALIBRATED.withPX(0.88));
    assertThat(run.hasCustom()).isFalse();
    assertThat(run.level(30)).isEqualTo(1);
    assertThat(run.compositionEffect()).isZero();
  }

  @Test
  void theTeeriaCouldBlockAtBothCouncilsAndAnEqualThirdIsEnough() {
    History history = History.of(Society.of(CALIBRATED, new Custom(5, 17)), 20);
    assertThat(Council.inYear(history, 1966).share(Line.X)).isCloseTo(0.42, within(0.005));
    assertThat(Council.inYear(history, 1998).share(Line.X)).isCloseTo(0.43, within(0.005));
    assertThat(Council.inYear(history, 1998).canBlock(Line.X, 0.5)).isFalse();
    History even = run(Rates.of(0.7, 0.7, 0.7, 0.7, 0.3, 1)).with();
    assertThat(new Council(even, 9).canBlock(Line.X, 1.0 / 3)).isTrue();
  }

  @Test
  void oneDaughterAWomanGivesNoGrowthAndOneWifeAMan() {
    SymmetricSociety society = SymmetricSociety.founded(0.8, 0.7, 0.3, 1);
    assertThat(society.growth()).isCloseTo(0, within(1e-12));
    assertThat(society.polygyny()).isCloseTo(1, within(1e-12));
    // By the renewal theorem, the level is inverse to the mean age of mothers: 2 + p·ny2 + (1 − p).
    assertThat(SymmetricSociety.founded(0.9, 0.7, 0.3, 1).levelAbove(society))
        .isCloseTo(2.44 / 2.37 - 1, within(1e-9));
  }

  @Test
  void aSurveyReachesTheRangeOfNsrThatThePaperGives() {
    SurveyFit fit = SurveyFit.toNsr(new Survey(1.39, 0.76, 0.89, 0.4, 7), 2);
    assertThat(fit.rates().optional()).isEmpty();
    assertThat(fit.reach().orElseThrow().least()).isCloseTo(1.048, within(0.004));
    assertThat(fit.reach().orElseThrow().greatest()).isCloseTo(1.075, within(0.004));
  }
}
