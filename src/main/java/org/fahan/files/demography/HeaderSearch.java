package org.fahan.files.demography;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.files.tabular.Row;
import org.fahan.files.tabular.Rows;

/** Finds the column names among the first rows of a text, and what separates the columns. */
final class HeaderSearch {
  private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|', ' ');
  private static final int MOST_TITLES = 100;
  private static final int LOOK_AHEAD = 40;
  private static final int FEWEST_AGES = 5;

  /** Ages that have no name are sought in this many columns. */
  private static final int MOST_LEADING = 30;

  private final char delimiter;
  private final Corrections corrections;
  private final boolean packed;
  private final List<Row> rows;

  private HeaderSearch(String file, String start, char delimiter, Corrections corrections) {
    this.delimiter = delimiter;
    this.corrections = corrections;
    List<Row> split =
        new Rows(file, start, new StringReader(""), delimiter).next(MOST_TITLES + LOOK_AHEAD);
    packed = delimiter == '\t' && !split.isEmpty() && split.get(0).cell(0).matches(".+,.+\\\\.+");
    rows = packed ? split.stream().map(Header::unpack).toList() : split;
  }

  /** Names are trusted before shapes, and a header with figures before one without. */
  static Optional<Header> find(String file, String start, Corrections corrections) {
    List<HeaderSearch> searches = new ArrayList<>();
    Optional<Header> vague = Optional.empty();
    for (char delimiter : DELIMITERS) {
      if (start.indexOf(delimiter) >= 0 && (delimiter != ' ' || !hasSeparator(start))) {
        HeaderSearch search = new HeaderSearch(file, start, delimiter, corrections);
        Optional<Header> found = search.first(search::named);
        if (found.filter(HeaderSearch::hasFigures).isPresent()) {
          return found;
        }
        vague = vague.or(() -> found);
        searches.add(search);
      }
    }
    return vague
        .or(() -> firstOf(searches, search -> search.first(search::unnamed)))
        .or(() -> firstOf(searches, search -> search.first(search::alone)));
  }

  /** Then its spaces are parts of cells. A comma between digits may be a decimal mark. */
  private static boolean hasSeparator(String start) {
    List<String> lines =
        Arrays.stream(start.split("[\r\n]+", 200))
            .limit(199)
            .filter(line -> !line.isBlank())
            .toList();
    return Stream.of(".*[^;\\s]\\s*[;|]\\s*[^;\\s].*", ".*(\\D,\\S|\\S,[^\\d\\s]).*")
        .anyMatch(
            sign ->
                2
                        * lines.stream()
                            .filter(line -> line.length() < 5000 && line.matches(sign))
                            .count()
                    > lines.size());
  }

  private static Optional<Header> firstOf(
      List<HeaderSearch> searches, Function<HeaderSearch, Optional<Header>> way) {
    return searches.stream()
        .map(way)
        .filter(Optional::isPresent)
        .findFirst()
        .flatMap(found -> found);
  }

  private static boolean hasFigures(Header header) {
    return !header.agesRunDown() || header.headings().stream().anyMatch(Heading::holdsFigures);
  }

