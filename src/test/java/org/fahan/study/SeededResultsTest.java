package org.fahan.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A stored seed keeps its result. Each folder entry is a scenario that 1.0.0 saved and the measures
 * that 1.0.0 printed for it. One other birth or death would move a measure by far more than the
 * tolerance, which allows only for last bits.
 */
class SeededResultsTest {
  private static final Path FOLDER = Path.of("src/test/resources/seeded-1.0.0");

  static List<String> scenarios() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".fahan"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void aStoredScenarioGivesTheMeasuresThatItGave(String name) throws IOException {
    Scenario scenario = ScenarioReader.open(FOLDER.resolve(name), Studies.builtIn());
    Map<String, Reading> now = new HashMap<>();
    new Evaluation(scenario.study(), scenario.settings(), Work.unattended(2))
        .readings()
        .forEach((measure, reading) -> now.put(measure.id(), reading));
    JsonNode then =
        new ObjectMapper().readTree(FOLDER.resolve(name.replace(".fahan", ".json")).toFile());
    assertThat(then.size()).isGreaterThan(3);
    for (Map.Entry<String, JsonNode> measure : then.properties()) {
      OptionalDouble ours = now.get(measure.getKey()).number();
      if (measure.getValue().isNull()) {
        assertThat(ours).as(measure.getKey()).isEmpty();
      } else {
        double value = measure.getValue().asDouble();
        assertThat(ours)
            .as(measure.getKey())
            .hasValueCloseTo(value, within(1e-12 + 1e-10 * Math.abs(value)));
      }
    }
  }
}
