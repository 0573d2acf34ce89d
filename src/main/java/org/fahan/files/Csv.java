package org.fahan.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.fahan.text.Cell;
import org.fahan.text.Numbers;
import org.fahan.text.Table;
import org.jspecify.annotations.Nullable;

/** Writes tables as CSV: commas, decimal points and full precision in every locale. */
public final class Csv {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180
          .builder()
          .setRecordSeparator('\n')
          .setQuoteMode(QuoteMode.MINIMAL)
          .setNullString("")
          .get();
  private static final Pattern FORMULA = Pattern.compile("^\\s*[=+\\-@]|^[\\t\\r]");

  private Csv() {}

  public static void save(Table table, Path file) {
    AtomicFile.writeText(file, out -> write(table, out));
  }

  public static void write(Table table, Appendable out) throws IOException {
    header(table.columns(), out);
    for (List<Cell> row : table.rows()) {
      row(row, out);
    }
  }

  public static void header(List<String> columns, Appendable out) throws IOException {
    row(columns.stream().<Cell>map(Cell.Words::new).toList(), out);
  }

  public static void row(List<Cell> cells, Appendable out) throws IOException {
    FORMAT.printRecord(out, cells.stream().map(Csv::field).toArray());
  }

  private static @Nullable String field(Cell cell) {
    if (cell instanceof Cell.Words words) {
      // A spreadsheet would run such text as a formula; the apostrophe keeps it text.
      return FORMULA.matcher(words.text()).find() ? "'" + words.text() : words.text();
    }
    return cell instanceof Cell.Figure figure ? Numbers.exact(figure.value()) : null;
  }
}
