package org.fahan.files.matrix;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahan.files.Csv;
import org.fahan.model.matrix.Matrix;
import org.fahan.text.Cell;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/**
 * One matrix or several, with the same stages. {@code births} is the share of each entry that is
 * births, if the file says; {@code notes} tell the user what was assumed in reading it.
 */
public record MatrixFile(
    List<String> stages,
    List<String> labels,
    List<Matrix> matrices,
    Optional<Matrix> births,
    List<String> notes) {
  public static final int MOST_MEGABYTES = 16;
  public static final int MOST_MATRICES = 1000;

  /** Tells the layout from the text, and throws {@link BadInput} to refuse it. */
  public static MatrixFile read(String name, String text) {
    Draft draft = new Draft(name);
    if (OwnLayout.read(text, draft)) {
      return draft.finish();
    }
    String plain =
        unmarked(
            text.replace('“', '"')
                .replace('”', '"')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace("\u200b", ""));
    boolean compadre = Columns.isCompadre(plain);
    if (!compadre && RCode.isIn(plain)) {
      RCode.read(plain, draft);
    } else if (!compadre && Brackets.isIn(plain)) {
      Brackets.read(plain, draft);
    } else {
      Lines lines = Lines.of(plain, draft);
      if (!Columns.read(lines, draft)) {
        Blocks.read(lines, draft);
      }
    }
    return draft.finish();
  }

  /** knitr and reprex put a comment's mark before each line of R's output. */
  private static String unmarked(String text) {
    boolean output =
        Arrays.stream(text.split("\n", -1))
            .allMatch(line -> line.startsWith("#") || !line.matches(".*\\d.*"));
    return output ? text.replaceAll("(?m)^(?!##|#>).*", "").replaceAll("(?m)^(##|#>) ?", "") : text;
  }

  /**
   * A header and a column of names; several matrices stand one under another, each row after its
   * matrix's label.
   */
  public Table table() {
    boolean several = matrices.size() > 1;
    List<String> columns = new ArrayList<>(several ? List.of("matrix", "stage") : List.of("stage"));
    columns.addAll(stages);
    List<List<Cell>> rows = new ArrayList<>();
    for (int k = 0; k < matrices.size(); k++) {
      for (int row = 0; row < stages.size(); row++) {
        List<Cell> cells =
            new ArrayList<>(several ? List.of(new Cell.Words(labels.get(k))) : List.of());
        cells.add(new Cell.Words(stages.get(row)));
        for (int column = 0; column < stages.size(); column++) {
          cells.add(Cell.of(matrices.get(k).at(row, column)));
        }
        rows.add(cells);
      }
    }
    return new Table(columns, rows);
  }

  /** CSV that reads back the same: the table or, to keep the births too, COMPADRE's layout. */
  public String text() {
    StringBuilder text = new StringBuilder();
    try {
      Csv.write(births.map(this::flat).orElseGet(this::table), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private Table flat(Matrix shares) {
    Table.Builder table = Table.withColumns("matrix", "MatrixClassAuthor", "matA", "matF");
    for (int k = 0; k < matrices.size(); k++) {
      Matrix matrix = matrices.get(k);
      table.row(
          labels.get(k),
          "[" + String.join("||", stages) + "]",
          flat(matrix::at),
          flat((row, column) -> matrix.at(row, column) * shares.at(row, column)));
    }
    return table.build();
  }

  private String flat(Matrix.Entries entries) {
    int n = stages.size();
    return IntStream.range(0, n * n)
        .mapToObj(i -> Numbers.exact(entries.at(i / n, i % n)))
        .collect(Collectors.joining(" ", "[", "]"));
  }
}
