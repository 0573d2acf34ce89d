package org.fahan.files.matrix;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahan.model.matrix.FormulaReader;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.NamedRates;
import org.fahan.model.matrix.Place;
import org.fahan.model.matrix.Recipe;
import org.fahan.text.BadInput;
import org.fahan.text.Markup;
import org.fahan.text.Numbers;

/**
 * The matrices of a file as they are found. Every layout hands its cells here, so that all are
 * checked alike.
 */
final class Draft {
  private static final Pattern MISSING =
      Pattern.compile("(?i)na|nan|n/a|#n/a|<na>|null|none|na_real_|[-–—.?]");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[1-9]\\d{0,2}(,\\d{3})+\\.\\d+|[1-9]\\d{0,2}(\\.\\d{3})+,\\d+|[1-9]\\d{0,2}(["
              + " '’]\\d{3})+([.,]\\d+)?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern UNNAMED =
      Pattern.compile("(V|X|col|column ?)?\\d+|\\[,?\\s*\\d+,?]|", Pattern.CASE_INSENSITIVE);
  private static final int LONGEST_NAME = 60;
  static final String TITLE = "Matrix";

  /**
   * Stands before a cell that is a formula, so that the layouts take it for an entry and not for a
   * name.
   */
  private static final String FORMULA = "\ue000";

  private static final Pattern FRACTION =
      Pattern.compile("(?!\\d{4}/\\d{2,4}$)\\d[\\d.,]*([*/^]\\d[\\d.,]*)+");

  private final String file;
  private final List<Found> found = new ArrayList<>();
  private final List<NamedRates.Definition> rates = new ArrayList<>();
  private final Map<List<String>, NamedRates> needed = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<Character> decimalMarks = new HashSet<>();
  private final List<Doubt> doubts = new ArrayList<>();
  private List<Double> start = List.of();
  private Optional<BadInput> unsettled = Optional.empty();
  private int blanks;

  /** The cells of one row of a matrix, and their line in the file. */
  record Row(int line, List<String> cells) {}

  /** A number such as 1,234, whose mark the file's other numbers must explain. */
  private record Doubt(char mark, int line, String what) {}

  Draft(String file) {
    this.file = file;
  }

  static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  static boolean isNumber(String cell) {
    return cell.startsWith(FORMULA) || parse(cell).isPresent();
  }

  String flagged(String cell) {
    if (cell.indexOf('/') < 0 && cell.indexOf('*') < 0 && rates.isEmpty()) {
      return cell;
    }
    List<String> names = FormulaReader.names(cell);
    boolean ofRates =
        names.stream().anyMatch(this::isRate)
            && (names.stream().allMatch(this::isRate) || cell.matches(".*[*/^+].*"));
    return ofRates || FRACTION.matcher(cell).matches() ? FORMULA + cell : cell;
  }

  static String unflagged(String cell) {
    return cell.replace(FORMULA, "");
  }

  boolean isRate(String name) {
    return rates.stream().anyMatch(rate -> rate.name().equals(name));
  }

  /** The formula in a cell that is an entry, unless it has no rate in it. */
  static Optional<String> formula(String cell) {
    return Optional.of(bare(cell))
        .filter(text -> parse(text).isEmpty() && !FormulaReader.names(text).isEmpty());
  }

  private static String bare(String cell) {
    return unflagged(cell).replaceFirst("^'?=?\\s*", "");
  }

  /** A few of many, in a sentence. */
  static String listed(List<String> all) {
    return all.stream().limit(6).map(BadInput::quote).collect(Collectors.joining(", "))
        + (all.size() > 6 ? " and " + (all.size() - 6) + " more" : "");
  }

  /** The name of a row that a spreadsheet adds under the others. */
  static boolean isSummary(String name) {
    return name.matches("(?i)(grand )?(totals?|sum|mean|average):?");
  }

  /** Words that can be a name, but no entry. */
  static boolean isText(String cell) {
    return !cell.isEmpty() && !isNumber(cell) && !isMissing(cell);
  }

  /** Whether these are only numbers for the stages, as in 1, 2 or V1, V2. */
  static boolean areUnnamed(List<String> names) {
    return IntStream.range(0, names.size())
        .allMatch(
            i ->
                UNNAMED.matcher(names.get(i)).matches()
                    && List.of("", Integer.toString(i + 1))
                        .contains(names.get(i).replaceAll("\\D", "")));
  }

  static OptionalDouble parse(String cell) {
    if (cell.endsWith("%")) {
      OptionalDouble percent = Numbers.parse(cell.substring(0, cell.length() - 1));
      return percent.isEmpty()
          ? percent
          : OptionalDouble.of(
              BigDecimal.valueOf(percent.getAsDouble()).movePointLeft(2).doubleValue());
    }
    OptionalDouble plain = Numbers.parse(cell);
    return plain.isEmpty() && cell.length() < 40 && GROUPED.matcher(cell).matches()
        ? Numbers.parse(cell.replaceAll("[ '’]|[.,](?=.*[.,])", ""))
        : plain;
  }

  BadInput refusal(int line, String cause) {
    return BadInput.at(file, line, cause);
  }

  void note(String text) {
    notes.add(text);
  }

  String file() {
    return file;
  }

  List<Found> found() {
    return found;
  }

  List<NamedRates.Definition> rates() {
    return rates;
  }

  Set<String> notes() {
    return notes;
  }

  /** A refusal that waits until the file is used. */
  void doubt(BadInput why) {
    unsettled = unsettled.or(() -> Optional.of(why));
  }

  boolean isDoubtful() {
    return unsettled.isPresent();
  }

  void raiseDoubt() {
    unsettled.ifPresent(
        why -> {
          throw new BadInput(why.getMessage());
        });
  }

  /** Whether the cells are the first numbers of individuals to be met. */
  boolean starts(List<String> cells) {
    boolean first =
        start.isEmpty()
            && cells.stream()
                .allMatch(
                    cell ->
                        parse(cell).orElse(-1) >= 0
                            && parse(cell).orElse(0) <= Matrix.LARGEST_ENTRY);
    start = first ? cells.stream().map(cell -> parse(cell).orElseThrow()).toList() : start;
    return first;
  }

  List<Double> start(int stages, Set<String> told) {
    boolean fits = start.size() == stages && start.stream().anyMatch(number -> number > 0);
    if (!start.isEmpty()) {
      told.add(
          fits
              ? "The projection starts from the file's own numbers: "
                  + start.stream().limit(12).map(Numbers::exact).collect(Collectors.joining(", "))
                  + (stages > 12 ? "…" : ".")
              : "Not used: the starting numbers, which are not one for each stage.");
    }
    return fits ? start : List.of();
  }

  OptionalDouble weight(String cell, int line) {
    OptionalDouble weight = parse(cell);
    if (!(weight.orElse(0) > 0)) {
      doubt(
          refusal(
              line,
              "the weight "
                  + BadInput.quote(cell)
                  + " is not a number above 0. Leave out a matrix that never comes."));
    }
    return weight;
  }

  /** A formula's value at the file's own rates. */
  private double worked(String cell, int line, Supplier<String> where) {
    String text = bare(cell);
    try {
      NamedRates own =
          needed.computeIfAbsent(
              FormulaReader.names(text), names -> NamedRates.neededBy(names, rates));
      double value = own.read(text).at(own.at(own.values(), -1)).value();
      if (!(value >= 0 && value <= Matrix.LARGEST_ENTRY)) {
        throw new BadInput(Recipe.fault(value));
      }
      return value;
    } catch (BadInput cause) {
      throw refusal(
          line, where.get() + ", " + BadInput.quote(text) + ", " + cause.getMessage() + ".");
    }
  }

  void checkSize(int size, int line) {
    if (size > Matrix.MOST_STAGES) {
      throw refusal(
          line, "the matrix has " + size + " stages. The limit is " + Matrix.MOST_STAGES + ".");
    }
  }

  /** One entry; a blank is 0. {@code where} names the cell. */
  double entry(String cell, int line, Supplier<String> where) {
    if (cell.equals("0")) {
      return 0;
    }
    if (cell.isEmpty()) {
      blanks++;
      return 0;
    }
    OptionalDouble value = parse(cell);
    if (value.isEmpty() && !isMissing(cell) && (!rates.isEmpty() || cell.matches(".*[*/^(].*"))) {
      return worked(cell, line, where);
    }
    if (value.isEmpty() || value.getAsDouble() < 0 || value.getAsDouble() > Matrix.LARGEST_ENTRY) {
      String cause =
          value.isPresent()
              ? (value.getAsDouble() < 0 ? "negative" : "too large")
              : isMissing(cell) ? "missing" : "not a number";
      throw refusal(
          line,
          where.get()
              + " is "
              + cause
              + ": "
              + BadInput.quote(cell)
              + ". Allowed: a number from 0 to "
              + Numbers.powerOfTen(12)
              + ".");
    }
    int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
    if (AMBIGUOUS.matcher(cell).matches()) {
      doubts.add(new Doubt(cell.charAt(mark), line, where.get() + " is " + BadInput.quote(cell)));
    } else if (mark >= 0) {
      decimalMarks.add(cell.charAt(mark));
    }
    return value.getAsDouble();
  }

  /** Rows that must make a square. {@code names} may be empty. */
  Matrix square(List<Row> rows, List<String> names) {
    int n = rows.size();
    checkSize(n, rows.get(0).line());
    int widest = rows.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
    for (int i = 0; i < n; i++) {
      int width = rows.get(i).cells().size();
      if (width != n) {
        boolean even = rows.stream().allMatch(row -> row.cells().size() == widest);
        throw refusal(
            rows.get(i).line(),
            "the matrix is not square: it has "
                + Numbers.count(n, "row")
                + (even ? " and " : ", and row " + (i + 1) + " has ")
                + Numbers.count(width, "column")
                + ". "
                + (width < n
                    ? "Row " + (i + 1) + ", column " + (width + 1) + " is missing."
                    : even
                        ? "Row " + (n + 1) + ", column 1 is missing."
                        : "Row " + (i + 1) + ", column " + (n + 1) + " is one too many."));
      }
    }
    return Matrix.of(
        n,
        (row, column) ->
            entry(
                rows.get(row).cells().get(column),
                rows.get(row).line(),
                () ->
                    "row "
                        + (row + 1)
                        + ", column "
                        + (column + 1)
                        + (names.size() == n && !areUnnamed(names)
                            ? " (" + names.get(column) + " to " + names.get(row) + ")"
                            : "")));
  }

  /** The cells of a whole matrix in one run, by row or by column. */
  List<Row> rows(List<String> cells, boolean byRow, int line) {
    int n = (int) Math.round(Math.sqrt(cells.size()));
    if (n == 0 || n * n != cells.size()) {
      throw refusal(
          line,
          "the matrix is not square: it has "
              + Numbers.count(cells.size(), "number")
              + ", and "
              + Math.max(1, n)
              + " stages need "
              + Math.max(1, n * n)
              + ".");
    }
    return IntStream.range(0, n)
        .mapToObj(
            row ->
                new Row(
                    line,
                    IntStream.range(0, n)
                        .mapToObj(column -> cells.get(byRow ? row * n + column : column * n + row))
                        .toList()))
        .toList();
  }

  Found add(String label, List<String> names, List<Row> rows) {
    if (!names.isEmpty() && isSummary(names.get(names.size() - 1))) {
      throw refusal(
          rows.get(rows.size() - 1).line(),
          BadInput.quote(names.get(names.size() - 1))
              + " sums up the stages, and is not one. Remove that row, and its column if it has"
              + " one.");
    }
    Found added = add(label, names, square(rows, names), rows.get(0).line());
    for (int i = 0; !rates.isEmpty() && i < rows.size() * rows.size(); i++) {
      Place place = new Place(i / rows.size(), i % rows.size());
      formula(rows.get(place.row()).cells().get(place.column()))
          .ifPresent(text -> added.formulas.put(place, text));
    }
    return added;
  }

  Found add(String label, List<String> names, Matrix matrix, int line) {
    int n = matrix.size();
    if (!names.isEmpty() && names.size() != n) {
      throw refusal(
          line,
          "there are "
              + Numbers.count(names.size(), "name")
              + " for "
              + Numbers.count(n, "stage")
              + ".");
    }
    Found added =
        new Found(
            unflagged(label),
            areUnnamed(names) ? List.of() : distinct(names, "Stage"),
            matrix,
            line);
    added.tags.add(new Found.Tag(TITLE, added.label, Found.Role.UNKNOWN));
    // Age classes all move on in a step, which is then as long as they are wide.
    boolean aged =
        IntStream.range(1, n - 1).allMatch(i -> matrix.at(i, i) == 0)
            && names.stream().limit(n - 1L).allMatch(name -> name.matches("\\d+ ?[-–] ?\\d+"));
    added.stepYears = aged && n > 2 ? AgeSchedule.step(names) : added.stepYears;
    found.add(added);
    return added;
  }

  static List<String> distinct(List<String> names, String otherwise) {
    Set<String> distinct = new LinkedHashSet<>();
    for (String typed : names) {
      // The apostrophe is the one that keeps a spreadsheet from running a name.
      String name =
          Markup.plain(unflagged(typed))
              .replaceAll("[\\s\\p{Cntrl}]+", " ")
              .strip()
              .replaceFirst("^'(?=[=+\\-@])", "");
      name =
          name.isEmpty()
              ? otherwise + " " + (distinct.size() + 1)
              : name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "…" : name;
      String unique = name;
      for (int copy = 2; !distinct.add(unique); copy++) {
        unique = name + " (" + copy + ")";
      }
    }
    return List.copyOf(distinct);
  }

  void finish() {
    if (found.isEmpty() && !isDoubtful()) {
      throw new BadInput(
          file + " holds no matrix. Give a square of numbers, with or without the stages' names.");
    }
    for (Doubt doubt : doubts) {
      if (!decimalMarks.contains(doubt.mark())
          && (doubt.mark() == ',' || !decimalMarks.isEmpty())) {
        throw refusal(
            doubt.line(),
            doubt.what()
                + ", which could mean thousands or decimals. Leave out any separator of thousands,"
                + " or add a 0 to the decimals.");
      }
    }
    if (blanks > 0) {
      note(Numbers.count(blanks, "blank cell") + (blanks == 1 ? " was" : " were") + " read as 0.");
    }
  }
}
