package org.fahan.files.matrix;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahan.files.matrix.Lines.Line;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/** The header of a table, which keeps count of the columns that have been put to use. */
final class Headings {
  private final Line header;
  private final List<Line> body;
  private final Draft draft;
  private final Set<Integer> used = new HashSet<>();
  private final Map<Integer, Found.Role> tags = new TreeMap<>();
  private int weights = -1;
  private int steps = -1;

  Headings(Line header, List<Line> body, Draft draft) {
    this.header = header;
    this.body = body;
    this.draft = draft;
  }

  /** The first column with such a heading, or −1. "l(x)" and "l_x" are "lx". */
  int find(String heading) {
    Pattern pattern = Pattern.compile(heading, Pattern.CASE_INSENSITIVE);
    return IntStream.range(0, header.cells().size())
        .filter(
            i ->
                pattern
                    .matcher(
                        Draft.unflagged(header.cell(i))
                            .replaceAll(
                                "(?<![A-Za-z])([A-Za-z])[ _.]?\\(?x[).]?(?![A-Za-z])", "$1x"))
                    .matches())
        .findFirst()
        .orElse(-1);
  }

  int use(int column) {
    used.add(column);
    return column;
  }

  void tag(int column, Found.Role role) {
    if (column >= 0) {
      tags.put(use(column), role);
    }
  }

  void findWeightsAndSteps() {
    weights = use(find("weights?|w|prob(ability)?|freq(uency)?|chance"));
    steps = use(find("Projection[ _.]?Interval|step[ _.]?years"));
  }

  /**
   * Any other column that is the same throughout each matrix tells them apart, unless it holds
   * measurements.
   */
  void findTags(Predicate<Integer> constant) {
    findWeightsAndSteps();
    for (int i = 0; i < header.cells().size(); i++) {
      int column = i;
      String name = header.cell(i).toLowerCase(Locale.ROOT);
      boolean measured =
          name.matches("n|lambda|λ|r0?|s[ed]|notes?|comments?|remarks?|source|sample.*")
              || body.stream()
                  .anyMatch(
                      row -> Draft.isNumber(row.cell(column)) && !row.cell(column).matches("\\d+"));
      if (!used.contains(i) && !name.isEmpty() && !measured && constant.test(i)) {
        tag(
            i,
            name.matches(
                    ".*(species|tax(on|a)|genus|population|treatment|scenario|sex|season).*|spp?|pop")
                ? Found.Role.POPULATION
                : name.matches(".*(site|plot|location).*")
                    ? Found.Role.SITE
                    : name.matches(".*(year|date).*|yr|time|t|period|matrix|env.*")
                        ? Found.Role.YEAR
                        : Found.Role.UNKNOWN);
      }
    }
  }

  List<String> key(Line row) {
    return tags.keySet().stream().map(row::cell).toList();
  }

  /** The rows of each matrix, where one takes several. */
  Collection<List<Line>> groups() {
    return body.stream()
        .collect(Collectors.groupingBy(this::key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** Gives a matrix what its row says of it. */
  void describe(Found found, Line row) {
    found.label = found.label.isEmpty() ? Draft.unflagged(String.join(" ", key(row))) : found.label;
    found.tags.clear();
    tags.forEach(
        (column, role) ->
            found.tags.add(
                new Found.Tag(header.cell(column), Draft.unflagged(row.cell(column)), role)));
    found.weight = weights < 0 ? found.weight : draft.weight(row.cell(weights), row.number());
    if (steps >= 0) {
      found.stepYears =
          Numbers.parse(row.cell(steps)).stream()
              .filter(years -> years >= 1e-4 && years <= 1000)
              .findFirst();
      if (found.stepYears.isEmpty()) {
        found.notes.add(
            "The length of a step is given as "
                + BadInput.quote(row.cell(steps))
                + ", so it is taken as a year. Set it, if you know it.");
      }
    }
  }

  void reportUnused() {
    List<String> idle =
        IntStream.range(0, header.cells().size())
            .filter(
                i ->
                    !used.contains(i)
                        && (i > 0 || !header.cell(i).isEmpty())
                        && body.stream().anyMatch(row -> !row.cell(i).isEmpty()))
            .mapToObj(
                i ->
                    header.cell(i).isEmpty()
                        ? "column " + (i + 1)
                        : Draft.unflagged(header.cell(i)))
            .toList();
    if (!idle.isEmpty()) {
      draft.note(
          "Not used: "
              + (idle.size() == 1 ? "the column " : "the columns ")
              + Draft.listed(idle)
              + ".");
    }
  }
}
