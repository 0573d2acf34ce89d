package org.fahan.files.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.files.matrix.Lines.Line;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.Place;
import org.fahan.text.BadInput;

/**
 * The layouts that are told by their column headings: COMPADRE's, a matrix in each row, a list of
 * entries, and two vectors.
 */
final class Columns {
  private static final Pattern COMPADRE =
      Pattern.compile("(?m)(^|[,;\t])\"?mat[AU]\"?\\s*([,;\t]|$)");
  private static final Pattern ENTRY =
      Pattern.compile("(?i)[am]_?(?:(\\d)(\\d)|(\\d{1,3})[_.,](\\d{1,3})|\\d{3,6})");
  private static final int TITLE_LINES = 6;

  private final Line header;
  private final List<Line> body;
  private final Draft draft;

  private Columns(Line header, List<Line> body, Draft draft) {
    this.header = header;
    this.body =
        body.size() > 1 && Draft.isSummary(body.get(body.size() - 1).cell(0))
            ? body.subList(0, body.size() - 1)
            : body;
    this.draft = draft;
  }

  static boolean isCompadre(String text) {
    return text.contains("mat") && COMPADRE.matcher(text).find();
  }

  /** Whether the lines were in one of these layouts. */
  static boolean read(Lines lines, Draft draft) {
    List<Line> all = lines.all();
    for (int i = 0; i < Math.min(TITLE_LINES, all.size() - 1); i++) {
      Line top = all.get(i);
      // Notes may follow the table, and its header may be repeated.
      List<Line> body =
          all.stream()
              .skip(i + 1L)
              .filter(
                  line ->
                      !line.cells().equals(top.cells())
                          && (line.filled() > 1
                              || top.filled() == 1
                              || (!line.parted() && line.cells().size() > 1)))
              .toList();
      if (!body.isEmpty() && new Columns(withCorner(top, body), body, draft).read()) {
        if (body.size() > 1 && Draft.isSummary(body.get(body.size() - 1).cell(0))) {
          draft.note(
              "The last row, "
                  + BadInput.quote(body.get(body.size() - 1).cell(0))
                  + ", was left out.");
        }
        return true;
      }
    }
    return false;
  }

  /** R's write.table gives its row names no heading. */
  private static Line withCorner(Line top, List<Line> body) {
    return body.stream()
            .allMatch(
                line ->
                    line.cells().size() == top.cells().size() + 1
                        && !line.cell(top.cells().size()).isEmpty())
        ? new Line(
            top.number(), Stream.concat(Stream.of(""), top.cells().stream()).toList(), 0, false)
        : top;
  }

  private boolean read() {
    List<String> starts = body.stream().map(line -> line.cell(0)).toList();
    if (starts.stream().allMatch(Draft::isText) && header.cells().containsAll(starts)) {
      return false;
    }
    int fertility = find("(fertility|fecundity|births?|[fm]_?x?)( rates?)?( ?\\(.*\\))?");
    int survival = find("(survival|[ps]_?x?)( rates?| probability)?( ?\\(.*\\))?");
    if (find("mat[AU]") >= 0) {
      compadre();
    } else if (header.cells().stream().filter(cell -> ENTRY.matcher(cell).matches()).count() > 2
        && find("[am]_?1[_.,]?1") >= 0) {
      matrixInEachRow();
    } else if (find("row") >= 0 && find("col(umn)?") >= 0 && find("value") >= 0) {
      entries(find("row"), find("col(umn)?"), find("value"));
    } else if (fertility >= 0
        && survival >= 0
        && header.cell(fertility).length() + header.cell(survival).length() > 2) {
      vectors(fertility, survival);
    } else {
      return false;
    }
    return true;
  }

  private int find(String heading) {
    Pattern pattern = Pattern.compile(heading, Pattern.CASE_INSENSITIVE);
    return IntStream.range(0, header.cells().size())
        .filter(i -> pattern.matcher(header.cell(i)).matches())
        .findFirst()
        .orElse(-1);
  }

