package org.fahan.files.demography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fahan.files.tabular.TableSource;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.LifeTable;

/** A table read as the command line reads it, which must give the same again once it is stored. */
record Opened(List<Double> figures, List<String> warnings) {
  /** Women's and men's life expectancy, or total fertility. */
  static Opened of(TableSource source, Subject subject, String choice, String columns) {
    Extract extract =
        new TableReader(source, subject)
            .read(choice, columns, TableSource.Watcher.NOBODY)
            .require();
    Opened opened = of(extract, subject, choice);
    Extract stored =
        new TableReader(TableSource.of(source.name(), extract.text()), subject)
            .read(choice, columns, TableSource.Watcher.NOBODY)
            .require();
    assertThat(of(stored, subject, choice)).isEqualTo(opened);
    return opened;
  }

  private static Opened of(Extract extract, Subject subject, String choice) {
    if (subject == Subject.FERTILITY) {
      Extract.Finding<FertilityFile> found = extract.fertility(choice);
      return new Opened(List.of(found.table().women().total()), found.warnings());
    }
    Extract.Finding<LifeTableFile> found = extract.lifeTable(choice);
    BySex<LifeTable> tables = found.table().tables();
    return new Opened(
        List.of(tables.female().lifeExpectancy(), tables.male().lifeExpectancy()),
        found.warnings());
  }

  /** A row of a test's table: "67.38 64.08", and a part of the only kind of warning expected. */
  void check(String expected, double tolerance, String warning) {
    String[] values = expected.split(" ");
    for (int i = 0; i < values.length; i++) {
      assertThat(figures.get(i)).isCloseTo(Double.parseDouble(values[i]), within(tolerance));
    }
    if (warning.isEmpty()) {
      assertThat(warnings).allMatch(each -> each.contains(": Not used: "));
    } else {
      assertThat(warnings).anyMatch(each -> each.contains(warning));
    }
  }
}
