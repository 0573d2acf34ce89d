package org.fahan.files.matrix;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahan.files.Csv;
import org.fahan.model.matrix.Leslie;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.Odds;
import org.fahan.model.matrix.Place;
import org.fahan.model.matrix.Recipe;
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
    Facts facts,
    List<String> notes) {
  public static final int MOST_MEGABYTES = 16;
  public static final int MOST_MATRICES = 1000;

  /**
   * What a file says besides its numbers. {@code start} is empty unless it has a starting number
   * for each stage.
   */
  public record Facts(
      Recipe recipe,
      Odds odds,
      OptionalDouble stepYears,
      List<Double> start,
      boolean birthsMeasured,
      boolean lifeTable) {
    public static Facts none(int matrices) {
      return of(Recipe.none(matrices), Odds.equal(matrices));
    }

    public static Facts of(Recipe recipe, Odds odds) {
      return new Facts(recipe, odds, OptionalDouble.empty(), List.of(), true, false);
    }
  }

  /** A file of one population. Throws {@link BadInput} to refuse it. */
  public static MatrixFile read(String name, String text) {
    return MatrixShelf.read(name, text).chosen("", Leslie.Census.BEFORE);
  }

  public Matrix mean() {
    return facts.odds().mean(matrices);
  }

  private Cell cell(int matrix, int row, int column) {
    String formula = facts.recipe().texts().get(matrix).get(new Place(row, column));
    return formula == null
        ? Cell.of(matrices.get(matrix).at(row, column))
        : new Cell.Words(formula);
  }

  /**
   * A header and a column of names; several matrices stand one under another, each row after its
   * matrix's label.
   */
  public Table table() {
    boolean several = matrices.size() > 1;
    List<String> columns =
        new ArrayList<>(
            !facts.odds().isEqual()
                ? List.of("matrix", "weight", "stage")
                : several ? List.of("matrix", "stage") : List.of("stage"));
    columns.addAll(stages);
    List<List<Cell>> rows = new ArrayList<>();
    for (int k = 0; k < matrices.size(); k++) {
      for (int row = 0; row < stages.size(); row++) {
        List<Cell> cells =
            new ArrayList<>(several ? List.of(new Cell.Words(labels.get(k))) : List.of());
        if (!facts.odds().isEqual()) {
          cells.add(Cell.of(facts.odds().weights().get(k)));
        }
        cells.add(new Cell.Words(stages.get(row)));
        for (int column = 0; column < stages.size(); column++) {
          cells.add(cell(k, row, column));
        }
        rows.add(cells);
      }
    }
    return new Table(columns, rows);
  }

  /** CSV that reads back the same: the table or, to keep the births too, COMPADRE's layout. */
  public String text() {
    StringBuilder text = new StringBuilder();
    facts.recipe().rates().definitions().forEach(rate -> text.append(rate.line()).append('\n'));
    try {
      Csv.write(births.map(this::flat).orElseGet(this::table), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private Table flat(Matrix shares) {
    Table.Builder table =
        Table.withColumns("matrix", "weight", "MatrixClassAuthor", "matA", "matF");
    for (int k = 0; k < matrices.size(); k++) {
      Matrix matrix = matrices.get(k);
      Map<Place, String> formulas = facts.recipe().texts().get(k);
      table.row(
          labels.get(k),
          facts.odds().weights().get(k),
          "[" + String.join("||", stages) + "]",
          flat(
              place ->
                  formulas
                      .getOrDefault(place, Numbers.exact(matrix.at(place)))
                      .replaceAll("\\s", "")),
          flat(place -> Numbers.exact(matrix.at(place) * shares.at(place))));
    }
    return table.build();
  }

  private String flat(Function<Place, String> entries) {
    int n = stages.size();
    return IntStream.range(0, n * n)
        .mapToObj(i -> entries.apply(new Place(i / n, i % n)))
        .collect(Collectors.joining(" ", "[", "]"));
  }
}
