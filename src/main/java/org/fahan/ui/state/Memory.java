package org.fahan.ui.state;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.fahan.files.AtomicFile;
import org.fahan.files.Json;
import org.fahan.files.JsonText;
import org.fahan.files.TextFiles;
import org.fahan.files.UserFolders;
import org.fahan.study.Studies;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioReader;
import org.fahan.study.scenario.ScenarioWriter;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;

/** The folder from which the window reopens as it was left. Nothing in it can stop the start. */
public record Memory(Path folder) {
  private static final String SETTINGS = "settings.json";
  private static final String LAST = "last.json";
  private static final String OPENED = "opened.json";

  /** Release 1.0.0 kept its pins apart; they are now in the scenario. */
  private static final String PINNED = "pinned.json";

  /** Where each system keeps a program's settings, unless FAHAN_HOME names another place. */
  public static Memory ofUser() {
    try {
      return new Memory(UserFolders.settings());
    } catch (InvalidPathException e) {
      return new Memory(Path.of(System.getProperty("java.io.tmpdir"), "fahan"));
    }
  }

  public void restore(Workspace workspace, Preferences preferences) {
    recall(workspace, preferences);
  }

  /**
   * Loads, on any thread, the code that restoring will need. A large file is not read twice for
   * that.
   */
  @Internal
  public void rehearse(Studies studies) {
    Path last = folder.resolve(LAST);
    attempt(
        () ->
            (Files.exists(last) && Files.size(last) < (1 << 20))
                ? ScenarioReader.open(last, studies)
                : studies.all().get(0));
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
    read(
        unread,
        OPENED,
        file -> workspace.setHandout(Optional.of(ScenarioReader.open(file, workspace.studies()))));
    workspace.restoreLink(preferences.linked().get());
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
      unread.add(setAside(file, e));
    }
  }

  /** It may be a newer version's, so it is not overwritten. Returns what to tell the user. */
  static String setAside(Path file, Throwable failure) {
    Path aside = file.resolveSibling(file.getFileName() + ".unread");
    attempt(() -> Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING));
    return "What Fahan remembered could not be read, and is kept as "
        + aside
        + ". "
        + Trouble.explain(failure, fault -> {});
  }

  /** Whether the window has been open before, and so has a place to resume. */
  @Internal
  public boolean hasLast() {
    return Files.exists(folder.resolve(LAST));
  }

  /** Takes what is to be kept now, and gives the writing of it, which any thread may run. */
  public Runnable saving(Workspace workspace, Preferences preferences) {
    preferences.linked().set(workspace.linked().get());
    Json settings = preferences.json();
    Scenario last = workspace.scenario();
    Optional<Scenario> handout = workspace.handout();
    return () ->
        attempt(
            () -> {
              AtomicFile.createFolder(folder);
              AtomicFile.writeText(
                  folder.resolve(SETTINGS), out -> out.write(JsonText.write(settings)));
              ScenarioWriter.save(last, folder.resolve(LAST));
              Files.deleteIfExists(folder.resolve(PINNED));
              handout.ifPresent(opened -> ScenarioWriter.save(opened, folder.resolve(OPENED)));
              return handout.isEmpty() && Files.deleteIfExists(folder.resolve(OPENED));
            });
  }

  /** With a read-only home the window works all the same, and starts afresh next time. */
  private static void attempt(Callable<?> writing) {
    try {
      writing.call();
    } catch (Exception | OutOfMemoryError e) {
      System.getLogger("org.fahan").log(System.Logger.Level.DEBUG, "Left undone", e);
    }
  }
}
