package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fahan.study.Studies;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The toolkit's event is raised by hand: only a Mac raises it itself. */
@Tag("window")
class FinderFilesTest {
  @TempDir Path folder;

  @Test
  void aDoubleClickedScenarioOpensAndQuitStillQuits() throws Exception {
    Path scenario =
        Files.writeString(
            folder.resolve("Łódź.fahan"),
            "{\"model\": \"lineage\", \"parameters\": {\"pX\": 0.25}}");
    String[] named = {
      "org.fahan.Fahan",
      Files.createFile(folder.resolve("fahan.jar")).toString(),
      scenario.toString()
    };
    try (Driver app = new Driver(Studies.builtIn(), folder)) {
      Application toolkit = Application.GetApplication();
      Application.EventHandler usual = app.get(toolkit::getEventHandler);
      try {
        app.act(
            () -> {
              FinderFiles.listen(app.window::openAll);
              toolkit.getEventHandler().handleOpenFilesAction(toolkit, 0, named);
            });
        app.settle();
        app.settle();
        assertThat(app.setting("pX")).isEqualTo("0.25");
        app.act(() -> toolkit.getEventHandler().handleQuitAction(toolkit, 0));
        app.await(() -> !app.stage.isShowing());
      } finally {
        app.act(() -> toolkit.setEventHandler(usual));
      }
    }
  }
}
