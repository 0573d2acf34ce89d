package org.fahan.files.matrix;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fahan.files.matrix.Lines.Line;
import org.fahan.model.matrix.Matrix;
import org.fahan.text.BadInput;

/**
 * The layout of the COMPADRE and COMADRE databases: a matrix in each row, with its parts and what
 * is known of it.
 */
final class Compadre {
  private final Headings headings;
  private final Draft draft;
  private final Map<String, Integer> columns = new HashMap<>();

  Compadre(Headings headings, Draft draft) {
    this.headings = headings;
    this.draft = draft;
  }

  private int column(String heading) {
    return columns.computeIfAbsent(heading, name -> headings.use(headings.find(name)));
  }

  private String cell(Line line, String heading) {
    return column(heading) < 0 ? "" : Draft.unflagged(line.cell(column(heading)));
  }

  void read(List<Line> body) {
    Stream.of(
            "SpeciesAuthor|species",
            "SpeciesAccepted",
            "MatrixPopulation|population",
            "MatrixTreatment|treatment")
        .forEach(name -> headings.tag(headings.find(name), Found.Role.POPULATION));
    Stream.of("matrix|MatrixStartYear|year", "MatrixID", "MatrixComposite")
        .forEach(name -> headings.tag(headings.find(name), Found.Role.YEAR));
    headings.findWeightsAndSteps();
    for (Line line : body) {
      Found found;
      try {
        found = matrix(line);
      } catch (BadInput refusal) {
        // One faulty row of a database costs only itself.
        found = draft.add("", List.of(), Matrix.of(1, (row, column) -> 0), line.number());
        found.problem = Optional.of(refusal.getMessage());
      }
      headings.describe(found, line);
      found.birthsMeasured = !cell(line, "MatrixFec").equalsIgnoreCase("No");
      if (cell(line, "MatrixComposite").equalsIgnoreCase("Seasonal")) {
        found.notes.add("This is one season's matrix, so λ is not the growth of a year.");
        found.tags.add(new Found.Tag("Season", "line " + line.number(), Found.Role.POPULATION));
      }
    }
  }

  private Found matrix(Line line) {
    String classes = cell(line, "MatrixClassAuthor");
    List<String> names =
        Draft.isText(classes)
            ? List.of(classes.replaceAll("^\\[|]$", "").split("\\|\\|", -1))
            : List.of();
    List<Matrix> young =
        Stream.of("matF", "matC").flatMap(part -> part(line, part, names).stream()).toList();
    List<Matrix> parts = Stream.concat(part(line, "matU", names).stream(), young.stream()).toList();
    Matrix whole =
        column("matA") >= 0
            ? draft.square(rows(line, "matA"), names)
            : sum(
                Stream.of("matU", "matF", "matC")
                    .filter(part -> column(part) >= 0)
                    .map(part -> draft.square(rows(line, part), names))
                    .toList());
    if (parts.stream().anyMatch(part -> part.size() != whole.size())) {
      throw draft.refusal(line.number(), "matA, matU, matF and matC differ in size.");
    }
    String label =
        Stream.of("matrix|MatrixStartYear|year", "MatrixID")
            .map(name -> cell(line, name))
            .filter(Predicate.not(String::isEmpty))
            .findFirst()
            .orElse("");
    Found found =
        column("matA") >= 0 && !draft.rates().isEmpty()
            ? draft.add(label, names, rows(line, "matA"))
            : draft.add(label, names, whole, line.number());
    found.young = part(line, "matF", names).map(births -> sum(young));
    if (part(line, "matC", names).filter(clones -> !clones.arrows().isEmpty()).isPresent()) {
      found.notes.add("Clonal offspring (matC) count as births.");
    }
    if (parts.size() > young.size() && !young.isEmpty() && Parts.differ(whole, sum(parts))) {
      found.notes.add("matA is not the sum of matU, matF and matC. Fahan uses matA.");
    }
    return found;
  }

  private static Matrix sum(List<Matrix> parts) {
    int n = parts.stream().mapToInt(Matrix::size).min().orElseThrow();
    return Matrix.of(
        n, (row, column) -> parts.stream().mapToDouble(part -> part.at(row, column)).sum());
  }

  /** A part that was not measured is NA, and matA can be used without it. */
  private Optional<Matrix> part(Line line, String heading, List<String> names) {
    return Optional.of(cell(line, heading))
        .filter(text -> !text.isEmpty() && !text.contains("NA"))
        .map(text -> draft.square(rows(line, heading), names));
  }

  private List<Draft.Row> rows(Line line, String heading) {
    return draft.rows(
        Arrays.stream(cell(line, heading).split("[\\[\\];\\s]+", -1))
            .filter(cell -> !cell.isEmpty())
            .toList(),
        true,
        line.number());
  }
}
