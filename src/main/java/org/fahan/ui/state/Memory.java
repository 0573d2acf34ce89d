package org.fahan.ui.state;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.fahan.files.AtomicFile;
import org.fahan.files.JsonText;
import org.fahan.files.TextFiles;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioReader;
import org.fahan.study.scenario.ScenarioWriter;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;

/** The folder from which the window reopens as it was left. Nothing in it can stop the start. */
public record Memory(Path folder) {
  private static final String SETTINGS = "settings.json";
  private static final String LAST = "last.json";
  private static final String PINNED = "pinned.json";

  /** Where each system keeps a program's settings, unless FAHAN_HOME names another place. */
  public static Memory ofUser() {
    String home = System.getProperty("user.home");
    String system = System.getProperty("os.name");
    String usual =
        system.startsWith("Windows")
            ? variable("APPDATA").orElse(home) + "/Fahan"
            : system.startsWith("Mac")
                ? home + "/Library/Application Support/Fahan"
                : variable("XDG_CONFIG_HOME").orElse(variable("HOME").orElse(home) + "/.config")
                    + "/fahan";
    try {
      return new Memory(Path.of(variable("FAHAN_HOME").orElse(usual)));
    } catch (InvalidPathException e) {
      return new Memory(Path.of(System.getProperty("java.io.tmpdir"), "fahan"));
    }
  }

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
  }

  public void restore(Workspace workspace, Preferences preferences) {
    recall(workspace, preferences);
  }

  /** Restores what it can, and tells what it could not. */
  @Internal
  public List<String> recall(Workspace workspace, Preferences preferences) {
    List<String> unread = new ArrayList<>();
    read(
        unread,
        SETTINGS,
        file -> preferences.read(JsonText.read(SETTINGS, TextFiles.read(file, 1))));
    read(unread, LAST, file -> workspace.open(ScenarioReader.open(file, workspace.studies())));
    read(
        unread,
        PINNED,
        file ->
            ScenarioReader.open(file, workspace.studies())
                .all()
                .forEach((study, settings) -> workspace.pin(study, Optional.of(settings))));
    workspace.forgetHistory();
    return unread;
  }

  private void read(List<String> unread, String name, Consumer<Path> reading) {
    Path file = folder.resolve(name);
    try {
      if (Files.exists(file)) {
        reading.accept(file);
      }
    } catch (BadInput | OutOfMemoryError e) {
      unread.add(
          "What Fahan remembered could not be read, and is kept as "
              + folder.resolve(name + ".unread")
              + ". "
              + Trouble.explain(e, fault -> {}));
      // It may be a newer version's, so it is set aside and not overwritten.
      attempt(
          () ->
              Files.move(
                  file, folder.resolve(name + ".unread"), StandardCopyOption.REPLACE_EXISTING));
    }
  }

  /** Takes what is to be kept now, and gives the writing of it, which any thread may run. */
  public Runnable saving(Workspace workspace, Preferences preferences) {
    String settings = preferences.text();
    Scenario last = workspace.scenario();
    Map<Study<?>, Settings> pins = workspace.pins().get();
    return () ->
        attempt(
            () -> {
              AtomicFile.createFolder(folder);
              AtomicFile.writeText(folder.resolve(SETTINGS), out -> out.write(settings));
              ScenarioWriter.save(last, folder.resolve(LAST));
              pins.keySet().stream()
                  .findFirst()
                  .ifPresent(
                      study ->
                          ScenarioWriter.save(
                              new Scenario(study, study.pages().get(0), pins),
                              folder.resolve(PINNED)));
              return pins.isEmpty() && Files.deleteIfExists(folder.resolve(PINNED));
            });
  }

  /** With a read-only home the window works all the same, and starts afresh next time. */
  private static void attempt(Callable<?> writing) {
    try {
      writing.call();
    } catch (Exception | OutOfMemoryError e) {
      System.getLogger("org.fahan").log(System.Logger.Level.DEBUG, "Not saved", e);
    }
  }
}