  private void checkWidth(Line line) {
    if (line.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
      throw draft.refusal(line.number(), "this row has more cells than the header.");
    }
  }

  /** A cell past the row's end is missing, where a blank one is 0. */
  private static String cell(Line line, int column) {
    return column < line.cells().size() ? line.cell(column) : "NA";
  }

  private void compadre() {
    List<Matrix> births = new ArrayList<>();
    int classes = find("MatrixClassAuthor");
    int label = find("matrix|MatrixStartYear|MatrixID|year");
    for (Line line : body) {
      List<String> names =
          classes < 0 || !Draft.isText(line.cell(classes))
              ? List.of()
              : List.of(line.cell(classes).replaceAll("^\\[|]$", "").split("\\|\\|", -1));
      List<Matrix> young =
          Stream.of("matF", "matC").flatMap(part -> part(line, part, names).stream()).toList();
      List<Matrix> parts =
          Stream.concat(part(line, "matU", names).stream(), young.stream()).toList();
      Matrix whole =
          find("matA") >= 0
              ? flat(line, find("matA"), names)
              : sum(
                  Stream.of("matU", "matF", "matC")
                      .filter(part -> find(part) >= 0)
                      .map(part -> flat(line, find(part), names))
                      .toList());
      if (parts.stream().anyMatch(part -> part.size() != whole.size())) {
        throw draft.refusal(line.number(), "matA, matU, matF and matC differ in size.");
      }
      draft.add(label < 0 ? "" : line.cell(label), names, whole, line.number());
      if (part(line, "matF", names).isPresent()) {
        births.add(sum(young));
      }
      if (part(line, "matC", names).filter(clones -> !clones.arrows().isEmpty()).isPresent()) {
        draft.note("Clonal offspring (matC) count as births.");
      }
      if (parts.size() > young.size() && !young.isEmpty() && differ(whole, sum(parts))) {
        draft.note("matA is not the sum of matU, matF and matC. Fahan uses matA.");
      }
    }
    if (births.size() == body.size()) {
      Matrix all = Matrix.mean(draft.matrices());
      Matrix born = Matrix.mean(births);
      draft.births(
          Matrix.of(
              all.size(),
              (row, column) ->
                  all.at(row, column) == 0
                      ? 0
                      : Math.min(1, born.at(row, column) / all.at(row, column))));
    }
  }

  private static boolean differ(Matrix a, Matrix b) {
    return Stream.concat(a.arrows().stream(), b.arrows().stream())
        .anyMatch(place -> Math.abs(a.at(place) - b.at(place)) > 1e-3 * Math.max(1, a.at(place)));
  }

  private static Matrix sum(List<Matrix> parts) {
    int n = parts.stream().mapToInt(Matrix::size).min().orElseThrow();
    return Matrix.of(
        n, (row, column) -> parts.stream().mapToDouble(part -> part.at(row, column)).sum());
  }

  /** A part that was not measured is NA, and matA can be used without it. */
  private Optional<Matrix> part(Line line, String heading, List<String> names) {
    int column = find(heading);
    return column < 0 || line.cell(column).isEmpty() || line.cell(column).contains("NA")
        ? Optional.empty()
        : Optional.of(flat(line, column, names));
  }

  private Matrix flat(Line line, int column, List<String> names) {
    List<String> cells =
        Arrays.stream(line.cell(column).split("[\\[\\];\\s]+", -1))
            .filter(cell -> !cell.isEmpty())
            .toList();
    return draft.square(draft.rows(cells, true, line.number()), names);
  }

