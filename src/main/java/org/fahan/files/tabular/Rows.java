package org.fahan.files.tabular;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fahan.text.BadInput;

/**
 * Splits text into rows as it is read. Unlike a CSV library it bounds every cell and row, so that a
 * stray quote in a large file cannot fill the memory.
 */
public final class Rows {
  public static final int MOST_COLUMNS = 1000;

  /** No heading or number is longer; a note may be, and is cut. */
  private static final int LONGEST_CELL = 200;

  private static final int LONGEST_QUOTED = 1_000_000;
  private static final int END = -1;

  private final String file;
  private final Reader rest;
  private final char delimiter;
  private final StringBuilder cell = new StringBuilder();
  private final char[] buffer;
  private int at;
  private int filled;
  private long line = 1;
  private boolean tooWide;
  private int mostColumns = MOST_COLUMNS;
  private boolean whole;

  /** The text is {@code start} and then {@code rest}; ' ' stands for any run of spaces or tabs. */
  public Rows(String file, String start, Reader rest, char delimiter) {
    this.file = file;
    this.rest = rest;
    this.delimiter = delimiter;
    buffer = Arrays.copyOf(start.toCharArray(), Math.max(start.length(), 1 << 13));
    filled = start.length();
  }

  /**
   * For a text in memory, whose cells may each hold a matrix: none is cut, and empty ones at a
   * row's end stay.
   */
  public static Rows whole(String file, String text, char delimiter, int mostColumns) {
    Rows rows = new Rows(file, text, new StringReader(""), delimiter);
    rows.whole = true;
    rows.mostColumns = mostColumns;
    return rows;
  }

  /** The next rows, or as many as are left. */
  public List<Row> next(int count) {
    List<Row> rows = new ArrayList<>();
    while (rows.size() < count && peek() != END) {
      long first = line;
      List<String> cells = cells();
      if (!cells.isEmpty()) {
        rows.add(new Row(first, cells));
      }
    }
    return rows;
  }

  /** Whether a row so far had something beyond the last column that is read. */
  public boolean wasTooWide() {
    return tooWide;
  }

  private List<String> cells() {
    List<String> cells = new ArrayList<>();
    int last;
    do {
      last = readCell();
      if (cells.size() < mostColumns) {
        cells.add(finished());
      } else {
        tooWide |= cell.length() > 0;
      }
    } while (last != END && last != '\n');
    boolean kept = whole && delimiter != ' ' && cells.stream().anyMatch(each -> !each.isEmpty());
    while (!kept && !cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Returns what ended the cell. */
  private int readCell() {
    cell.setLength(0);
    while (isInvisible(peek()) || (delimiter != '\t' && isGap(peek()))) {
      at++;
    }
    if (peek() == '"') {
      at++;
      readQuoted();
    }
    int c = take();
    while (c != END && c != '\n' && c != delimiter && !(delimiter == ' ' && isGap(c))) {
      add(c);
      c = take();
    }
    return c;
  }

  private void readQuoted() {
    long first = line;
    int length = 0;
    for (int c = take(); c != END; c = take()) {
      if (c == '"') {
        if (peek() != '"') {
          return;
        }
        at++;
      }
      add(c);
      if (++length > LONGEST_QUOTED) {
        break;
      }
    }
    if (whole || length > LONGEST_QUOTED) {
      throw BadInput.at(file, first, "a quotation mark opens here and is never closed.");
    }
  }

  private void add(int c) {
    if (c == 0) {
      throw new BadInput(
          file + " is not a text file. From a spreadsheet, save it as .xlsx or CSV first.");
    }
    int length = cell.length();
    if (whole || length < LONGEST_CELL) {
      if (isGap(c) || c == '\n') {
        if (length > 0 && cell.charAt(length - 1) != ' ') {
          cell.append(' ');
        }
      } else if (!isInvisible(c)) {
        cell.append((char) c);
      }
    }
  }

  private String finished() {
    String text = cell.toString().strip();
    // East Asian keyboards type full-width digits and points.
    return !text.isEmpty() && text.charAt(0) >= '！' && text.matches("[！-～]+")
        ? Normalizer.normalize(text, Normalizer.Form.NFKC)
        : text;
  }

  private static boolean isGap(int c) {
    return c == ' '
        || c == '\t'
        || c == '\f'
        || c == 0x0b
        || (c > 127 && Character.isSpaceChar((char) c));
  }

  /** Byte-order marks, marks of direction and the DOS end mark. */
  private static boolean isInvisible(int c) {
    return c == 0x1a || (c > 127 && Character.getType((char) c) == Character.FORMAT);
  }

  /** The next character, with every kind of line end as '\n'. */
  private int take() {
    int c = peek();
    if (c == END) {
      return END;
    }
    at++;
    if (c == '\r' && peek() == '\n') {
      at++;
    }
    if (c == '\r' || c == '\n') {
      line++;
      return '\n';
    }
    return c;
  }

  private int peek() {
    if (at == filled) {
      try {
        filled = Math.max(0, rest.read(buffer));
        at = 0;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return at < filled ? buffer[at] : END;
  }
}
