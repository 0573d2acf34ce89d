package org.fahan.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonType;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.fahan.files.TextFiles;
import org.fahan.ui.state.FilePicker;
import org.jspecify.annotations.Nullable;

/** The system's own file dialogs, each starting where the last one ended. */
final class SystemFilePicker implements FilePicker {
  private final Stage stage;
  private @Nullable File folder;

  SystemFilePicker(Stage stage) {
    this.stage = stage;
  }

  @Override
  public Optional<Path> toOpen(String title, List<String> extensions) {
    return chosen(opener(title, extensions).showOpenDialog(stage));
  }

  @Override
  public List<Path> allToOpen(String title, List<String> extensions) {
    return Objects.requireNonNullElse(
            opener(title, extensions).showOpenMultipleDialog(stage), List.<File>of())
        .stream()
        .flatMap(file -> chosen(file).stream())
        .toList();
  }

  private FileChooser opener(String title, List<String> extensions) {
    FileChooser chooser = chooser(title, extensions);
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*", "*.*"));
    return chooser;
  }

  @Override
  public Optional<Path> toSave(String title, String name, List<String> extensions) {
    FileChooser chooser = chooser(title, extensions);
    chooser.setInitialFileName(name + "." + extensions.get(0));
    return chosen(chooser.showSaveDialog(stage)).flatMap(file -> completed(file, extensions));
  }

  /** GTK adds no ending, and so has not asked about replacing the file that has one. */
  private Optional<Path> completed(Path file, List<String> extensions) {
    String name = TextFiles.name(file);
    if (extensions.stream().anyMatch(each -> name.toLowerCase(Locale.ROOT).endsWith("." + each))) {
      return Optional.of(file);
    }
    Path whole = file.resolveSibling(name + "." + extensions.get(0));
    Alert question =
        new Alert(Alert.AlertType.CONFIRMATION, TextFiles.name(whole) + " exists. Replace it?");
    question.initOwner(stage);
    return !Files.exists(whole) || question.showAndWait().equals(Optional.of(ButtonType.OK))
        ? Optional.of(whole)
        : Optional.empty();
  }

  @Override
  public Optional<Path> folder(String title) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(title);
    return chosen(chooser.showDialog(stage));
  }

  private FileChooser chooser(String title, List<String> extensions) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
    if (!extensions.isEmpty()) {
      List<String> patterns = extensions.stream().map(each -> "*." + each).toList();
      chooser
          .getExtensionFilters()
          .add(new FileChooser.ExtensionFilter(String.join(", ", patterns), patterns));
    }
    return chooser;
  }

  private Optional<Path> chosen(@Nullable File file) {
    folder = file == null ? folder : file.getParentFile();
    return Optional.ofNullable(file).map(each -> TextFiles.path(each.getPath()));
  }
}
