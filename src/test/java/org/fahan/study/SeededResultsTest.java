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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A stored seed keeps its result. Each folder entry is a scenario that a release saved and the
 * measures that it printed. One other birth or death would move a measure by far more than the
 * tolerance, which allows only for last bits.
 */
class SeededResultsTest {
  static List<Path> scenarios() throws IOException {
    return Stream.concat(of("1.0.0").stream(), of("1.1.0").stream()).toList();
  }

  private static List<Path> of(String release) throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/seeded-" + release))) {
      return files.filter(file -> file.toString().endsWith(".fahan")).sorted().toList();
    }
  }

  @Test
  void everyModelHasOne() throws IOException {
    Studies studies = Studies.builtIn();
    assertThat(scenarios().stream().map(file -> ScenarioReader.open(file, studies).study().id()))
        .containsAll(studies.all().stream().map(Study::id).toList());
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void aStoredScenarioGivesTheMeasuresThatItGave(Path file) throws IOException {
    Scenario scenario = ScenarioReader.open(file, Studies.builtIn());
    Map<String, Reading> now = new HashMap<>();
    new Evaluation(scenario.study(), scenario.settings(), Work.unattended(2))
        .readings()
        .forEach((measure, reading) -> now.put(measure.id(), reading));
    JsonNode then =
        new ObjectMapper().readTree(Path.of(file.toString().replace(".fahan", ".json")).toFile());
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
