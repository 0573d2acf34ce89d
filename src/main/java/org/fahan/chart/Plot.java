package org.fahan.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fahan.text.Cell;
import org.fahan.text.Ids;
import org.fahan.text.Internal;
import org.fahan.text.Table;

/**
 * A reader's own plot of a table: which columns go where, by their ids. With no {@code x}, the
 * columns are still to be {@link #chosen chosen}; with no {@code group}, the rows are one group.
 */
@Internal
public record Plot(String table, Kind kind, String x, List<String> ys, String group, boolean log) {
  /** How the rows are drawn. */
  public enum Kind {
    LINES("lines", "Lines"),
    SCATTER("scatter", "Scatter"),
    HISTOGRAM("histogram", "Histogram"),
    BOXES("boxes", "Box plots");

    private final String id;
    private final String title;

    Kind(String id, String title) {
      this.id = id;
      this.title = title;
    }

    public static Kind named(String id) {
      return Ids.find("kind of plot", id, List.of(values()), Kind::id);
    }

    public String id() {
      return id;
    }

    public String title() {
      return title;
    }
  }

  public Plot {
    ys = List.copyOf(ys);
  }

  public static Plot of(String table) {
    return new Plot(table, Kind.LINES, "", List.of(), "", false);
  }

  /**
   * With a first guess at the columns, if none is named: two of numbers, grouped by one of words.
   */
  public Plot chosen(Table data) {
    if (!x.isEmpty() || data.columns().isEmpty()) {
      return this;
    }
    List<String> numbers =
        data.columns().stream()
            .filter(column -> isNumeric(data, column) && hasValues(data, column, column))
            .toList();
    Optional<String> words =
        data.columns().stream().filter(column -> !isNumeric(data, column)).findFirst();
    if (numbers.size() < 2) {
      return new Plot(table, Kind.SCATTER, words.orElse(data.columns().get(0)), numbers, "", log);
    }
    // A chart by categories has its values and their intervals in separate rows.
    List<String> names =
        data.columns().stream().filter(column -> !isNumeric(data, column)).toList();
    if (!names.isEmpty() && !hasValues(data, numbers.get(0), numbers.get(1))) {
      return new Plot(
          table,
          Kind.SCATTER,
          names.get(names.size() - 1),
          List.of(numbers.get(0)),
          names.size() > 1 ? names.get(0) : "",
          log);
    }
    // A first column that mostly stays as it is, while the second runs, names the curves.
    if (words.isEmpty()
        && numbers.size() > 2
        && !runs(data, numbers.get(0))
        && runs(data, numbers.get(1))) {
      return new Plot(
          table, Kind.LINES, numbers.get(1), List.of(numbers.get(2)), numbers.get(0), log);
    }
    return new Plot(
        table,
        runs(data, numbers.get(0)) ? Kind.LINES : Kind.SCATTER,
        numbers.get(0),
        List.of(numbers.get(1)),
        words.orElse(""),
        log);
  }

  /** A curve goes one way in each series, and starts again only for the next. */
  private static boolean runs(Table data, String column) {
    int at = data.columns().indexOf(column);
    long turns =
        IntStream.range(1, data.rows().size())
            .filter(
                i -> !(number(data.rows().get(i).get(at)) > number(data.rows().get(i - 1).get(at))))
            .count();
    return 4 * turns < data.rows().size();
  }

  public static boolean isNumeric(Table data, String column) {
    int at = data.columns().indexOf(column);
    return data.rows().stream().noneMatch(row -> row.get(at) instanceof Cell.Words);
  }

  /** NaN for anything else. */
  public static double number(Cell cell) {
    return cell instanceof Cell.Figure figure ? figure.value() : Double.NaN;
  }

  /** Whether any row has a number in both. */
  private static boolean hasValues(Table data, String one, String other) {
    int x = data.columns().indexOf(one);
    int y = data.columns().indexOf(other);
    return data.rows().stream()
        .anyMatch(
            row -> Double.isFinite(number(row.get(x))) && Double.isFinite(number(row.get(y))));
  }
}
