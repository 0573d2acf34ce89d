package org.fahan.chart.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fahan.chart.Plot;
import org.fahan.text.BadInput;
import org.fahan.text.Cell;
import org.fahan.text.Ids;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/**
 * A table's rows as a {@link Plot} divides them: a series for each group and each column that is
 * drawn.
 */
record PlotData(List<Series> series, List<String> categories, int leftOut) {
  private static final int MOST_SERIES = 2000;
  private static final int MOST_CATEGORIES = 60;
  private static final double LARGEST = 1e250;

  /** Where there are categories, x is a place among them. A missing y is NaN. */
  @SuppressWarnings("ArrayRecordComponent") // Long series must not be boxed.
  record Series(String name, double[] xs, double[] ys) {
    Series sorted() {
      List<Integer> order =
          IntStream.range(0, xs.length)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> xs[i]))
              .toList();
      return new Series(
          name,
          order.stream().mapToDouble(i -> xs[i]).toArray(),
          order.stream().mapToDouble(i -> ys[i]).toArray());
    }
  }

  static PlotData of(Plot plot, Table table, UnaryOperator<String> heading) {
    boolean counted = plot.kind() == Plot.Kind.HISTOGRAM;
    int x = column(table, plot.x());
    List<String> drawn = counted ? List.of(plot.x()) : plot.ys();
    if (drawn.isEmpty()) {
      throw new BadInput("Choose a column of numbers to go up the side.");
    }
    for (String each : drawn) {
      if (!Plot.isNumeric(table, table.columns().get(column(table, each)))) {
        throw new BadInput(
            "“" + heading.apply(each) + "” holds words. Choose a column of numbers.");
      }
    }
    Map<String, Integer> places = new LinkedHashMap<>();
    if (plot.kind() == Plot.Kind.BOXES || !Plot.isNumeric(table, table.columns().get(x))) {
      groups(table, x).keySet().forEach(name -> places.put(name, places.size()));
      atMost(MOST_CATEGORIES, places.size(), heading.apply(plot.x()), "along the bottom");
    }
    Map<String, List<List<Cell>>> groups =
        plot.group().isEmpty()
            ? Map.of("", table.rows())
            : groups(table, column(table, plot.group()));
    atMost(MOST_SERIES, groups.size(), heading.apply(plot.group()), "as groups");
    List<Series> all = new ArrayList<>();
    int[] leftOut = {0};
    for (String each : drawn) {
      int y = column(table, each);
      groups.forEach(
          (group, rows) -> {
            double[] ys = rows.stream().mapToDouble(row -> Plot.number(row.get(y))).toArray();
            for (int i = 0; i < ys.length && plot.log() && !counted; i++) {
              if (ys[i] <= 0) {
                ys[i] = Double.NaN;
                leftOut[0]++;
              }
            }
            double[] xs =
                rows.stream()
                    .mapToDouble(
                        row ->
                            places.isEmpty()
                                ? Plot.number(row.get(x))
                                : places.getOrDefault(row.get(x).shown(), 0))
                    .toArray();
            withinReach(xs, heading.apply(plot.x()));
            withinReach(ys, heading.apply(each));
            if (IntStream.range(0, xs.length).anyMatch(i -> Double.isFinite(xs[i] + ys[i]))) {
              all.add(
                  new Series(
                      group.isEmpty()
                          ? heading.apply(each)
                          : drawn.size() == 1 ? group : heading.apply(each) + ", " + group,
                      xs,
                      ys));
            }
          });
    }
    if (all.isEmpty()) {
      throw new BadInput(
          leftOut[0] > 0
              ? "A log scale needs values above zero, and there are none."
              : "There are no values to plot at these settings.");
    }
    return new PlotData(all, List.copyOf(places.keySet()), leftOut[0]);
  }

  /** An axis and its margins must have a finite length. */
  private static void withinReach(double[] values, String column) {
    if (Arrays.stream(values).anyMatch(each -> Math.abs(each) > LARGEST)) {
      throw new BadInput("“" + column + "” has values too large to plot, beyond 10²⁵⁰.");
    }
  }

  private static int column(Table table, String id) {
    return table.columns().indexOf(Ids.find("column", id, table.columns(), each -> each));
  }

  /** In the order of their numbers, or else as they come. */
  private static Map<String, List<List<Cell>>> groups(Table table, int column) {
    Map<Cell, List<List<Cell>>> byCell = new LinkedHashMap<>();
    table
        .rows()
        .forEach(row -> byCell.computeIfAbsent(row.get(column), key -> new ArrayList<>()).add(row));
    Map<String, List<List<Cell>>> groups = new LinkedHashMap<>();
    byCell.entrySet().stream()
        .sorted(Comparator.comparingDouble(each -> Plot.number(each.getKey())))
        .forEach(
            each ->
                groups
                    .computeIfAbsent(each.getKey().shown(), key -> new ArrayList<>())
                    .addAll(each.getValue()));
    return groups;
  }

  private static void atMost(int most, int count, String column, String where) {
    if (count > most) {
      throw new BadInput(
          "“"
              + column
              + "” has "
              + Numbers.count(count, "different value")
              + ", and "
              + Numbers.fixed(most, 0)
              + " fit "
              + where
              + ". Choose another column.");
    }
  }

  int points() {
    return series.stream().mapToInt(each -> each.ys().length).sum();
  }
}
