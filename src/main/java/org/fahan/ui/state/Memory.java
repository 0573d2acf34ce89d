package org.fahan.ui.state;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.explorer.Explorer;
import org.fahan.explorer.StoredWork;
import org.fahan.files.AtomicFile;
import org.fahan.files.Json;
import org.fahan.files.JsonText;
import org.fahan.files.TextFiles;
import org.fahan.files.UserFolders;
import org.fahan.study.Studies;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;

/** The folder from which the window reopens as it was left. Nothing in it can stop the start. */
public record Memory(Path folder) {
  private static final String SETTINGS = "settings.json";

  /** Where each system keeps a program's settings, unless FAHAN_HOME names another place. */
  public static Memory ofUser() {
    try {
      return new Memory(UserFolders.settings());
    } catch (InvalidPathException e) {
      return new Memory(Path.of(System.getProperty("java.io.tmpdir"), "fahan"));
    }
  }

  /** Restores what it can. The explorer has a notice of what it could not. */
  public void restore(Workspace workspace, Preferences preferences) {
    Explorer explorer = workspace.explorer();
    Path file = folder.resolve(SETTINGS);
    try {
      if (Files.exists(file)) {
        preferences.read(JsonText.read(SETTINGS, TextFiles.read(file, 1)));
      }
    } catch (BadInput refusal) {
      explorer.tell(
          "How you like the window could not be read, and is kept as "
              + setAside(file)
              + ". "
              + refusal.getMessage());
    }
    explorer.work().restore(new FolderStorage(folder));
    explorer.work().resumePage();
    explorer.restoreLink(preferences.linked().get());
  }

  /** It may be a newer version's, so neither it nor one set aside before is overwritten. */
  private static Path setAside(Path file) {
    Path aside =
        IntStream.iterate(1, i -> i + 1)
            .mapToObj(i -> file.resolveSibling(SETTINGS + (i == 1 ? "" : "." + i) + ".unread"))
            .filter(each -> !Files.exists(each))
            .findFirst()
            .orElseThrow();
    attempt(() -> Files.move(file, aside));
    return aside;
  }

  /**
   * Loads, on any thread, the code that restoring will need. Large files are not read twice for
   * that.
   */
  @Internal
  public void rehearse(Studies studies) {
    Explorer explorer = new Explorer(studies);
    FolderStorage storage = new FolderStorage(folder);
    if (storage.sizes().values().stream().allMatch(size -> size < 1 << 20)) {
      explorer.work().restore(storage);
    }
  }

  /** Whether the window has been open before, and so has a place to resume. */
  @Internal
  public boolean hasLast() {
    return Stream.of("work", "last.json", "last.json.unread")
        .anyMatch(name -> Files.exists(folder.resolve(name)));
  }

  /** Takes what is to be kept now, and gives the writing of it, which any thread may run. */
  public Runnable saving(Workspace workspace, Preferences preferences) {
    StoredWork work = workspace.explorer().work();
    work.storeIn(new FolderStorage(folder));
    Json settings = preferences(workspace, preferences);
    return () -> {
      write(settings);
      work.journal().flush();
    };
  }

  static Json preferences(Workspace workspace, Preferences preferences) {
    preferences.linked().set(workspace.linked().get());
    return preferences.json();
  }

  void write(Json preferences) {
    attempt(
        () -> {
          AtomicFile.createFolder(folder);
          AtomicFile.writeText(folder.resolve(SETTINGS), out -> JsonText.write(preferences, out));
          return true;
        });
  }

  /** Nobody typed the preferences, so their loss is not worth a warning. */
  private static void attempt(Callable<?> writing) {
    try {
      writing.call();
    } catch (Exception | OutOfMemoryError e) {
      System.getLogger("org.fahan").log(System.Logger.Level.DEBUG, "Left undone", e);
    }
  }
}
