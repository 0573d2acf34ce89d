package org.fahan.files.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fahan.files.tabular.Row;
import org.fahan.files.tabular.Rows;
import org.fahan.model.matrix.Matrix;

/**
 * A text cut into cells, at tabs, semicolons, commas or spaces. Blank lines and comments are left
 * out.
 */
record Lines(List<Line> all, boolean spaced) {
  private static final int MOST_COLUMNS = Matrix.MOST_STAGES * (Matrix.MOST_STAGES + 1);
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
    List<String> raw = new ArrayList<>();
    boolean quoted = false;
    for (String line : text.split("\n", -1)) {
      raw.add(!quoted && SKIPPED.matcher(line).matches() ? "" : line);
      quoted ^= quotes(raw.get(raw.size() - 1)) % 2 == 1;
    }
    String bare = String.join("\n", raw);
    char mark =
        separator(
            Arrays.stream(
                    bare.replaceAll("\"[^\"]*\"", Columns.isCompadre(bare) ? "$0" : "q")
                        .split("\n", -1))
                .filter(line -> !line.isEmpty())
                .toList());
    Rows rows =
        Rows.whole(
            draft.file(),
            mark == ' ' ? bare.replaceAll("\\[,\\s+", "[,") : bare,
            mark,
            MOST_COLUMNS);
    List<Line> lines = new ArrayList<>();
    for (Row row : rows.next(Integer.MAX_VALUE)) {
      int number = (int) row.line();
      String own = raw.get(number - 1);
      lines.add(
          new Line(
              number,
              row.cells().stream().map(draft::flagged).toList(),
              own.length() - own.stripLeading().length(),
              number > 1 && raw.get(number - 2).replace(mark, ' ').replace("\"\"", "").isBlank()));
    }
    if (rows.wasTooWide()) {
      throw draft.refusal(
          1,
          "a row has more cells than a matrix of "
              + Matrix.MOST_STAGES
              + " stages, which is the limit.");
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
    // A sheet may have a long column that stands alone.
    if (lines.stream()
            .filter(line -> !line.matches("[\\w.]+"))
            .allMatch(line -> line.indexOf('\t') >= 0)
        && lines.stream().anyMatch(line -> line.indexOf('\t') >= 0)) {
      return '\t';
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
