package org.fahan.files.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fahan.files.matrix.Lines.Line;
import org.fahan.model.matrix.Matrix;
import org.fahan.text.BadInput;

/**
 * Matrices set out as squares: with or without names, one under another, or wrapped as R's console
 * wraps them.
 */
final class Blocks {
  private static final Pattern R_TITLE = Pattern.compile("\\$.*|\\[\\[\\d+]]|, , .*");

  private final Lines lines;
  private final Draft draft;
  private final List<Block> blocks = new ArrayList<>();
  private String title = "";
  private List<String> header = List.of();
  private List<Line> body = new ArrayList<>();

  private Blocks(Lines lines, Draft draft) {
    this.lines = lines;
    this.draft = draft;
  }

  static void read(Lines lines, Draft draft) {
    Blocks reader = new Blocks(lines, draft);
    int before = draft.found().size();
    try {
      for (int i = 0; i < lines.all().size(); i++) {
        reader.take(i);
      }
      reader.close();
      reader.blocks.forEach(block -> block.addTo(draft));
    } catch (BadInput refusal) {
      draft.found().subList(before, draft.found().size()).clear();
      if (!reader.findAmongOtherThings()) {
        throw refusal;
      }
    }
  }

  /**
   * On a sheet, the one square whose rows and columns have the same names, with empty cells beside
   * and under it.
   */
  private boolean findAmongOtherThings() {
    List<Line> all = lines.all();
    for (int top = 0; top < Math.min(all.size() - 2, 1000) && !lines.spaced(); top++) {
      Line head = all.get(top);
      int from =
          head.cells()
              .indexOf(
                  all.get(top + 1).cells().stream()
                      .filter(cell -> !cell.isEmpty())
                      .findFirst()
                      .orElseThrow());
      List<String> names =
          head.cells().stream().skip(Math.max(0, from)).takeWhile(cell -> !cell.isEmpty()).toList();
      int end = top + 1 + names.size();
      if (from < 1
          || names.size() < 2
          || end > all.size()
          || (end < all.size() && !all.get(end).parted())) {
        continue;
      }
      List<Line> rows = all.subList(top + 1, end);
      if (rows.stream().map(row -> row.cell(from - 1)).toList().equals(names)
          && rows.stream()
              .allMatch(
                  row ->
                      row.cells().size() >= from + names.size()
                          && row.cell(from + names.size()).isEmpty())
          && all.stream().filter(line -> line.cell(from - 1).equals(names.get(1))).count() == 1) {
        draft.add(
            "",
            names,
            rows.stream()
                .map(
                    row ->
                        new Draft.Row(
                            row.number(),
                            IntStream.range(from, from + names.size())
                                .mapToObj(row::cell)
                                .toList()))
                .toList());
        draft.note(
            "Not used: all but the matrix in lines "
                + head.number()
                + " to "
                + all.get(end - 1).number()
                + ", columns "
                + from
                + " to "
                + (from + names.size())
                + ".");
        return true;
      }
    }
    return false;
  }

  private void take(int index) {
    Line line = lines.all().get(index);
    String words = String.join(" ", line.cells()).strip();
    if (R_TITLE.matcher(words).matches() || isTitle(index)) {
      close();
      title = words.replaceAll("^[$,\\s]+|[`\\[\\]]|\\s*[=:]$", "");
    } else if (isHeader(index)) {
      close();
      header = line.cells();
    } else {
      if (line.parted() && isFull()) {
        List<String> same = header;
        close();
        header = same;
      }
      body.add(line);
    }
  }

  /** Whether the rows so far are enough for a square, so that a blank line after them ends it. */
  private boolean isFull() {
    if (body.isEmpty()) {
      return false;
    }
    List<Draft.Row> rows = Block.of("", header, body, lines.spaced()).rows();
    return rows.size() >= rows.get(0).cells().size();
  }

