package org.fahan.files.demography;

import org.fahan.files.tabular.TableSource;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.LifeTable;

/**
 * A user's life table, from whichever measure of deaths it has.
 *
 * @param bothSexes false if one table stands for both
 */
public record LifeTableFile(BySex<LifeTable> tables, boolean bothSexes) {
  public static final int MOST_MEGABYTES = 2;

  /** A table of one place and year. Throws {@link BadInput} with the line and the cause. */
  public static LifeTableFile read(String name, String text) {
    return new TableReader(TableSource.of(name, text), Subject.LIFE)
        .read("", "", TableSource.Watcher.NOBODY)
        .require()
        .lifeTable("")
        .table();
  }
}
