package org.fahan.files.demography;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahan.files.tabular.Row;
import org.fahan.text.Numbers;

/** The first rows of figures, from whose shape the part of each column is judged. */
final class Sample {
  private final List<Row> rows;
  private final int[] ages;
  private final Map<Integer, List<String>> columns = new HashMap<>();
  private final Set<Integer> merged = new HashSet<>();

  Sample(Header header, List<Row> body) {
    List<Row> data = new ArrayList<>();
    IntStream.Builder firsts = IntStream.builder();
    Map<String, Optional<AgeGroup>> known = new HashMap<>();
    List<Heading> named = header.all(Kind.AGE);
    for (Row row : body) {
      Optional<Integer> age =
          header.agesRunDown()
              ? named.stream()
                  .flatMap(
                      each ->
                          known.computeIfAbsent(row.cell(each.column()), AgeGroup::parse).stream())
                  .map(AgeGroup::first)
                  .findFirst()
              : Optional.of(0).filter(none -> hasFiguresAcross(header, row));
      if (age.isPresent()) {
        data.add(row);
        firsts.add(age.get());
      }
    }
    rows = data;
    ages = firsts.build().toArray();
  }

  static boolean hasFiguresAcross(Header header, Row row) {
    return header.across().keySet().stream()
        .anyMatch(
            column ->
                Cells.isFigure(row.cell(column))
                    && !header.headings().get(column).text().endsWith(row.cell(column)));
  }

  int size() {
    return rows.size();
  }

  /** A column's cells. Those of a column of merged cells are filled in from above. */
  List<String> cells(int column) {
    return columns.computeIfAbsent(column, this::read);
  }

  private List<String> read(int column) {
    List<String> cells = new ArrayList<>(rows.stream().map(row -> row.cell(column)).toList());
    if (cells.size() > 1 && !cells.get(0).isEmpty() && cells.get(1).isEmpty()) {
      merged.add(column);
      for (int i = 1; i < cells.size(); i++) {
        cells.set(i, cells.get(i).isEmpty() ? cells.get(i - 1) : cells.get(i));
      }
    }
    return cells;
  }

  boolean isMerged(int column) {
    return !cells(column).isEmpty() && merged.contains(column);
  }

  /** The different things that a column holds, other than marks for nothing. */
  List<String> values(int column) {
    return cells(column).stream().distinct().filter(cell -> !Cells.isMissing(cell)).toList();
  }

  boolean holdsOnly(int column, Predicate<String> test) {
    List<String> values = values(column);
    return !values.isEmpty() && values.stream().allMatch(test);
  }

  boolean isNumeric(int column) {
    List<String> values = values(column).stream().limit(200).toList();
    return values.stream().filter(Cells::isFigure).count() > 0.7 * values.size();
  }

  boolean isConstant(int column) {
    return cells(column).stream().distinct().limit(2).count() < 2;
  }

  boolean hasSeveralAges() {
    return Arrays.stream(ages).anyMatch(age -> age != ages[0]);
  }

  /** Whether it never changes while the ages go up. */
  boolean holdsThroughAges(int column) {
    List<String> cells = cells(column);
    return IntStream.range(1, ages.length)
        .noneMatch(i -> ages[i] > ages[i - 1] && !cells.get(i).equals(cells.get(i - 1)));
  }

  /**
   * Whether a few values recur at most ages, as those of a label do when rows are sorted by age.
   */
  boolean recursAtEachAge(int column) {
    List<String> cells = cells(column);
    Map<Integer, Set<String>> byAge = new HashMap<>();
    for (int i = 0; i < ages.length; i++) {
      byAge.computeIfAbsent(ages[i], age -> new HashSet<>()).add(cells.get(i));
    }
    return 2 * byAge.values().stream().filter(seen -> seen.size() > 1).count() >= byAge.size()
        && 2 * new HashSet<>(cells).size() <= cells.size()
        && 2 * cells.stream().filter(String::isEmpty).count() <= cells.size();
  }

  /** Whether rows that agree in some columns always agree in this one. */
  boolean follows(int column, List<Integer> others) {
    Map<List<String>, String> seen = new HashMap<>();
    List<String> cells = cells(column);
    return IntStream.range(0, ages.length)
        .allMatch(
            i -> seen.computeIfAbsent(key(i, others), key -> cells.get(i)).equals(cells.get(i)));
  }

  /** Whether some age comes twice among rows that agree in these columns. */
  boolean repeatsAnAge(List<Integer> columns) {
    Set<Map.Entry<List<String>, Integer>> seen = new HashSet<>();
    return IntStream.range(0, ages.length)
        .anyMatch(i -> !seen.add(Map.entry(key(i, columns), ages[i])));
  }

  private List<String> key(int row, List<Integer> others) {
    return others.stream().map(other -> cells(other).get(row)).toList();
  }

  /** A column's first values. A workbook's 17 digits would hide their exponent and each other. */
  String example(int column) {
    return values(column).stream()
        .limit(3)
        .map(
            cell ->
                cell.matches("\\d{1,9}\\.\\d{7,}([eE]-\\d\\d?)?")
                    ? Numbers.significant(Double.parseDouble(cell), 4).replace(",", "")
                    : cell)
        .collect(Collectors.joining(", "));
  }
}
