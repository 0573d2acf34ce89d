package org.fahan.files.demography;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fahan.files.demography.Heading.Kind;

/** A table's row of column names, with the titles above it and the rows below. */
record Header(char delimiter, long line, List<Heading> headings, List<Row> titles, List<Row> body) {
  private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|', ' ');
  private static final int MOST_TITLES = 100;

  /** The first row that names an age and something else, under the delimiter that reads best. */
  static Optional<Header> find(String file, String text) {
    Optional<Header> vague = Optional.empty();
    for (char delimiter : DELIMITERS) {
      if (text.indexOf(delimiter) >= 0) {
        Optional<Header> found = among(Row.split(file, text, delimiter), delimiter);
        if (found
            .filter(header -> header.headings.stream().anyMatch(Heading::holdsFigures))
            .isPresent()) {
          return found;
        }
        vague = vague.or(() -> found);
      }
    }
    return vague;
  }

  private static Optional<Header> among(List<Row> rows, char delimiter) {
    Optional<Header> vague = Optional.empty();
    List<Heading> above = List.of();
    for (int i = 0; i < Math.min(rows.size(), MOST_TITLES); i++) {
      List<String> cells = rows.get(i).cells();
      // NumPy writes its header as a comment.
      List<Heading> own =
          Heading.of(
              cells.get(0).equals("#") && delimiter == ' '
                  ? cells.subList(1, cells.size())
                  : cells);
      List<Heading> headings = isUpperHalf(above, own) ? joined(above, own) : own;
      above = own;
      Optional<Heading> age = headings.stream().filter(each -> each.is(Kind.AGE)).findFirst();
      if (age.isPresent() && headings.size() > 1) {
        Header header =
            new Header(
                delimiter,
                rows.get(i).line(),
                headings,
                rows.subList(0, i),
                rows.subList(i + 1, rows.size()));
        if (header.isFollowedByAges(age.get())) {
          return Optional.of(header);
        }
        vague = Optional.of(header);
      }
    }
    // A title such as "Life table by age" must not pass for a header of words between spaces.
    return delimiter == ' ' ? Optional.empty() : vague;
  }

  /** The next row is data, or a caption or row of units with data after it; but no header. */
  private boolean isFollowedByAges(Heading age) {
    for (Row row : body.subList(0, Math.min(2, body.size()))) {
      if (AgeGroup.parse(row.cell(age.column())).isPresent()) {
        return true;
      }
      if (Heading.of(row.cells()).stream()
              .filter(each -> each.holdsFigures() || each.is(Kind.AGE))
              .count()
          > 1) {
        return false;
      }
    }
    return false;
  }

  /** As "Males" and "Females" over qx and lx, or qx over "Males" and "Females". */
  private static boolean isUpperHalf(List<Heading> upper, List<Heading> lower) {
    return upper.stream().allMatch(each -> each.text().isEmpty() || !each.is(Kind.OTHER))
        && upper.stream().anyMatch(Heading::holdsFigures)
        && (namesBothSexes(upper)
            ? lower.stream().anyMatch(Heading::holdsFigures)
            : namesBothSexes(lower));
  }

  private static boolean namesBothSexes(List<Heading> row) {
    return row.stream().filter(each -> each.is(Kind.UNNAMED)).map(Heading::sex).distinct().count()
        == 2;
  }

  /** A merged cell is saved in its first column, so an upper name carries on to the right. */
  private static List<Heading> joined(List<Heading> upper, List<Heading> lower) {
    List<Heading> joined = new ArrayList<>();
    String carried = "";
    for (Heading below : lower) {
      String over = below.column() < upper.size() ? upper.get(below.column()).text() : "";
      carried = over.isEmpty() ? carried : over;
      String text = below.holdsFigures() ? carried + " " + below.text() : below.text();
      joined.add(Heading.of(below.column(), text.isEmpty() ? over : text));
    }
    return joined;
  }

  List<Heading> all(Kind kind) {
    return headings.stream().filter(each -> each.is(kind)).toList();
  }

  /** Of tables side by side, each has its own ages: those nearest on its left. */
  Heading ageFor(Heading figures) {
    return all(Kind.AGE).stream()
        .min(
            Comparator.comparingInt(Heading::doubt)
                .thenComparingInt(
                    age -> Math.floorMod(figures.column() - age.column(), Row.MOST_COLUMNS)))
        .orElseThrow();
  }

  String title() {
    return titles.stream().map(Row::text).collect(Collectors.joining(" "));
  }
}
