package org.fahan.ui;

import com.sun.glass.ui.Application;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Files that are double-clicked on a Mac, which sends an event where other systems pass an
 * argument. JavaFX has no public way to hear it. Its toolkit keeps the event that started the
 * program, and sends it again to a later handler.
 */
final class FinderFiles extends Application.EventHandler {
  private final Application.@Nullable EventHandler usual;
  private final Consumer<List<Path>> open;

  private FinderFiles(Application.@Nullable EventHandler usual, Consumer<List<Path>> open) {
    this.usual = usual;
    this.open = open;
  }

  /** On the window's thread. */
  static void listen(Consumer<List<Path>> open) {
    Application toolkit = Application.GetApplication();
    toolkit.setEventHandler(new FinderFiles(toolkit.getEventHandler(), open));
  }

  @Override
  public void handleOpenFilesAction(Application toolkit, long time, String[] names) {
    // Under the java command, a Mac also reports the jar or the main class as a file to open.
    List<Path> files =
        Stream.of(names)
            .filter(name -> !name.endsWith(".jar") && new File(name).exists())
            .map(Path::of)
            .toList();
    if (!files.isEmpty()) {
      open.accept(files);
    }
  }

  @Override
  public void handleQuitAction(Application toolkit, long time) {
    if (usual != null) {
      usual.handleQuitAction(toolkit, time);
    }
  }
}