  private Optional<Header> first(IntFunction<Optional<Header>> at) {
    for (int i = 0; i < Math.min(rows.size(), MOST_TITLES); i++) {
      Optional<Header> found = at.apply(i);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** A row that names a column of ages, or is itself a row of ages. */
  private Optional<Header> named(int i) {
    List<Heading> headings = headings(i, names(i));
    for (Heading age : headings) {
      if (age.is(Kind.AGE) && headings.size() > 1 && !isAge(rows.get(i), age.column())) {
        if (hasRowNames(i, age.column() + 1)) {
          return Optional.of(header(i, headings(i, shifted(names(i))), Map.of()));
        }
        if (isFollowedByAges(i, age)) {
          return Optional.of(header(i, headings, Map.of()));
        }
      }
    }
    return across(i);
  }

  /**
   * Ages in a column that has no name, or one that is not known: the row above them names the rest.
   */
  private Optional<Header> unnamed(int i) {
    for (int column = 0; column < Math.min(MOST_LEADING, rows.get(i).cells().size()); column++) {
      if (startsAges(i, column)) {
        int width = rows.get(i).cells().size();
        boolean named = i > 0 && isNames(rows.get(i - 1), width);
        List<String> names = named ? names(i - 1) : Collections.nCopies(width, "");
        List<Heading> headings =
            new ArrayList<>(
                headings(named ? i - 1 : 0, names.size() == width - 1 ? shifted(names) : names));
        if (width < 2 || column >= headings.size()) {
          return Optional.empty();
        }
        headings.set(column, headings.get(column).as(Kind.AGE));
        return Optional.of(
            named
                ? header(i - 1, headings, Map.of())
                : new Header(
                    delimiter,
                    rows.get(i).line(),
                    headings,
                    Map.of(),
                    packed,
                    rows.subList(0, i),
                    i));
      }
    }
    return Optional.empty();
  }

  private boolean isNames(Row row, int width) {
    return row.cells().size() >= Math.max(1, width - 1)
        && (row.cells().size() > 1 || Heading.of(0, row.cell(0)).holdsFigures())
        && (delimiter != ' ' || row.cells().size() <= width)
        && row.cells().stream()
            .noneMatch(cell -> Cells.isFigure(cell) && Period.parse(cell).isEmpty());
  }

  /** A header with no ages under it, so that the refusal can say what is wrong with the rows. */
  private Optional<Header> alone(int i) {
    List<Heading> headings = headings(i, names(i));
    // A title such as "Life table by age" must not pass for a header of words between spaces.
    return delimiter != ' '
            && headings.size() > 1
            && headings.stream().anyMatch(each -> each.is(Kind.AGE))
        ? Optional.of(header(i, headings, Map.of()))
        : Optional.empty();
  }

  private Optional<Header> across(int i) {
    List<String> names = names(i);
    if (names.size() < FEWEST_AGES || i + 1 == rows.size()) {
      return Optional.empty();
    }
    if (below(i).allMatch(row -> row.cells().size() == names(i).size() + 1)) {
      names = shifted(names);
    }
    Map<Integer, AgeGroup> ages = new TreeMap<>();
    for (int column = 0; column < names.size(); column++) {
      Optional<AgeGroup> age = AgeGroup.inHeading(names.get(column));
      if (age.isPresent()) {
        ages.put(column, age.get());
      }
    }
    boolean ranges = ages.values().stream().anyMatch(age -> age.last().isPresent());
    IntStream written = ages.values().stream().mapToInt(AgeGroup::first);
    int[] firsts = (ranges ? written.sorted() : written).toArray();
    // A row of figures may rise like ages, but it has no names beside it.
    if (!rises(firsts)
        || !isFirstAge(firsts[0])
        || names.stream()
            .filter(Cells::isFigure)
            .anyMatch(cell -> AgeGroup.inHeading(cell).isEmpty())
        || below(i)
            .limit(3)
            .noneMatch(
                row ->
                    ages.keySet().stream().anyMatch(column -> Cells.isFigure(row.cell(column))))) {
      return Optional.empty();
    }
    return Optional.of(header(i, headings(i, names), ages));
  }

  private Header header(int i, List<Heading> headings, Map<Integer, AgeGroup> across) {
    return new Header(
        delimiter, rows.get(i).line(), headings, across, packed, rows.subList(0, i), i + 1);
  }

  private List<String> names(int i) {
    List<String> cells = rows.get(i).cells();
    // NumPy writes its header as a comment.
    return cells.get(0).equals("#") && delimiter == ' ' ? cells.subList(1, cells.size()) : cells;
  }

  private static List<String> shifted(List<String> names) {
    return Stream.concat(Stream.of(""), names.stream()).toList();
  }

  /** The names of a row, with those of the one or two rows above that belong to them. */
  private List<Heading> headings(int i, List<String> names) {
    List<Heading> headings = Heading.of(names);
    for (int up = i - 1; up >= Math.max(0, i - 2); up--) {
      List<Heading> upper = Heading.of(rows.get(up).cells());
      if (!isUpperHalf(upper, headings)) {
        break;
      }
      headings = joined(upper, headings);
    }
    return headings.stream().map(corrections::applied).toList();
  }

  /** As "Males" and "Females" over qx and lx, qx over the sexes, or years or places over either. */
  private static boolean isUpperHalf(List<Heading> upper, List<Heading> lower) {
    List<Heading> filled = upper.stream().filter(each -> !each.text().isEmpty()).toList();
    List<String> figures =
        lower.stream().filter(HeaderSearch::isJoinable).map(Heading::text).toList();
    if (filled.size() > 1
        && figures.stream().distinct().count() < figures.size()
        && upper.size() <= lower.size()
        && filled.stream()
            .noneMatch(each -> Cells.isFigure(each.text()) && each.period().isEmpty())) {
      return true;
    }
    return filled.stream().noneMatch(each -> each.is(Kind.OTHER))
        && upper.stream().anyMatch(Heading::holdsFigures)
        && (namesBothSexes(upper) ? !figures.isEmpty() : namesBothSexes(lower));
  }

  private static boolean isJoinable(Heading heading) {
    return heading.holdsFigures() || AgeGroup.parse(heading.text()).isPresent();
  }

  private static boolean namesBothSexes(List<Heading> row) {
    return row.stream()
            .filter(each -> each.is(Kind.UNNAMED))
            .flatMap(each -> each.sex().stream())
            .distinct()
            .count()
        == 2;
  }

  /** A merged cell is saved in its first column, so an upper name carries on to the right. */
  private static List<Heading> joined(List<Heading> upper, List<Heading> lower) {
    List<Heading> joined = new ArrayList<>();
    String carried = "";
    for (Heading below : lower) {
      String over = below.column() < upper.size() ? upper.get(below.column()).text() : "";
      carried = over.isEmpty() ? carried : over;
      String text = isJoinable(below) ? (carried + " " + below.text()).strip() : below.text();
      joined.add(Heading.of(below.column(), text.isEmpty() ? over : text));
    }
    return joined;
  }

  /** The next row is data, or a caption or row of units with data after it; but no header. */
  private boolean isFollowedByAges(int i, Heading age) {
    List<Row> next = below(i).toList();
    for (int k = 0; k < next.size(); k++) {
      Row row = next.get(k);
      if (isAge(row, age.column())) {
        return true;
      }
      if (!Cells.isTotal(row.cell(age.column()))
          && (k > 0
              || corrections.covers(age)
              || Heading.of(row.cells()).stream()
                      .filter(each -> each.holdsFigures() || each.is(Kind.AGE))
                      .count()
                  > 1)) {
        return false;
      }
    }
    return false;
  }

  /** R writes a name before each row, and none over those names. */
  private boolean hasRowNames(int i, int ages) {
    int width = names(i).size() + 1;
    // Notes may follow the figures, and a row may end in a blank.
    List<Row> next = below(i).filter(row -> isAge(row, ages)).toList();
    return 2L * next.size() > below(i).count()
        && next.stream().allMatch(row -> row.cells().size() <= width)
        && 2 * next.stream().filter(row -> row.cells().size() == width).count() > next.size()
        && next.stream().map(row -> row.cell(0)).distinct().count() == next.size()
        && rises(ages(next, ages));
  }

  /** Ranges are ages in any order. Plain numbers must rise, and not from 1 as row numbers do. */
  private boolean startsAges(int i, int column) {
    if (!isAge(rows.get(i), column) || (i > 0 && isAge(rows.get(i - 1), column))) {
      return false;
    }
    List<Row> run = below(i - 1).takeWhile(row -> isAge(row, column)).toList();
    int[] ages = ages(run, column);
    boolean ranges =
        run.stream()
                .map(row -> row.cell(column))
                .distinct()
                .filter(cell -> cell.matches(".*\\d ?[-–] ?\\d.*"))
                .count()
            >= FEWEST_AGES;
    return ranges || (rises(ages) && isFirstAge(ages[0]));
  }

  private static boolean isFirstAge(int age) {
    return age == 0 || (age >= 10 && age <= 20);
  }

  private static int[] ages(List<Row> rows, int column) {
    return rows.stream()
        .mapToInt(row -> AgeGroup.parse(row.cell(column)).orElseThrow().first())
        .toArray();
  }

  /** By steps of ten years at most, apart from a few fresh starts. */
  private static boolean rises(int[] ages) {
    long steps =
        IntStream.range(1, ages.length)
            .filter(
                k ->
                    ages[k] >= ages[k - 1]
                        && ages[k] <= Math.min(AgeGroup.OLDEST, ages[k - 1] + 10))
            .count();
    return Arrays.stream(ages).distinct().count() >= FEWEST_AGES
        && steps >= 0.8 * (ages.length - 1);
  }

  private Stream<Row> below(int i) {
    return rows.subList(i + 1, Math.min(rows.size(), i + 1 + LOOK_AHEAD)).stream();
  }

  private static boolean isAge(Row row, int column) {
    return AgeGroup.parse(row.cell(column)).isPresent();
  }
}
