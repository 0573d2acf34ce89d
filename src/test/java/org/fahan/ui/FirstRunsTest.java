package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.fahan.study.Studies;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("window")
class FirstRunsTest {
  @TempDir Path folder;

  @Test
  void aDragShowsItsFirstRunsWithoutAVerdictAndThenGoesOn() throws Exception {
    try (Driver app = new Driver(Studies.builtIn(), folder)) {
      app.show("kinship", "overview");
      app.act(app.desk.drag()::begin);
      app.set("runs=1000");
      app.await(
          () ->
              app.frame().isDrawn()
                  && app.frame().scenario().equals(app.desk.workspace().scenario()));
      assertThat(app.words("#sentence")).startsWith("First runs only");
      app.set("runs=6");
      app.settle();
      assertThat(app.words("#sentence")).startsWith("On average");
    }
  }
}
