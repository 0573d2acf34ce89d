package org.fahan.model.kinship;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IndepthTest {
  @ParameterizedTest
  @EnumSource(Indepth.class)
  void theComponentsRebuildEachPublishedPatternAtAnyLevel(Indepth pattern) {
    for (Sex sex : Sex.values()) {
      double[][] published = Indepth.Fitted.figures("indepth-patterns.csv", sex);
      LifeTable table = pattern.of(sex).shifted(0);
      int[] ages = table.ages();
      for (int i = 0; i < 18; i++) {
        double q = 1 - table.survival(ages[i + 1]) / table.survival(ages[i]);
        assertThat(Math.log(q / (1 - q)) / 2)
            .isCloseTo(published[i][pattern.ordinal()], within(4e-5));
      }
      for (int e0 : new int[] {25, 45, 75}) {
        assertThat(pattern.of(sex).at(e0).lifeExpectancy()).isCloseTo(e0, within(1e-9));
      }
    }
  }
}
