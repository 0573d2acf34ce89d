package org.fahan.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fahan.explorer.Explorer;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The folders that each release has left open whole. */
class MemoryTest {
  private static final Studies STUDIES = Studies.builtIn();
  private static final Path STORED = Path.of("src/test/resources");

  @TempDir Path home;

  private void copy(String from, String to) throws IOException {
    try (Stream<Path> files = Files.walk(STORED.resolve(from))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = home.resolve(to).resolve(STORED.resolve(from).relativize(file));
        Files.createDirectories(target.getParent());
        Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  private Explorer run(Consumer<Explorer> use) {
    Workspace workspace = new Workspace(STUDIES);
    Preferences preferences = new Preferences();
    new Memory(home).restore(workspace, preferences);
    workspace.explorer().work().resumeLesson();
    use.accept(workspace.explorer());
    new Memory(home).saving(workspace, preferences).run();
    return workspace.explorer();
  }

  private static String value(Explorer explorer, String model, String id) {
    return explorer
        .scenario()
        .settings(STUDIES.find(model))
        .text(STUDIES.find(model).parameter(id));
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-2/home", "format-3/home"})
  void aHomeOpensWholeTwice(String stored) throws IOException {
    copy(stored, "");
    run(explorer -> {});
    Explorer explorer =
        run(
            each -> {
              assertThat(each.lessons().book().lesson().steps().get(3).estimate())
                  .isEqualTo(Lessons.builtIn("sepaade", STUDIES).steps().get(3).estimate());
              assertThat(each.lessons().notes()).isEqualTo("Why was 1.4 wrong?");
              each.lessons().close();
            });
    Study<?> ageSets = STUDIES.find("age-sets");
    assertThat(
            List.of(
                value(explorer, "herds", "calving"),
                value(explorer, "matrix", "matrix"),
                value(explorer, "matrix", "a2_1")))
        .containsExactly("0.65", "teasel.csv", "0.9");
    assertThat(explorer.scenario().viewing(STUDIES.find("lineage")).pins()).hasSize(1);
    assertThat(explorer.scenario().viewing(ageSets).charts().get("level").hidden())
        .containsExactly("With ÷ without");
    assertThat(explorer.takeNotices()).isEmpty();
  }

  @Test
  void anOlderReleaseInBetweenCostsNothingOfEithersWork() throws IOException {
    copy("format-2/home", "");
    Study<?> herds = STUDIES.find("herds");
    run(
        explorer -> {
          explorer.lessons().close();
          explorer.change(herds, settings -> herds.assign(settings, "calving=0.7"));
        });
    Path last = home.resolve("last.json");
    Files.writeString(last, Files.readString(last).replace("\"a2_1\": 0.9", "\"a2_1\": 0.8"));
    Files.setLastModifiedTime(last, FileTime.fromMillis(System.currentTimeMillis() + 60_000));
    Explorer explorer = run(each -> {});
    assertThat(List.of(value(explorer, "herds", "calving"), value(explorer, "matrix", "a2_1")))
        .containsExactly("0.7", "0.8");
  }

  @Test
  void whatWasSetAsideForAStrayZoomIsRecovered() throws IOException {
    Path lesson = STORED.resolve("format-2/unreadable/twomodel.lesson");
    copy("format-2/unreadable/zoom-then-tab.fahan", "last.json.unread");
    copy(
        "format-2/unreadable/zoom-then-next.progress.json",
        "lessons/" + UUID.nameUUIDFromBytes(Files.readAllBytes(lesson)) + ".json.unread");
    List<String> notices = new ArrayList<>();
    Scenario lost = ScenarioReader.open(home.resolve("last.json.unread"), STUDIES, notices::add);
    assertThat(notices)
        .singleElement()
        .asString()
        .contains("A chart's view was passed over", "'populations'");
    run(
        explorer -> {
          assertThat(explorer.takeNotices()).singleElement().asString().contains("recovered");
          lost.all()
              .forEach(
                  (study, settings) ->
                      assertThat(explorer.scenario().settings(study)).isEqualTo(settings));
          explorer.lessons().start(Lessons.open(lesson, STUDIES));
          assertThat(explorer.lessons().book().answers().get(0).choice()).isNotNegative();
        });
  }

  @Test
  void thePinsOfTheFirstReleaseAreKept() throws IOException {
    copy("format-1/scenario.json", "last.json");
    copy("format-1/scenario.json", "pinned.json");
    run(explorer -> {});
    Scenario stored = ScenarioReader.open(home.resolve("last.json"), STUDIES);
    Scenario shown = run(explorer -> {}).scenario();
    assertThat(shown.settings()).isEqualTo(stored.settings());
    assertThat(shown.pinned()).containsExactly(stored.settings());
  }

  @Test
  void aSecondUnreadableFileDoesNotReplaceTheFirst() throws IOException {
    for (String format : List.of("8", "9")) {
      Files.writeString(home.resolve("settings.json"), "{\"format\": " + format + "}");
      assertThat(run(explorer -> {}).takeNotices())
          .singleElement()
          .asString()
          .contains("newer version");
    }
    assertThat(home.resolve("settings.json.unread")).content().contains("8");
    assertThat(home.resolve("settings.json.2.unread")).content().contains("9");
  }
}
