package org.fahan.study.audit.herds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fahan.model.herds.Rules;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.study.herds.HerdParameters;
import org.fahan.study.herds.HerdPresets;
import org.fahan.study.herds.HerdsStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The published design against the statistics of an independent implementation. */
class ReferenceTest {
  /**
   * Of the 75 figures, at most three may lie beyond 3 sd, none beyond 6, and survival not at all.
   * The figures are not independent, so the rate of false failure was measured: 1 of 30 seeds with
   * the flat wage, and none with the scaled.
   */
  @ParameterizedTest
  @ValueSource(strings = {"flat", "scaled"})
  void agreesWithinThreeStandardDeviations(String wage) throws IOException {
    RuleReading reading =
        RuleReading.of(
            wage, HerdPresets.PUBLISHED.withTyped(HerdParameters.WAGE, wage), Work.unattended(2));
    Map<String, Double> distances = new TreeMap<>();
    CSVFormat format = CSVFormat.DEFAULT.builder().setCommentMarker('#').setHeader().get();
    try (CSVParser rows = CSVParser.parse(getClass().getResource("reference.csv"), UTF_8, format)) {
      for (CSVRecord row : rows) {
        // Feral survival has no sd there. HerdTest checks it against its exact value.
        if (row.get("wage").equals(wage) && !row.get("id").equals("herdsOnlySurvival")) {
          String id = row.get("id");
          double ours =
              id.equals("above500")
                  ? 100 * reading.ensemble().herds().shareAbove(500)
                  : reading.figure(id).ours();
          double rounding = new BigDecimal(row.get("mean")).ulp().doubleValue() / 2;
          double off = Math.max(0, Math.abs(ours - Double.parseDouble(row.get("mean"))) - rounding);
          distances.put(id, off / (Double.parseDouble(row.get("sd")) + rounding));
        }
      }
    }
    assertThat(distances)
        .hasSize(75)
        .allSatisfy((id, distance) -> assertThat(distance).as(id).isLessThan(6));
    distances.values().removeIf(distance -> distance <= 3);
    assertThat(distances).hasSizeLessThan(4).doesNotContainKeys("survival", "coupledSurvival");
  }

  @Test
  void hasTheLifeTableThatTheRatesImply() {
    Rules.Mortality mortality = HerdsStudy.rules(Settings.DEFAULTS).people().mortality();
    double[] alive = new double[92];
    alive[0] = 1;
    for (int age = 0; age <= 90; age++) {
      alive[age + 1] = alive[age] * (1 - mortality.at(age));
    }
    assertThat(1 - alive[5]).isCloseTo(0.26, within(0.005));
    assertThat(Arrays.stream(alive).sum() - 0.5).isCloseTo(37, within(0.5));
  }
}
