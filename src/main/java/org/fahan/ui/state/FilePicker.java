package org.fahan.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fahan.text.Internal;

/** Asks the user for a file. Empty means that they cancelled. */
public interface FilePicker {
  /** Extensions are given without their dot. */
  Optional<Path> toOpen(String title, List<String> extensions);

  Optional<Path> toSave(String title, String name, List<String> extensions);

  Optional<Path> folder(String title);

  @Internal
  default List<Path> allToOpen(String title, List<String> extensions) {
    return toOpen(title, extensions).stream().toList();
  }
}
