package org.fahan.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.fahan.study.Studies;
import org.fahan.text.BadInput;
import org.fahan.ui.state.Memory;

/** Starts JavaFX and opens the window. */
public final class Launcher {
  /** JavaFX warns of being on the class path, where it works well. Held, or the level is lost. */
  private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

  private Launcher() {}

  /** Returns when the window has been closed. */
  public static void open(Studies studies, Optional<Path> file) {
    // What is wrong inside a file is shown in the window, since a desktop has no terminal.
    if (file.isPresent() && !Files.exists(file.get())) {
      throw new BadInput("Cannot read " + file.get() + ": no such file or folder.");
    }
    TOOLKIT_LOG.setLevel(Level.SEVERE);
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    try {
      Platform.startup(() -> show(studies, file, closed));
    } catch (RuntimeException | UnsatisfiedLinkError e) {
      throw new BadInput(
          "The window cannot open: there is no display, or on Linux no GTK 3.\n"
              + "The command line needs neither: try 'fahan list' or 'fahan --help'.");
    }
    closed.join();
  }

  private static void show(
      Studies studies, Optional<Path> file, CompletableFuture<Boolean> closed) {
    try {
      Stage stage = new Stage();
      Dialogs dialogs = new Dialogs(stage);
      Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> dialogs.fault(failure));
      MainWindow window =
          new MainWindow(
              stage,
              studies,
              new MainWindow.Surroundings(
                  Memory.ofUser(), new SystemFilePicker(stage), Launcher::browse, dialogs::fault));
      stage.setOnHidden(event -> closed.complete(true));
      stage.show();
      file.ifPresent(window::open);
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
