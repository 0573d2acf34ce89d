package org.fahan.study.vital;

import org.fahan.files.demography.Extract;
import org.fahan.files.demography.InterpretedTable;
import org.fahan.files.demography.Subject;
import org.fahan.files.demography.TableReader;
import org.fahan.files.tabular.TableSource;

/** A table as a scenario holds it. Which schedule it gives depends on the choice beside it. */
public final class StoredTable {
  private final TableReader reader;

  /** Throws {@link BadInput} for a table that no choice or answer could make sound. */
  StoredTable(Subject subject, String name, String text) {
    reader = new TableReader(TableSource.of(name, text), subject);
    InterpretedTable plain = reader.read("", "", TableSource.Watcher.NOBODY);
    if (!plain.asks()) {
      Extract extract = plain.require();
      if (plain.offers().isEmpty() && subject == Subject.FERTILITY) {
        extract.fertility("");
      } else if (plain.offers().isEmpty()) {
        extract.lifeTable("");
      }
    }
  }

  Extract extract(String choice, String columns) {
    return reader.read(choice, columns, TableSource.Watcher.NOBODY).require();
  }
}
