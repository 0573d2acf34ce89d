package org.fahan.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fahan.files.AtomicFile;
import org.fahan.files.SharedFolder;
import org.fahan.text.Internal;

/** Files that a study writes into a folder, through {@code run --ID DIR} or the Export menu. */
public record Bundle(String id, String title, Computation<List<Bundle.Entry>> files) {
  /** One file of the folder. */
  public record Entry(String name, AtomicFile.TextContent content) {}

  /** A file there that Fahan did not write is kept, with ".old" added to its name. */
  public void write(Evaluation evaluation, Path folder) {
    new SharedFolder(folder).write(contents(evaluation), true);
  }

  @Internal
  public Map<String, AtomicFile.TextContent> contents(Evaluation evaluation) {
    Map<String, AtomicFile.TextContent> contents = new LinkedHashMap<>();
    evaluation.result(files).forEach(entry -> contents.put(entry.name(), entry.content()));
    return contents;
  }
}
