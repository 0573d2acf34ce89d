package org.fahan.files.demography;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/** A row that is not blank, with trimmed cells and without empty ones at its end. */
record Row(long line, List<String> cells) {
  static final int MOST_ROWS = 20_000;
  static final int MOST_COLUMNS = 200;

  /** No heading or number is longer; a note may be, and is cut. */
  private static final int LONGEST_CELL = 200;

  private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

  /** Splits a text into rows; a delimiter of ' ' stands for any run of spaces or tabs. */
  static List<Row> split(String file, String text, char delimiter) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(delimiter != ' ' && delimiter != '\t')
            .setLenientEof(true)
            .setTrailingData(true)
            .get();
    String source =
        delimiter == ' '
            ? text.replaceAll("\\h+", " ").replace("\n ", "\n").replaceFirst("^ ", "")
            : text;
    List<Row> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(source, format)) {
      long line = 1;
      for (CSVRecord record : parser) {
        List<String> cells = new ArrayList<>();
        record.stream().limit(MOST_COLUMNS).forEach(cell -> cells.add(trimmed(cell)));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
          rows.add(new Row(line, cells));
        }
        if (rows.size() > MOST_ROWS) {
          throw BadInput.at(
              file,
              line,
              "the limit is "
                  + Numbers.fixed(MOST_ROWS, 0)
                  + " rows. Keep one population and one period.");
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows;
  }

  private static String trimmed(String cell) {
    if (cell.isEmpty()) {
      return cell;
    }
    // East Asian keyboards type full-width digits and points.
    String plain = cell.matches("[！-～]+") ? Normalizer.normalize(cell, Normalizer.Form.NFKC) : cell;
    String spaced = SPACES.matcher(INVISIBLE.matcher(plain).replaceAll("")).replaceAll(" ").strip();
    return spaced.substring(0, Math.min(spaced.length(), LONGEST_CELL));
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  String text() {
    return String.join(" ", cells).strip();
  }
}
