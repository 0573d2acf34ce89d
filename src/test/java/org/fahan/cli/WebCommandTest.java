package org.fahan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.fahan.text.Resources;
import org.fahan.web.Browser;
import org.fahan.web.Carried;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("browser")
class WebCommandTest {
  @TempDir Path folder;

  private JsonNode written(String line, Object... more) throws IOException {
    Browser.requireModule();
    Path page = folder.resolve("page.html");
    Shell.ok(line, Stream.concat(Arrays.stream(more), Stream.of("-o", page)).toArray());
    return Carried.contents(page);
  }

  @Test
  void aScenarioKeepsItsPageAndItsOtherModels() throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("mine.fahan"),
            """
            {"model": "lineage", "page": "flows", "parameters": {"pX": 0.2}, "pins": [{"name": "Mine"}], "others": [{"model": "herds", "seed": 7}]}\
            """);
    JsonNode carried = written("web --set p=0.5 --scenario", scenario).get("scenario");
    assertThat(
            Stream.of("/page", "/parameters/pX", "/parameters/p", "/pins/0/name")
                .map(path -> carried.at(path).asText()))
        .containsExactly("flows", "0.2", "0.5", "Mine");
    assertThat(carried.get("others").findValuesAsText("seed")).contains("7");
  }

  @Test
  void eachKindOfPageHoldsWhatWasAskedFor() throws IOException {
    assertThat(written("web").get("start").asBoolean()).isTrue();
    assertThat(written("web lineage --lesson sepaade").get("lesson").asText())
        .isEqualTo(Resources.text("lessons/sepaade.lesson"));
    JsonNode chart = written("web lineage --chart roots --sliders pX,p");
    assertThat(chart.get("chart").asText() + chart.get("sliders")).isEqualTo("roots[\"pX\",\"p\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "web --set pX=0.2 | --set needs a model",
        "web lineag | Did you mean 'lineage'",
        "web lineage --sliders pX | --sliders goes with --chart",
        "web lineage --chart root | Did you mean 'roots'",
        "web kinship --chart sweep --sliders lifeTable | lifeTable has no slider",
        "web --lesson sepaade --seed 2 | --seed does not go with --lesson",
        "web herds --lesson sepaade | has no step in 'herds'"
      })
  void aMistakeIsNamedAndNothingIsWritten(String line, String cause) {
    Shell shell = Shell.run(Shell.STUDIES, line, "-o", folder.resolve("page.html"));
    assertThat(shell.code()).isEqualTo(2);
    assertThat(shell.err()).contains(cause);
    assertThat(folder).isEmptyDirectory();
  }
}
