package org.fahan.files.matrix;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * A text cut into cells, at tabs, semicolons, commas or spaces. Blank lines and comments are left
 * out.
 */
record Lines(List<Line> all, boolean spaced) {
  private static final Pattern INDEX = Pattern.compile("\\[,\\s*\\d+]|\\[\\d+,]");
  private static final Pattern SKIPPED =
      Pattern.compile("\\s*(#(?!N/A)|%|> |//|```|sep=.\\s*$).*|[\\s|:+-]*");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\[,\\s*\\d+]|\\S+");

  /**
   * {@code indent} counts the spaces before it, and {@code parted} says that a blank line comes
   * before it.
   */
  record Line(int number, List<String> cells, int indent, boolean parted) {
    String cell(int index) {
      return index < cells.size() ? cells.get(index) : "";
    }

    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  static Lines of(String text, Draft draft) {
    List<String> raw =
        Arrays.stream(text.split("\n", -1))
            .map(line -> SKIPPED.matcher(line).matches() ? "" : line)
            .toList();
    char mark =
        separator(
            raw.stream()
                .filter(line -> !line.isEmpty())
                .map(line -> line.replaceAll("\"[^\"]*\"", "q"))
                .toList());
    List<Line> lines = new ArrayList<>();
    boolean parted = false;
    for (int i = 0; i < raw.size(); i++) {
      int number = i + 1;
      StringBuilder record = new StringBuilder(raw.get(i));
      // A quoted cell may hold a line break.
      for (long quotes = quotes(raw.get(i));
          mark != ' ' && quotes % 2 == 1 && i + 1 < raw.size();
          quotes += quotes(raw.get(i))) {
        record.append(' ').append(raw.get(++i));
      }
      String whole = record.toString();
      Line line =
          new Line(
              number,
              mark == ' ' ? words(whole) : cells(whole, mark, number, draft),
              whole.length() - whole.stripLeading().length(),
              parted);
      parted = line.filled() == 0;
      if (!parted) {
        lines.add(line);
      }
    }
    return new Lines(withoutMargin(lines), mark == ' ');
  }

  private static long quotes(String line) {
    return line.chars().filter(c -> c == '"').count();
  }

  private static char separator(List<String> all) {
    // COMPADRE's cells hold bars and semicolons, so only its header can tell.
    List<String> lines =
        all.stream().filter(Columns::isCompadre).findFirst().map(List::of).orElse(all);
    if (lines.stream().anyMatch(line -> INDEX.matcher(line).find() || line.startsWith(", , "))) {
      return ' ';
    }
    for (char mark : new char[] {'\t', ';', '|', ','}) {
      List<String> with = lines.stream().filter(line -> line.indexOf(mark) >= 0).toList();
      // A mark on only some lines is part of a name, if commas are on all.
      boolean stray =
          mark != ','
              && with.size() < lines.size()
              && lines.stream().allMatch(line -> line.contains(","))
              && lines.get(0).indexOf(mark) < 0
              && lines.get(0).chars().filter(c -> c == ',').count()
                  == lines.get(lines.size() - 1).chars().filter(c -> c == ',').count();
      if (!with.isEmpty()
          && !stray
          && 2L * with.size() >= lines.stream().filter(line -> line.matches(".*\\d.?\\s*")).count()
          && 3 * with.size() >= lines.size()) {
        return mark == ',' && with.stream().allMatch(Lines::hasDecimalCommas) ? ' ' : mark;
      }
    }
    return ' ';
  }

  /** As in "young 0 1,5". */
  private static boolean hasDecimalCommas(String line) {
    List<String> words = words(line);
    return words.size() > 1
        && words.stream()
            .filter(word -> word.contains(","))
            .allMatch(word -> word.matches("-?\\d+,\\d+([eE][+-]?\\d+)?"))
        && Draft.isNumber(words.get(words.size() - 2));
  }

  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      words.add(word.group(1) == null ? word.group() : word.group(1));
    }
    return words;
  }

  private static List<String> cells(String line, char mark, int number, Draft draft) {
    if (line.indexOf('"') < 0) {
      return Arrays.stream(line.split(Pattern.quote(String.valueOf(mark)), -1))
          .map(String::strip)
          .toList();
    }
    try (CSVParser parser =
        CSVParser.parse(
            line,
            CSVFormat.RFC4180
                .builder()
                .setDelimiter(mark)
                .setIgnoreSurroundingSpaces(true)
                .get())) {
      return parser.getRecords().get(0).stream().map(String::strip).toList();
    } catch (IOException | UncheckedIOException e) {
      throw draft.refusal(number, "a quotation mark is not closed, or stands inside a cell.");
    }
  }

  /** Drops empty columns on the left, unless they can be zeros of a matrix without names. */
  private static List<Line> withoutMargin(List<Line> lines) {
    int margin =
        lines.stream()
            .mapToInt(line -> (int) line.cells().stream().takeWhile(String::isEmpty).count())
            .min()
            .orElse(0);
    return margin == 0
            || lines.stream()
                .allMatch(
                    line ->
                        line.cells().size() == lines.size()
                            && line.cells().stream().noneMatch(Draft::isText))
        ? lines
        : lines.stream()
            .map(
                line ->
                    new Line(
                        line.number(),
                        line.cells().subList(margin, line.cells().size()),
                        line.indent(),
                        line.parted()))
            .toList();
  }
}
