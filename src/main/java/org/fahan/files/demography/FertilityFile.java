package org.fahan.files.demography;

import java.util.Optional;
import org.fahan.files.tabular.TableSource;
import org.fahan.model.kinship.Fertility;

/** A user's fertility table: women's rates and, for comparison only, men's if it has them. */
public record FertilityFile(Fertility women, Optional<Fertility> men) {
  public static final int MOST_MEGABYTES = 2;

  /** A table of one place and year. Throws {@link BadInput} with the line and the cause. */
  public static FertilityFile read(String name, String text) {
    return new TableReader(TableSource.of(name, text), Subject.FERTILITY)
        .read("", "", TableSource.Watcher.NOBODY)
        .require()
        .fertility("")
        .table();
  }
}
