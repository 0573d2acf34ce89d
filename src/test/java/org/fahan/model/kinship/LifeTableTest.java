package org.fahan.model.kinship;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LifeTableTest {
  @ParameterizedTest
  @ValueSource(ints = {45, 50, 55, 60})
  void publishedTablesHaveTheirPrintedLifeExpectancyAndSurvivors(int e0) {
    for (Sex sex : Sex.values()) {
      LifeTable table = Societies.pattern(sex, e0).shifted(0);
      assertThat(table.lifeExpectancy()).isCloseTo(e0, within(0.1));
      double[] lx = Societies.published(sex, e0, 5);
      assertThat(lx).hasSize(18);
      for (int i = 0; i < lx.length; i++) {
        assertThat(table.survival(table.ages()[i])).isCloseTo(lx[i], within(5e-6));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 55, 60})
  void changingTheLevelTurnsOnePublishedTableIntoAnother(int e0) {
    for (Sex sex : Sex.values()) {
      LifeTable target = Societies.pattern(sex, e0).shifted(0);
      LifeTable moved = Societies.pattern(sex, 45).at(target.lifeExpectancy());
      for (int age : target.ages()) {
        assertThat(moved.survival(age)).isCloseTo(target.survival(age), within(2e-5));
      }
    }
  }

  @Test
  void doublingBoysDeathRatesSquaresTheirSurvivalAndLeavesMenAlone() {
    LifeTable table = Societies.pattern(Sex.MALE, 45).shifted(0);
    LifeTable raised = table.withDeathsBelow(15, 2);
    assertThat(raised.survival(15)).isCloseTo(Math.pow(table.survival(15), 2), within(1e-12));
    assertThat(raised.deathRate(15)).isEqualTo(table.deathRate(15));
  }
}
