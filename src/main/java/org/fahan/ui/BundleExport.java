package org.fahan.ui;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import org.fahan.files.AtomicFile;
import org.fahan.files.SharedFolder;
import org.fahan.study.Bundle;
import org.fahan.study.Evaluation;
import org.fahan.study.Work;
import org.fahan.ui.state.Desk;

/**
 * Writes a study's files into a folder, and asks before it touches any that Fahan did not write.
 */
record BundleExport(Desk desk, Dialogs dialogs, Bundle bundle) {
  private record Prepared(
      SharedFolder folder, Map<String, AtomicFile.TextContent> files, List<String> foreign) {}

  void start() {
    Function<Work<?>, Evaluation> now = desk.presenter().evaluation(desk.workspace().settings());
    desk.attempt(
        () ->
            desk.files()
                .folder(bundle.title())
                .map(SharedFolder::new)
                .ifPresent(
                    folder ->
                        desk.errands()
                            .write(
                                work -> {
                                  Map<String, AtomicFile.TextContent> files =
                                      bundle.contents(now.apply(work));
                                  return new Prepared(
                                      folder, files, folder.foreign(files.keySet()));
                                },
                                this::ask)));
  }

  private void ask(Prepared prepared) {
    if (prepared.foreign().isEmpty()) {
      write(prepared, true);
      return;
    }
    ButtonType keep = new ButtonType("Keep both", ButtonBar.ButtonData.OK_DONE);
    ButtonType replace = new ButtonType("Replace", ButtonBar.ButtonData.LEFT);
    Alert alert =
        new Alert(
            Alert.AlertType.CONFIRMATION,
            String.join(", ", prepared.foreign())
                + ". If you keep both, yours get “.old” added to their names.",
            keep,
            replace,
            ButtonType.CANCEL);
    alert.setTitle(bundle.title());
    alert.setHeaderText("This folder has files that Fahan did not write");
    alert
        .resultProperty()
        .subscribe(
            pressed -> {
              if (keep.equals(pressed) || replace.equals(pressed)) {
                write(prepared, keep.equals(pressed));
              }
            });
    dialogs.show(alert);
  }

  private void write(Prepared prepared, boolean keep) {
    desk.errands()
        .write(
            work -> prepared.folder().write(prepared.files(), keep),
            kept ->
                desk.tell(
                    "Saved in "
                        + prepared.folder().folder()
                        + (kept.isEmpty()
                            ? ""
                            : kept.stream()
                                .map(SharedFolder.Kept::as)
                                .collect(Collectors.joining(", ", ". Yours are now ", ".")))));
  }
}
