package org.fahan.files.matrix;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.files.matrix.Draft.Row;
import org.fahan.files.matrix.Lines.Line;

/**
 * Rows of entries, parted from their names. Each list of names may be empty; {@code labels} has one
 * for each row.
 */
record Block(List<String> labels, List<String> columns, List<String> names, List<Row> rows) {
  static Block of(String title, List<String> header, List<Line> body, boolean spaced) {
    Optional<Block> phrased = spaced ? withPhrases(title, header, body) : Optional.empty();
    if (phrased.isPresent()) {
      return phrased.get();
    }
    int width = width(header, body);
    List<String> heads = header.subList(0, Math.min(header.size(), width));
    int lead = leadingColumns(heads, body, width);
    List<String> columns =
        heads.size() == width - 1 && lead == 1 && !isCorner(heads, body)
            ? heads
            : heads.subList(Math.min(lead, heads.size()), heads.size());
    return new Block(
        body.stream().map(line -> lead == 2 ? line.cell(0) : title).toList(),
        columns,
        lead == 0 ? List.of() : body.stream().map(line -> line.cell(lead - 1)).toList(),
        body.stream()
            .map(
                line ->
                    new Row(
                        line.number(),
                        line.cells()
                            .subList(
                                Math.min(lead, line.cells().size()),
                                Math.min(width, line.cells().size()))))
            .toList());
  }

  private static boolean isCorner(List<String> heads, List<Line> body) {
    return heads.size() > 1 && (heads.get(0).isEmpty() || heads.get(1).equals(body.get(0).cell(0)));
  }

  /** Without empty columns on the right, unless a square needs them as zeros. */
  private static int width(List<String> header, List<Line> body) {
    int used =
        Stream.concat(Stream.of(header), body.stream().map(Line::cells))
            .mapToInt(
                cells ->
                    IntStream.range(0, cells.size())
                            .filter(i -> !cells.get(i).isEmpty())
                            .max()
                            .orElse(0)
                        + 1)
            .max()
            .orElseThrow();
    int square = body.size() + (Draft.isText(body.get(0).cell(0)) ? 1 : 0);
    return used < square
            && (header.isEmpty() || header.size() < square)
            && body.stream().allMatch(line -> line.cells().size() >= square)
        ? square
        : used;
  }

  /**
   * The columns before the entries: none, the stage's name, or a matrix's label and the stage's
   * name.
   */
  private static int leadingColumns(List<String> header, List<Line> body, int width) {
    List<String> first = body.stream().map(line -> line.cell(0)).toList();
    if (width > 2
        && !header.isEmpty()
        && (body.stream().allMatch(line -> Draft.isText(line.cell(1)))
            || header.subList(0, Math.min(2, header.size())).equals(List.of("matrix", "stage")))) {
      return 2;
    }
    if (2 * first.stream().filter(Draft::isText).count() > first.size()) {
      return 1;
    }
    if (header.isEmpty()) {
      return 0;
    }
    boolean counted = Draft.areUnnamed(first) && !first.contains("");
    boolean fromZero =
        IntStream.range(0, first.size()).allMatch(i -> first.get(i).equals(Integer.toString(i)));
    boolean shortHeader =
        header.size() < width
            && body.stream().allMatch(line -> line.cells().size() >= width)
            && (counted || fromZero || first.containsAll(header));
    return shortHeader
            || header.get(0).isEmpty()
            || header.containsAll(first)
            || header.get(0).matches("(?i)stages?|ages?|class|names?")
            || ((counted || fromZero) && width == body.size() + 1)
        ? 1
        : 0;
  }

  /**
   * R prints names with spaces unquoted. They are found as what makes the header from the rows'
   * beginnings.
   */
  private static Optional<Block> withPhrases(String title, List<String> header, List<Line> body) {
    int shortest = body.stream().mapToInt(line -> line.cells().size()).min().orElseThrow();
    boolean indexed = !header.isEmpty() && header.get(0).startsWith("[,");
    for (int count = Math.min(header.size(), shortest - 1); count > 0; count--) {
      int entries = count;
      List<String> names =
          body.stream()
              .map(line -> String.join(" ", line.cells().subList(0, line.cells().size() - entries)))
              .toList();
      for (int from = 0; from + count <= names.size(); from++) {
        List<String> columns = indexed ? header : names.subList(from, from + count);
        if (indexed
            ? count == header.size() && !names.get(0).startsWith("[")
            : columns.get(0).startsWith(header.get(0))
                && String.join(" ", columns).equals(String.join(" ", header))) {
          return Optional.of(
              new Block(
                  Collections.nCopies(body.size(), title),
                  columns,
                  names,
                  body.stream()
                      .map(
                          line ->
                              new Row(
                                  line.number(),
                                  line.cells()
                                      .subList(line.cells().size() - entries, line.cells().size())))
                      .toList()));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether the next block holds further columns of the same rows. */
  boolean goesOnIn(Block next) {
    return !names.isEmpty()
        && names.equals(next.names)
        && !next.columns.isEmpty()
        && !columns.equals(next.columns)
        && columns.size() < rows.size();
  }

  Block beside(Block next, Draft draft) {
    checkWidths(draft, 0);
    next.checkWidths(draft, columns.size());
    return new Block(
        labels,
        joined(columns, next.columns),
        names,
        IntStream.range(0, rows.size())
            .mapToObj(
                i ->
                    new Row(
                        rows.get(i).line(), joined(rows.get(i).cells(), next.rows.get(i).cells())))
            .toList());
  }

  private void checkWidths(Draft draft, int before) {
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).cells().size() < columns.size()) {
        throw draft.refusal(
            rows.get(i).line(),
            "row "
                + (i + 1)
                + ", column "
                + (before + rows.get(i).cells().size() + 1)
                + " is missing.");
      }
    }
  }

  private static List<String> joined(List<String> a, List<String> b) {
    return Stream.concat(a.stream(), b.stream()).toList();
  }

  /** Rows whose names come round again are several matrices. */
  void addTo(Draft draft) {
    int n = rows.get(0).cells().size();
    boolean several =
        n > 0 && rows.size() > n && names.size() > n && names.get(n).equals(names.get(0));
    int size = several ? n : rows.size();
    for (int from = 0; from < rows.size(); from += size) {
      int to = Math.min(rows.size(), from + size);
      List<String> own = names.isEmpty() ? names : names.subList(from, to);
      List<Row> square = rows.subList(from, to);
      // Columns in another order than the rows are put right.
      if (own.size() == columns.size()
          && Set.copyOf(own).size() == own.size()
          && columns.containsAll(own)) {
        square =
            square.stream()
                .map(
                    row ->
                        row.cells().size() == own.size()
                            ? new Row(
                                row.line(),
                                own.stream()
                                    .map(name -> row.cells().get(columns.indexOf(name)))
                                    .toList())
                            : row)
                .toList();
      }
      boolean counting =
          own.stream().allMatch(Draft::isNumber)
              && columns.stream().allMatch(Draft::isText)
              && !Draft.areUnnamed(columns);
      draft.add(labels.get(from), Draft.areUnnamed(own) || counting ? columns : own, square);
    }
  }
}
