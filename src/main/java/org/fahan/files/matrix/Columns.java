package org.fahan.files.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToIntBiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.files.matrix.Lines.Line;
import org.fahan.model.matrix.Leslie;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.Place;
import org.fahan.text.BadInput;

/**
 * The layouts that are told by their column headings: COMPADRE's, a matrix in each row, a list of
 * entries, two vectors and a life table.
 */
final class Columns {
  private static final Pattern COMPADRE =
      Pattern.compile("(?m)(^|[,;\t])\"?mat[AU]\"?\\s*([,;\t]|$)");
  private static final Pattern ENTRY =
      Pattern.compile("(?i)[am]_?(?:(\\d)(\\d)|(\\d{1,3})[_.,](\\d{1,3})|\\d{3,6})");
  private static final String TO = "row|to([ _.]?stage)?";
  private static final String FROM = "col(umn)?|from([ _.]?stage)?";
  private static final String VALUE = "value|rate|entry|estimate";
  private static final Pattern UNIT = Pattern.compile("(?i).*\\bin (days|weeks|months)\\b.*");
  private static final int TITLE_LINES = 6;

  private final Line header;
  private final List<Line> body;
  private final Draft draft;
  private final Headings headings;

  /** What the titles above say of the unit of age, as in "(age in days)". */
  private final String unit;

