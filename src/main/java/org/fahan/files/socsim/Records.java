package org.fahan.files.socsim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/** The rows of an .opop or .omar as whole numbers, with their lines, and found by their ids. */
final class Records {
  /** Rows in one file. */
  static final int MOST = 1_000_000;

  /** Eight million years of months, so that sums of dates cannot overflow. */
  private static final int LATEST_MONTH = 100_000_000;

  private static final int LONGEST_LINE = 1000;
  private static final int MOST_TITLES = 100;

  private final String file;
  private final Layout layout;
  private final int stride;
  private int[] values = new int[0];
  private int size;
  private long[] byId = new long[0];

  /** The columns that every row has, the most it may have, and which of them to keep. */
  record Layout(String name, List<String> columns, int fewest, List<Integer> kept) {}

  private Records(String file, Layout layout) {
    this.file = file;
    this.layout = layout;
    this.stride = layout.kept().size() + 1;
  }

  /** The first kept column is the id. Blank lines, comments and leading titles are skipped. */
  static Records read(String file, String text, Layout layout) {
    Records records = new Records(file, layout);
    int line = 1;
    for (int from = 0; from < text.length(); line++) {
      int end = text.indexOf('\n', from);
      int to = end < 0 ? text.length() : end;
      if (to - from > LONGEST_LINE) {
        throw BadInput.at(
            file,
            line,
            "the line is longer than the limit of "
                + LONGEST_LINE
                + " characters. Is this "
                + layout.name()
                + "?");
      }
      if (to > from) {
        records.add(line, text.substring(from, to));
      }
      from = to + 1;
    }
    records.index();
    return records;
  }

  private void add(int line, String text) {
    List<String> cells = cells(text, false);
    if (cells.isEmpty() || cells.get(0).startsWith("#") || cells.get(0).startsWith("*")) {
      return;
    }
    if (cells.size() < layout.fewest() || cells.get(0).endsWith(",")) {
      cells = cells(text, true);
    }
    if (cells.isEmpty() || (size == 0 && line <= MOST_TITLES && isTitle(cells))) {
      return;
    }
    if (cells.size() < layout.fewest() || cells.size() > layout.columns().size()) {
      throw BadInput.at(
          file,
          line,
          "there are "
              + cells.size()
              + " columns, and "
              + layout.name()
              + " has "
              + layout.columns().size()
              + ".");
    }
    if (size == MOST) {
      throw BadInput.at(file, line, "the limit is " + Numbers.fixed(MOST, 0) + " rows.");
    }
    if (values.length < (size + 1) * stride) {
      values = Arrays.copyOf(values, Math.min(MOST, 2 * size + 1) * stride);
    }
    for (int i = 0; i < stride - 1; i++) {
      int column = layout.kept().get(i);
      values[size * stride + i] = whole(line, column, cells.get(column));
    }
    values[++size * stride - 1] = line;
  }

  /** Splits at white space and semicolons, and perhaps at commas, which may also be decimal. */
  private static List<String> cells(String text, boolean atCommas) {
    List<String> cells = new ArrayList<>();
    int from = 0;
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : ' ';
      if (c <= ' ' || c == ';' || c == '"' || Character.isSpaceChar(c) || (atCommas && c == ',')) {
        if (at > from && !(at == from + 1 && text.charAt(from) == ',')) {
          cells.add(text.substring(from, at));
        }
        from = at + 1;
      }
    }
    return cells;
  }

  private static boolean isTitle(List<String> cells) {
    return Numbers.parse(cells.get(0)).isEmpty()
        && 2 * cells.stream().filter(cell -> Numbers.parse(cell).isPresent()).count()
            <= cells.size();
  }

  private int whole(int line, int column, String cell) {
    long plain = 0;
    for (int i = 0; i < cell.length() && plain >= 0; i++) {
      char c = cell.charAt(i);
      plain = c >= '0' && c <= '9' && plain <= Integer.MAX_VALUE ? 10 * plain + (c - '0') : -1;
    }
    // R writes 100000 as 1e+05.
    double value = plain >= 0 ? (double) plain : Numbers.parse(cell).orElse(-1);
    int most = layout.columns().get(column).startsWith("month") ? LATEST_MONTH : Integer.MAX_VALUE;
    if (value < 0 || value > most || value != Math.rint(value)) {
      throw BadInput.at(
          file,
          line,
          BadInput.quote(cell)
              + " in column "
              + (column + 1)
              + " ("
              + layout.columns().get(column)
              + ") is not a whole number from 0 to "
              + Numbers.fixed(most, 0)
              + ".");
    }
    return (int) value;
  }

  private void index() {
    byId =
        IntStream.range(0, size).mapToLong(row -> (long) id(row) << Integer.SIZE | row).toArray();
    Arrays.sort(byId);
    for (int i = 0; i < size; i++) {
      int row = (int) byId[i];
      if (id(row) == 0) {
        throw refusal(row, "an id cannot be 0, which stands for none.");
      }
      if (i > 0 && id(row) == id((int) byId[i - 1])) {
        throw refusal(
            row,
            "duplicate id " + id(row) + ", which is on line " + line((int) byId[i - 1]) + " too.");
      }
    }
  }

  String file() {
    return file;
  }

  int size() {
    return size;
  }

  /** One of the kept columns, by its place among them. */
  int get(int row, int kept) {
    return values[row * stride + kept];
  }

  int id(int row) {
    return get(row, 0);
  }

  int line(int row) {
    return get(row, stride - 1);
  }

  /** The row with this id, or −1. */
  int row(int id) {
    int found = Arrays.binarySearch(byId, (long) id << Integer.SIZE);
    int place = found >= 0 ? found : -found - 1;
    return place < size && id((int) byId[place]) == id ? (int) byId[place] : -1;
  }

  BadInput refusal(int row, String cause) {
    return BadInput.at(file, line(row), cause);
  }
}