  /** Words before or after a matrix. A name with only blank cells is a row of zeros instead. */
  private boolean isTitle(int index) {
    Line line = lines.all().get(index);
    if (line.filled() > 1 && (!lines.spaced() || (!body.isEmpty() && hasNumbers(line)))) {
      return false;
    }
    if (lines.all().stream().allMatch(each -> each.filled() == 1) && Draft.isNumber(line.cell(0))) {
      return false;
    }
    if (!(body.isEmpty() ? header.isEmpty() : isFull())) {
      return false;
    }
    Optional<Line> next = lines.all().subList(index + 1, lines.all().size()).stream().findFirst();
    boolean aboveHeader =
        next.filter(below -> !hasNumbers(below) && (below.filled() > 1 || below.indent() > 0))
            .isPresent();
    if (lines.spaced()) {
      boolean words = line.indent() == 0 && Draft.isText(line.cell(0));
      return words
          && (aboveHeader || (!hasNumbers(line) && (line.filled() == 1 || next.isEmpty())));
    }
    if (line.cell(0).isEmpty()) {
      return false;
    }
    if (Draft.isNumber(line.cell(0))) {
      return aboveHeader;
    }
    return line.cells().size() == 1
        || isFull()
        || aboveHeader
        || next.filter(
                below -> below.parted() || below.filled() == 1 || !Draft.isText(below.cell(0)))
            .isPresent();
  }

  private static boolean hasNumbers(Line line) {
    return line.cells().stream().skip(1).anyMatch(cell -> !cell.isEmpty() && !Draft.isText(cell));
  }

  private boolean isHeader(int index) {
    Line line = lines.all().get(index);
    List<Line> below =
        lines
            .all()
            .subList(index + 1, Math.min(lines.all().size(), index + 2 + 2 * Matrix.MOST_STAGES));
    if (below.isEmpty() || line.cell(0).matches("\\[\\d+,]")) {
      return false;
    }
    if (line.cell(0).startsWith("[,") || line.cells().equals(header)) {
      return true;
    }
    if (!header.isEmpty() && body.isEmpty()) {
      return !hasNumbers(line)
          && line.filled() > 1
          && line.cells().stream().skip(1).noneMatch(String::isEmpty)
          && hasNumbers(below.get(0));
    }
    boolean text =
        line.cells().stream().skip(line.cells().size() == 1 ? 0 : 1).anyMatch(Draft::isText);
    boolean mistyped =
        !lines.spaced()
            && Draft.isNumber(line.cell(0))
            && Draft.isNumber(below.get(0).cell(0))
            && line.cells().size() == below.size() + 1;
    if (text
        && ((!hasNumbers(line) && !mistyped)
            || (lines.spaced() && line.indent() > below.get(0).indent()))) {
      return body.isEmpty() || isFull();
    }
    return namesRows(line, below) && (body.isEmpty() || isFull());
  }

  /** A header of numbers, such as ages, shows in that the rows below start with the same. */
  private boolean namesRows(Line line, List<Line> below) {
    if (lines.spaced() && line.cells().stream().skip(1).anyMatch(Draft::isText)) {
      return header.isEmpty()
          && body.isEmpty()
          && below.get(0).cell(0).equals(line.cell(0))
          && below.get(0).cell(1).equals(line.cell(1));
    }
    List<String> cells = line.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    if (line.cells().size() < below.get(0).cells().size()
        && cells.stream().distinct().count() == cells.size()) {
      return below.stream().map(row -> row.cell(0)).toList().containsAll(cells);
    }
    int corner = line.cell(0).equals("matrix") && line.cell(1).equals("stage") ? 2 : 1;
    List<String> names =
        cells.subList(Math.min(cells.size(), line.cell(0).isEmpty() ? 0 : corner), cells.size());
    List<String> starts =
        below.stream().limit(names.size()).map(row -> row.cell(corner - 1)).toList();
    if (Draft.isNumber(line.cell(0))) {
      return false;
    }
    return (names.equals(starts)
            && names.stream().distinct().count() == names.size()
            && (names.size() > 1 || Draft.isText(line.cell(0))))
        || (names.size() > 1
            && names.size() == below.size()
            && Draft.areUnnamed(names)
            && starts.stream().allMatch(Draft::isText));
  }

  private void close() {
    if (!body.isEmpty()) {
      Block block = Block.of(title, header, body, lines.spaced());
      int last = blocks.size() - 1;
      if (last >= 0 && title.isEmpty() && blocks.get(last).goesOnIn(block)) {
        blocks.set(last, blocks.get(last).beside(block, draft));
      } else {
        blocks.add(block);
      }
      title = "";
    }
    header = List.of();
    body = new ArrayList<>();
  }
}
