package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.control.TextInputControl;
import org.fahan.study.Studies;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What release 1.1.0 left in its folder opens whole. */
@Tag("window")
class EarlierReleaseTest {
  private static final Studies STUDIES = Studies.builtIn();

  @TempDir Path folder;

  @Test
  void progressInALessonSinceCorrectedIsCarriedOver() throws IOException, TimeoutException {
    Path stored = Path.of("src/test/resources/format-2/home");
    try (Stream<Path> files = Files.walk(stored)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve("home").resolve(stored.relativize(file)));
      }
    }
    try (Driver app = new Driver(STUDIES, folder)) {
      app.clickOn("#lesson-close");
      app.show("herds", "data");
      assertThat(app.setting("calving")).isEqualTo("0.65");
      app.show("matrix", "data");
      assertThat(List.of(app.setting("matrix"), app.setting("a2_1")))
          .containsExactly("teasel.csv", "0.9");
      app.clickOn("_Lessons").clickOn("What Sepaade does (10 min)");
      app.settle();
      assertThat(app.words(".explanation .question"))
          .isEqualTo("You predicted well. The model gives 1.33.");
      assertThat(((TextInputControl) app.node("#lesson-notes")).getText())
          .isEqualTo("Why was 1.4 wrong?");
    }
  }
}
