package org.fahan.marks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fahan.text.BadInput;

/**
 * A CSV file whose cells can be replaced while every other byte stays. No library keeps a file's
 * own quoting.
 */
final class CsvCells {
  private final String text;
  private final Charset charset;
  private final char separator;
  private final List<List<Span>> rows = new ArrayList<>();
  private final Map<Integer, Edit> edits = new TreeMap<>();

  private record Span(int start, int end) {}

  private record Edit(Span span, String text) {}

  CsvCells(String name, byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 2), ISO_8859_1);
    // In the last of these each byte is a letter, so whatever they stand for is written back.
    charset =
        start.equals("\u00ff\u00fe")
            ? UTF_16LE
            : start.equals("\u00fe\u00ff")
                ? UTF_16BE
                : Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes)
                    ? UTF_8
                    : ISO_8859_1;
    text = new String(bytes, charset);
    if (text.indexOf('\0') >= 0) {
      throw new BadInput(
          name
              + " is not a CSV file. Download the gradebook as CSV, and do not save it from a"
              + " spreadsheet.");
    }
    String head = text.split("[\r\n]", 2)[0].replaceAll("\"[^\"]*\"", "");
    separator =
        Stream.of(',', ';', '\t')
            .max(
                Comparator.comparingLong(
                    each -> head.chars().filter(letter -> letter == each).count()))
            .orElseThrow();
    split(name);
  }

  private void split(String name) {
    List<Span> row = new ArrayList<>();
    int start = text.startsWith("\ufeff") ? 1 : 0;
    boolean quoted = false;
    for (int at = start; at <= text.length(); at++) {
      char letter = at < text.length() ? text.charAt(at) : '\n';
      if (letter == '"' && at < text.length() && text.charAt(start) == '"') {
        quoted = !quoted;
      } else if (!quoted && (letter == separator || letter == '\n' || letter == '\r')) {
        row.add(new Span(start, at));
        start = at + 1;
        if (letter != separator) {
          if (row.size() > 1) {
            rows.add(row);
          }
          row = new ArrayList<>();
        }
      }
    }
    if (quoted) {
      throw new BadInput(
          name + " ends inside a quotation mark. It may be cut off: download it again.");
    }
  }

  int rows() {
    return rows.size();
  }

  int columns(int row) {
    return rows.get(row).size();
  }

  /** Empty past the end of its row. */
  String get(int row, int column) {
    if (column >= columns(row)) {
      return "";
    }
    Span span = rows.get(row).get(column);
    String raw = text.substring(span.start(), span.end()).strip();
    return (raw.length() > 1 && raw.startsWith("\"")
            ? raw.substring(1, raw.length() - 1).replace("\"\"", "\"")
            : raw)
        .strip();
  }

  void set(int row, int column, String number) {
    Span last = rows.get(row).get(Math.min(column, columns(row) - 1));
    String cell = number.indexOf(separator) >= 0 ? '"' + number + '"' : number;
    edits.put(
        last.start(),
        column < columns(row)
            ? new Edit(last, cell)
            : new Edit(
                new Span(last.end(), last.end()),
                String.valueOf(separator).repeat(column + 1 - columns(row)) + cell));
  }

  byte[] bytes() {
    StringBuilder out = new StringBuilder();
    int from = 0;
    for (Edit edit : edits.values()) {
      out.append(text, from, edit.span().start()).append(edit.text());
      from = edit.span().end();
    }
    return out.append(text, from, text.length()).toString().getBytes(charset);
  }
}
