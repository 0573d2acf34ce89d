package org.fahan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VarianceFormulaTest {
  private static JsonNode measures(String assignments) throws IOException {
    return Shell.ok("run kinship --format json --set runs=10 egos=all count=born " + assignments)
        .json()
        .get("measures");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pattern=1",
        "pattern=2",
        "e0=30",
        "boysDeaths=200",
        "divorce=0.05",
        "marriage=polygyny",
        "marriage=polygyny ageGap=15",
        "marriage=polygyny boysDeaths=200"
      })
  void theFormulaGivesTheSimulatedRatio(String assignments) throws IOException {
    JsonNode measures = measures(assignments);
    assertThat(measures.get("ratioFromVariance").asDouble() / measures.get("ratio").asDouble())
        .isCloseTo(1, within(0.08));
  }

  @Test
  void itIsWithheldFromAGrowingPopulation() throws IOException {
    assertThat(measures("growth=1 runs=1 founders=300").get("ratioFromVariance").isNull()).isTrue();
  }
}
