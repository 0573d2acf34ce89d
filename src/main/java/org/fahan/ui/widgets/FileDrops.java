package org.fahan.ui.widgets;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.input.TransferMode;
import org.fahan.text.Internal;

/** Lets a file be dropped on a node. */
public final class FileDrops {
  private FileDrops() {}

  public static void accept(Node target, Consumer<Path> dropped) {
    acceptAll(target, files -> dropped.accept(files.get(0)));
  }

  @Internal
  public static void acceptAll(Node target, Consumer<List<Path>> dropped) {
    target.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    target.setOnDragDropped(
        event -> {
          List<File> files = event.getDragboard().getFiles();
          event.setDropCompleted(!files.isEmpty());
          event.consume();
          if (!files.isEmpty()) {
            dropped.accept(files.stream().map(File::toPath).toList());
          }
        });
  }
}
