package org.fahan.files.tabular;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Optional;

/** A user's file or pasted text, which can be read through any number of times. */
public interface TableSource {
  /** Takes each sheet of a workbook, each file of an archive, or the one text, which is unnamed. */
  @FunctionalInterface
  interface Sheets {
    void read(String name, Reader text) throws IOException;

    /** A sentence on a sheet that has been read, which its cells do not show. */
    default void remark(String sheet, String remark) {}
  }

  /** In a remark on a workbook that a program wrote, and no spreadsheet has opened. */
  String UNCALCULATED = "formulas that were never calculated";

  /** Is told how far the reading has come, and stops it by throwing. */
  @FunctionalInterface
  interface Watcher {
    Watcher NOBODY = (done, total) -> {};

    void passed(long bytes, long total);
  }

  String name();

  /** The whole of it, if it is plain text and small. */
  Optional<String> text();

  /** Throws {@link BadInput} if the file cannot be read. */
  void read(Sheets sheets, Watcher watcher);

  static TableSource of(String name, String text) {
    return new Text(name, text);
  }

  /** Text that is in memory. */
  record Text(String name, String whole) implements TableSource {
    @Override
    public Optional<String> text() {
      return Optional.of(whole);
    }

    @Override
    public void read(Sheets sheets, Watcher watcher) {
      try {
        sheets.read("", new StringReader(whole));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
