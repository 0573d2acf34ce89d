package org.fahan.study;

import java.nio.file.Path;
import java.util.List;
import org.fahan.files.AtomicFile;

/** Files that a study writes into a folder, through {@code run --ID DIR} or the Export menu. */
public record Bundle(String id, String title, Computation<List<Bundle.Entry>> files) {
  /** One file of the folder. */
  public record Entry(String name, AtomicFile.TextContent content) {}

  public void write(Evaluation evaluation, Path folder) {
    List<Entry> entries = evaluation.result(files);
    AtomicFile.createFolder(folder);
    entries.forEach(entry -> AtomicFile.writeText(folder.resolve(entry.name()), entry.content()));
  }
}