  private void matrixInEachRow() {
    Map<String, Integer> columns = new HashMap<>();
    List<Integer> labels = new ArrayList<>();
    for (int i = 0; i < header.cells().size(); i++) {
      if (!ENTRY.matcher(header.cell(i)).matches()) {
        labels.add(i);
      } else if (columns.put(header.cell(i).replaceFirst("^\\D+", "").replaceAll("[.,]", "_"), i)
          != null) {
        throw draft.refusal(
            header.number(),
            "the heading "
                + BadInput.quote(header.cell(i))
                + " comes twice. With more than ten stages, write a1_11 and a11_1.");
      }
    }
    int n = (int) Math.ceil(Math.sqrt(columns.size()));
    draft.checkSize(n, header.number());
    for (Line line : body) {
      checkWidth(line);
      List<String> cells = new ArrayList<>();
      for (int i = 0; i < n * n; i++) {
        int row = i / n + 1;
        int column = i % n + 1;
        Integer at =
            columns.getOrDefault(row + "_" + column, columns.get(Integer.toString(row) + column));
        if (at == null) {
          throw draft.refusal(
              header.number(),
              "the matrix is not square: row "
                  + row
                  + ", column "
                  + column
                  + " is missing from the header.");
        }
        cells.add(cell(line, at));
      }
      draft.add(
          labels.stream()
              .filter(i -> !header.cell(i).isEmpty())
              .map(line::cell)
              .collect(Collectors.joining(" ")),
          List.of(),
          draft.rows(cells, true, line.number()));
    }
  }

  /** As Fahan's own table of entries has them; those left out are 0. */
  private void entries(int rows, int columns, int values) {
    Map<Place, Double> entries = new HashMap<>();
    int n = 0;
    for (Line line : body) {
      Place place = new Place(stage(line, rows), stage(line, columns));
      String where = "row " + (place.row() + 1) + ", column " + (place.column() + 1);
      if (entries.put(place, draft.entry(cell(line, values), line.number(), () -> where)) != null) {
        throw draft.refusal(line.number(), where + " comes twice.");
      }
      n = Math.max(n, Math.max(place.row(), place.column()) + 1);
      draft.checkSize(n, line.number());
    }
    draft.add(
        "",
        List.of(),
        Matrix.of(n, (row, column) -> entries.getOrDefault(new Place(row, column), 0.0)),
        header.number());
  }

  private int stage(Line line, int column) {
    if (!line.cell(column).matches("[1-9]\\d{0,5}")) {
      throw draft.refusal(
          line.number(),
          BadInput.quote(line.cell(column)) + " is not a stage's number. They count from 1.");
    }
    return Integer.parseInt(line.cell(column)) - 1;
  }

  private void vectors(int fertilities, int survivals) {
    int n = body.size();
    draft.checkSize(n, header.number());
    double[] fertility = new double[n];
    double[] survival = new double[n];
    for (int i = 0; i < n; i++) {
      Line line = body.get(i);
      checkWidth(line);
      String stage = " of stage " + (i + 1);
      fertility[i] =
          draft.entry(cell(line, fertilities), line.number(), () -> "the fertility" + stage);
      String lives = line.cell(survivals).isEmpty() ? "NA" : line.cell(survivals);
      survival[i] =
          i == n - 1 && Draft.isMissing(lives)
              ? 0
              : draft.entry(lives, line.number(), () -> "the survival" + stage);
    }
    if (survival[n - 1] > 0) {
      draft.note("The last survival was read as staying in the last stage.");
    }
    Matrix matrix =
        Matrix.of(
            n,
            (row, column) ->
                (row == 0 ? fertility[column] : 0)
                    + (row == Math.min(n - 1, column + 1) ? survival[column] : 0));
    int named = find("stages?|ages?|class|names?|x");
    int names = named < 0 && Math.min(fertilities, survivals) > 0 ? 0 : named;
    draft.add(
        "",
        names < 0 ? List.of() : body.stream().map(line -> line.cell(names)).toList(),
        matrix,
        header.number());
    draft.births(
        Matrix.of(
            n,
            (row, column) ->
                row > 0
                    ? 0
                    : matrix.at(0, column) == 0 ? 1 : fertility[column] / matrix.at(0, column)));
  }
}
