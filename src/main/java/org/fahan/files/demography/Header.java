package org.fahan.files.demography;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fahan.files.tabular.Row;

/**
 * A table's row of column names, with the titles above it.
 *
 * @param across the age of each column, if ages run across the table and not down it
 * @param packed whether the first cell of each row holds several, as Eurostat's does
 * @param above how many rows come before the figures
 */
record Header(
    char delimiter,
    long line,
    List<Heading> headings,
    Map<Integer, AgeGroup> across,
    boolean packed,
    List<Row> titles,
    int above) {

  /** A row's cells, one for each heading. */
  Row unpacked(Row row) {
    return packed ? unpack(row) : row;
  }

  static Row unpack(Row row) {
    List<String> cells =
        new ArrayList<>(List.of(row.cell(0).replaceFirst("\\\\.*", "").split(",", -1)));
    cells.addAll(row.cells().subList(1, row.cells().size()));
    return new Row(row.line(), cells);
  }

  List<Heading> all(Kind kind) {
    return headings.stream().filter(each -> each.is(kind)).toList();
  }

  boolean agesRunDown() {
    return across.isEmpty();
  }

  String title() {
    return titles.stream().map(Row::text).collect(Collectors.joining(" "));
  }
}
