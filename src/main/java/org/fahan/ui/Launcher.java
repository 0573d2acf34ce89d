package org.fahan.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.fahan.study.Daemons;
import org.fahan.study.Studies;
import org.fahan.text.BadInput;
import org.fahan.ui.state.Memory;

/** Starts JavaFX and opens the window. */
public final class Launcher {
  /** JavaFX warns of being on the class path, where it works well. Held, or the level is lost. */
  private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

  /** Why JavaFX did not start, or nothing once it has. */
  private final CompletableFuture<Optional<String>> toolkit = new CompletableFuture<>();

  private final ExecutorService background = Daemons.pool("fahan-start");
  private boolean prepared;

  /** Starts JavaFX in the background, while the caller declares the studies. */
  public void prepare() {
    if (!prepared) {
      prepared = true;
      TOOLKIT_LOG.setLevel(Level.SEVERE);
      // A drag changes more than JavaFX's usual six places, which it would merge into larger ones.
      System.getProperties().putIfAbsent("prism.dirtyregioncount", "15");
      background.execute(this::startToolkit);
    }
  }

  private void startToolkit() {
    try {
      ToolkitCheck.missing()
          .ifPresentOrElse(
              cause -> toolkit.complete(Optional.of(cause)),
              () -> Platform.startup(() -> toolkit.complete(Optional.empty())));
    } catch (RuntimeException | LinkageError e) {
      toolkit.complete(Optional.of(ToolkitCheck.cause(e)));
    }
  }

  /** Returns when the window has been closed. */
  public void open(Studies studies, Optional<Path> file) {
    // What is wrong inside a file is shown in the window, since a desktop has no terminal.
    if (file.isPresent() && !Files.exists(file.get())) {
      throw new BadInput("Cannot read " + file.get() + ": no such file or folder.");
    }
    prepare();
    Memory memory = Memory.ofUser();
    // While JavaFX starts, this thread builds the studies that the window will open with.
    memory.rehearse(studies);
    toolkit
        .join()
        .ifPresent(
            cause -> {
              throw new BadInput(
                  "The window cannot open: "
                      + cause
                      + ".\n"
                      + "The command line works all the same: try 'fahan list' or 'fahan --help'.");
            });
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    Platform.runLater(() -> show(studies, memory, file, closed));
    Appearance.loadFonts();
    WarmUp.painter(studies.all().get(0));
    closed.join();
  }

  private static void show(
      Studies studies, Memory memory, Optional<Path> file, CompletableFuture<Boolean> closed) {
    try {
      // A file that is being written outlives the window.
      Platform.setImplicitExit(false);
      Stage stage = new Stage();
      Dialogs dialogs = new Dialogs(stage);
      Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> dialogs.fault(failure));
      boolean first = !memory.hasLast() && file.isEmpty();
      MainWindow window =
          new MainWindow(
              stage,
              studies,
              new MainWindow.Surroundings(
                  memory, new SystemFilePicker(stage), Launcher::browse, dialogs::fault));
      stage.setOnHidden(event -> window.desk().errands().afterWriting(() -> closed.complete(true)));
      if (first) {
        window.greet();
      }
      stage.show();
      file.ifPresent(window::open);
      if (System.getProperty("os.name").startsWith("Mac")) {
        try {
          FinderFiles.listen(window::openAll);
        } catch (IllegalAccessError e) {
          // JavaFX as a module hides its toolkit. The File menu and dropping a file still work.
        }
      }
    } catch (RuntimeException | Error e) {
      closed.completeExceptionally(e);
    }
  }

  private static void browse(Path page) {
    new Application() {
      @Override
      public void start(Stage unused) {}
    }.getHostServices().showDocument(page.toUri().toString());
  }
}
