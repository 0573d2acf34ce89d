package org.fahan.study.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fahan.Mutations;
import org.fahan.files.TextFiles;
import org.fahan.study.Choice;
import org.fahan.study.Parameter;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioTest {
  private static final Studies STUDIES = Studies.builtIn();
  private static final Study<?> LINEAGE = STUDIES.find("lineage");
  private static final Path FORMAT_1 = Path.of("src/test/resources/format-1");
  private static final String EDITED =
      "{\n"
          + "\"notes\": \"week 1\", // mine\n"
          + "\"Model\": \"lineage\",\n"
          + "\"parameters\": {\"px\": \"0,5\", \"no\": .25,},\n"
          + "\"seed\": \"7\"}";

  @Property(seed = "1", tries = 60)
  void anySettingsComeBackExactly(@ForAll long seed) {
    Random random = new Random(seed);
    Study<?> shown = STUDIES.all().get(random.nextInt(STUDIES.all().size()));
    Scenario scenario =
        Scenario.of(shown, Settings.DEFAULTS)
            .showing(shown, shown.pages().get(random.nextInt(shown.pages().size())));
    for (Study<?> study : STUDIES.all()) {
      Settings settings = Settings.DEFAULTS.withSeed(random.nextLong());
      for (Parameter<?> parameter : study.parameters()) {
        if (parameter instanceof Quantity quantity && random.nextBoolean()) {
          double value =
              quantity.typed().min()
                  + random.nextDouble() * (quantity.typed().max() - quantity.typed().min());
          settings = settings.with(quantity, quantity.isWhole() ? Math.rint(value) : value);
        } else if (parameter instanceof Choice<?> choice) {
          settings =
              settings.withTyped(
                  choice, choice.options().get(random.nextInt(choice.options().size())).id());
        }
      }
      scenario = scenario.with(study, settings);
    }
    assertThat(ScenarioReader.read("s", ScenarioWriter.text(scenario), STUDIES))
        .isEqualTo(scenario);
  }

  @ParameterizedTest
  @ValueSource(strings = {"scenario.json", "figure.png", "figure.svg", "figure.pdf"})
  void formatOneOpensWhole(String name) {
    Scenario scenario = ScenarioReader.open(FORMAT_1.resolve(name), STUDIES);
    assertThat(scenario.study().id() + " " + scenario.page().id()).isEqualTo("kinship deaths");
    assertThat(scenario.settings())
        .hasToString("e0=52.5 egos=all fertilityTable=births é.csv marriage=polygyny seed=42");
  }

  @Test
  void formatOneKeepsEveryModel() {
    Scenario scenario = ScenarioReader.open(FORMAT_1.resolve("scenario.json"), STUDIES);
    assertThat(scenario.all().keySet())
        .extracting(Study::id)
        .contains("lineage", "age-sets", "calibration", "herds");
    assertThat(scenario.settings(LINEAGE)).hasToString("pX=0.5 pY=0.88 seed=1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32"})
  void aHandEditedFileOpens(String charset, @TempDir Path folder) throws IOException {
    for (String mark : List.of("\ufeff", charset.equals("UTF-32") ? "\ufeff" : "")) {
      Path file =
          Files.writeString(
              folder.resolve("s.json"),
              mark + EDITED.replace("\n", "\r\n"),
              Charset.forName(charset));
      assertThat(ScenarioReader.open(file, STUDIES).settings())
          .hasToString("no=0.25 pX=0.5 seed=7");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "\"0,5\"|2|line 4: pX: '2' is out of range",
        "\"0,5\"|NaN|line 4: pX: 'NaN' is not a number",
        "\"0,5\"|0,5|line 4: this is not JSON",
        "\"0,5\"|[1]|line 4: px must be a single number",
        "\"px\"|\"pXX\"|line 4: Unknown parameter 'pXX'. Did you mean 'pX'?",
        "\"no\"|\"PX\"|line 4: 'PX' is given twice",
        "\"seed\"|\"sead\"|line 5: Unknown key 'sead'. Did you mean 'seed'?",
        "\"seed\"|\"format\"|line 5: this file is from a newer version",
        "\"7\"}|\"7\"|line 5: the file ends too soon",
        "\"Model\"|\"page\"|not a Fahan scenario"
      })
  void aMistakeIsNamedWithItsLine(String old, String mistake, String message) {
    assertThatThrownBy(() -> ScenarioReader.read("s.json", EDITED.replace(old, mistake), STUDIES))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void deepOrEndlessFilesAreRefused() {
    for (String value : List.of("[".repeat(100_000), "[" + "0,".repeat(100_000))) {
      assertThatThrownBy(() -> ScenarioReader.read("s", "{\"others\":" + value, STUDIES))
          .hasMessageContaining("past the limit");
    }
  }

  @Test
  void aScenarioCannotNameAFileToRead() {
    assertThatThrownBy(
            () ->
                ScenarioReader.read(
                    "s", "{'model':'kinship','parameters':{'lifeTable':'pom.xml'}}", STUDIES))
        .hasMessageContaining("must hold the table itself");
  }

  @Test
  void damagedFilesOpenOrAreRefusedInWords() throws IOException {
    for (byte[] file :
        List.of(EDITED.getBytes(UTF_8), Files.readAllBytes(FORMAT_1.resolve("scenario.json")))) {
      assertThat(
              Mutations.refusals(
                  file,
                  1500,
                  copy -> ScenarioReader.read("s", TextFiles.decode("s", copy), STUDIES)))
          .isBetween(500, 1499);
    }
  }
}