  private Columns(List<Line> titles, Line header, List<Line> body, Draft draft) {
    unit =
        titles.stream()
            .map(line -> String.join(" ", line.cells()))
            .filter(title -> UNIT.matcher(title).matches())
            .map(title -> UNIT.matcher(title).replaceFirst(" $1"))
            .findFirst()
            .orElse("");
    this.header = header;
    this.body =
        body.size() > 1 && Draft.isSummary(body.get(body.size() - 1).cell(0))
            ? body.subList(0, body.size() - 1)
            : body;
    this.draft = draft;
    headings = new Headings(header, this.body, draft);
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
      if (!body.isEmpty()
          && new Columns(all.subList(0, i), withCorner(top, body), body, draft).read()) {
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
    int fertility =
        find(
            "(age.specific )?(fertility|fecundity|births?|daughters|offspring|[fmb]x?)( rates?)?("
                + " ?\\(.*\\))?|.*\\([fmb]x\\)");
    int survival = find("(survival|[ps]x?|gx)( rates?| probability)?( ?\\(.*\\))?");
    int aged = find("x|x ?\\(.*|ages?\\b.*|age_.*");
    // Before lx and mx, the first column can only be the age, in whatever language or unit.
    int ages = aged < 0 && find("lx") > 0 && fertility > 0 ? 0 : aged;
    int survivors = survivors(survival);
    if (find("mat[AU]") >= 0) {
      new Compadre(headings, draft).read(body);
    } else if (header.cells().stream().filter(cell -> ENTRY.matcher(cell).matches()).count() > 2
        && find("[am]_?1[_.,]?1") >= 0) {
      matrixInEachRow();
    } else if (find(TO) >= 0 && find(FROM) >= 0 && find(VALUE) >= 0) {
      entries(headings.use(find(TO)), headings.use(find(FROM)), headings.use(find(VALUE)));
    } else if (ages >= 0 && survivors >= 0 && (fertility >= 0 || find("[lq]x") >= 0)) {
      lifeTables(headings.use(ages), headings.use(survivors), headings.use(fertility));
    } else if (fertility >= 0
        && survival >= 0
        && header.cell(fertility).length() + header.cell(survival).length() > 2) {
      int named = find("stages?|class|names?");
      int names =
          named >= 0 ? named : ages >= 0 ? ages : Math.min(fertility, survival) > 0 ? 0 : -1;
      Stream.of(fertility, survival, names).forEach(headings::use);
      findGroups(names);
      headings
          .groups()
          .forEach(rows -> vectors(rows, names, fertility, survival, names >= 0 && names == ages));
    } else if (find("fate|stage.?(next|t?\\+?1)") >= 0 && find("stage|class") >= 0) {
      throw draft.refusal(
          header.number(),
          "this is a census of individuals, with the stage and fate of each, and not a matrix."
              + " Count the transitions first, as R's popbio::projection.matrix does.");
    } else {
      return false;
    }
    headings.reportUnused();
    return true;
  }

  private int find(String heading) {
    return headings.find(heading);
  }

  /**
   * Shares of newborns, or counts. A column of "survival" is one of these only if it starts with
   * everyone and never rises.
   */
  private int survivors(int survival) {
    int named = find("lx( ?\\(.*\\))?|.*\\(lx\\)|survivorship.*");
    int counts =
        find("[na]x( ?\\(.*\\))?|n|survivors|(number|no\\.?)[ _.]?(alive|surviving)|alive");
    if (named >= 0 || survival < 0) {
      return named >= 0 ? named : counts;
    }
    double[] values =
        body.stream().mapToDouble(line -> Draft.parse(line.cell(survival)).orElse(0)).toArray();
    boolean falling = IntStream.range(1, values.length).allMatch(i -> values[i] <= values[i - 1]);
    return values[0] > 1
            || (values[0] == 1 && falling && header.cell(survival).matches("(?i)s\\W?x\\W?"))
        ? survival
        : -1;
  }

  /** Where the same stages come round again, other columns must tell the matrices apart. */
  private void findGroups(int... keys) {
    List<List<String>> places =
        body.stream()
            .map(line -> Arrays.stream(keys).filter(key -> key >= 0).mapToObj(line::cell).toList())
            .toList();
    long distinct = places.stream().distinct().count();
    boolean several = distinct < places.size() && keys[0] >= 0;
    headings.findTags(
        column ->
            several
                && 2 * body.stream().map(line -> line.cell(column)).distinct().count()
                    <= body.size());
  }

  private void lifeTables(int ages, int survivors, int births) {
    findGroups(ages);
    try {
      if (births < 0) {
        throw draft.refusal(
            header.number(),
            "this life table has no births. Add a column mx, of daughters for each female; or for"
                + " people, open it under From a life table.");
      }
      for (List<Line> rows : headings.groups()) {
        AgeSchedule schedule =
            AgeSchedule.read(
                rows,
                ages,
                survivors,
                births,
                header.cell(births).matches("(?i)\\W*m\\W?x?\\W?"),
                draft);
        Found found =
            draft.add("", List.of(), schedule.matrix(Leslie.Census.BEFORE), header.number());
        found.schedule = Optional.of(schedule);
        found.stepYears =
            OptionalDouble.of(schedule.step() * AgeSchedule.unit(header.cell(ages) + unit));
        headings.describe(found, rows.get(0));
      }
    } catch (BadInput refusal) {
      // Release 1.1.0 took some such tables for matrices, and stored them.
      draft.doubt(refusal);
    }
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

  private void matrixInEachRow() {
    Map<String, Integer> columns = new HashMap<>();

    for (int i = 0; i < header.cells().size(); i++) {
      if (ENTRY.matcher(header.cell(i)).matches()
          && columns.put(
                  header.cell(i).replaceFirst("^\\D+", "").replaceAll("[.,]", "_"), headings.use(i))
              != null) {
        throw draft.refusal(
            header.number(),
            "the heading "
                + BadInput.quote(header.cell(i))
                + " comes twice. With more than ten stages, write a1_11 and a11_1.");
      }
    }
    headings.findTags(column -> true);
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
      headings.describe(draft.add("", List.of(), draft.rows(cells, true, line.number())), line);
    }
  }

  /** Stages go by number or by name, and entries that are left out are 0. */
  private void entries(int rows, int columns, int values) {
    findGroups(rows, columns);
    List<String> names =
        body.stream()
            .flatMap(line -> Stream.of(line.cell(columns), line.cell(rows)))
            .distinct()
            .toList();
    boolean named = names.stream().allMatch(Draft::isText);
    ToIntBiFunction<Line, Integer> stage =
        (line, column) -> named ? names.indexOf(line.cell(column)) : stage(line, column);
    int n =
        named
            ? names.size()
            : 1
                + body.stream()
                    .mapToInt(line -> Math.max(stage(line, rows), stage(line, columns)))
                    .max()
                    .orElseThrow();
    draft.checkSize(n, header.number());
    for (List<Line> group : headings.groups()) {
      Map<Place, Double> entries = new HashMap<>();
      Map<Place, String> formulas = new LinkedHashMap<>();
      for (Line line : group) {
        Place place = new Place(stage.applyAsInt(line, rows), stage.applyAsInt(line, columns));
        String where = "row " + (place.row() + 1) + ", column " + (place.column() + 1);
        if (entries.put(place, draft.entry(cell(line, values), line.number(), () -> where))
            != null) {
          throw draft.refusal(line.number(), where + " comes twice.");
        }
        Draft.formula(line.cell(values)).ifPresent(text -> formulas.put(place, text));
      }
      Found found =
          draft.add(
              "",
              named ? names : List.of(),
              Matrix.of(n, (row, column) -> entries.getOrDefault(new Place(row, column), 0.0)),
              header.number());
      found.formulas.putAll(formulas);
      headings.describe(found, group.get(0));
    }
  }

  private int stage(Line line, int column) {
    if (!line.cell(column).matches("[1-9]\\d{0,5}")) {
      throw draft.refusal(
          line.number(),
          BadInput.quote(line.cell(column)) + " is not a stage's number. They count from 1.");
    }
    return Integer.parseInt(line.cell(column)) - 1;
  }

  private void vectors(List<Line> rows, int names, int fertilities, int survivals, boolean aged) {
    int n = rows.size();
    draft.checkSize(n, header.number());
    double[] fertility = new double[n];
    double[] survival = new double[n];
    for (int i = 0; i < n; i++) {
      Line line = rows.get(i);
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
    if (aged
        && survival[0] == 1
        && IntStream.range(1, n).allMatch(i -> survival[i] < survival[i - 1])) {
      draft.note(
          "Survival was read as the chance of living one more step. If it is the share of"
              + " newborns still alive, head the column lx.");
    }
    // A life table's mx counts newborns, where a matrix's first row counts those of the next
    // census.
    if (aged
        && rows.get(0).cell(names).equals("0")
        && fertility[0] == 0
        && fertilities == find("[mb]x")) {
      IntStream.range(0, n)
          .forEach(i -> fertility[i] = survival[i] * fertility[Math.min(n - 1, i + 1)]);
      draft.note(
          "The first row is survival times the next age's mx: a census just after the births.");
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
    List<String> stages =
        names < 0 ? List.of() : rows.stream().map(line -> line.cell(names)).toList();
    Found found = draft.add("", stages, matrix, header.number());
    found.young = Optional.of(Matrix.of(n, (row, column) -> row == 0 ? fertility[column] : 0));
    found.leslie = true;
    for (int i = 0; i < n && n > 1 && !draft.rates().isEmpty(); i++) {
      int stage = i;
      Draft.formula(rows.get(i).cell(fertilities))
          .ifPresent(text -> found.formulas.put(new Place(0, stage), text));
      Draft.formula(rows.get(i).cell(survivals))
          .filter(text -> !Draft.isMissing(text))
          .ifPresent(
              text -> found.formulas.put(new Place(Math.min(n - 1, stage + 1), stage), text));
    }
    if (aged) {
      found.stepYears =
          AgeSchedule.step(stages).stream()
              .map(step -> step * AgeSchedule.unit(header.cell(names) + unit))
              .findFirst();
      if (found.stepYears.isEmpty()
          && stages.stream().allMatch(age -> AgeSchedule.age(age).isPresent())
          && n > 2) {
        found.notes.add(
            "The ages do not rise by equal steps, but each class moves on in one step, which is"
                + " taken as a year.");
      }
    }
    headings.describe(found, rows.get(0));
  }
}
