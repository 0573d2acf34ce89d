package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.fahan.Small;
import org.fahan.files.AtomicFile;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The window never loses or mixes up a user's files. */
@Tag("window")
class LostWorkTest {
  private static final Studies STUDIES = Studies.builtIn();

  @TempDir Path folder;
  private Driver app;

  @BeforeEach
  void open() throws Exception {
    app = new Driver(STUDIES, folder);
  }

  @AfterEach
  void close() {
    app.close();
  }

  @Test
  void aLessonIsNeverSavedIntoTheScenariosFile() throws IOException {
    app.show("herds", "overview");
    app.shortcut(KeyCode.S);
    app.settle();
    Path mine = app.chosen;
    String saved = Files.readString(mine);
    app.act(() -> app.window.open(Path.of("src/test/resources/format-1/lesson.lesson")));
    app.settle();
    app.shortcut(KeyCode.S);
    app.settle();
    assertThat(app.chosen).as("it asked for another file").isNotEqualTo(mine).exists();
    assertThat(mine).hasContent(saved);

    app.clickOn("#lesson-close");
    app.chosen = null;
    app.set("runs=7");
    app.shortcut(KeyCode.S);
    app.settle();
    assertThat(app.chosen).isNull();
    assertThat(Files.readString(mine)).contains("\"runs\": 7");
  }

  @Test
  void quittingWaitsForASave() {
    CompletableFuture<Boolean> slow = new CompletableFuture<>();
    Path file = folder.resolve("slow.txt");
    app.act(
        () ->
            app.desk.write(
                file,
                (target, work) -> {
                  slow.join();
                  work.cancellation().check();
                  AtomicFile.writeText(target, out -> out.write("whole"));
                },
                () -> {}));
    app.shortcut(KeyCode.Q);
    assertThat(app.lookup("A file is still being saved").tryQuery()).isPresent();
    assertThat(app.get(app.stage::isShowing)).isTrue();
    slow.complete(true);
    app.await(() -> !app.stage.isShowing());
    assertThat(file).hasContent("whole");
  }

  @ParameterizedTest
  @CsvSource({"Cancel,true,false", "Keep both,false,true", "Replace,false,false"})
  void aResearchersOwnFilesAreAskedAbout(String answer, boolean untouched, boolean kept)
      throws IOException {
    Path rates =
        Files.writeString(Files.createDirectory(folder.resolve("bundle")).resolve("rates"), "mine");
    Study<?> kinship = STUDIES.find("kinship");
    app.act(() -> app.desk.workspace().open(Scenario.of(kinship, Small.settings(kinship))));
    app.clickOn("#export").clickOn("SOCSIM files…");
    app.await(() -> Window.getWindows().stream().filter(Stage.class::isInstance).count() > 1);
    app.clickOn(answer);
    app.settle();
    assertThat(Files.readString(rates).equals("mine")).isEqualTo(untouched);
    assertThat(Files.exists(rates.resolveSibling("rates.old"))).isEqualTo(kept);
  }
}
