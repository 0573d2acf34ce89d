package org.fahan.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.fahan.text.Table;

/** An {@link XyChart}'s data as one long table. */
final class XyData {
  private XyData() {}

  static Table table(XyChart chart) {
    boolean ranges =
        chart.layers().stream()
            .anyMatch(layer -> layer instanceof Layer.Band || layer instanceof Layer.Intervals);
    boolean heat = chart.layers().stream().anyMatch(Layer.Heat.class::isInstance);
    List<String> columns =
        new ArrayList<>(List.of("series", heading(chart.x(), "x"), heading(chart.y(), "y")));
    columns.addAll(heat ? List.of("value") : ranges ? List.of("low", "high") : List.of());
    Table.Builder table = new Table.Builder(columns);
    for (Layer layer : chart.layers()) {
      if (!layer.name().isEmpty()) {
        rows(
            centred(layer, chart),
            row ->
                table.row(
                    Arrays.copyOf(
                        new Object[] {
                          layer.name(), on(chart.x(), row[0]), on(chart.y(), row[1]), row[2], row[3]
                        },
                        columns.size())));
      }
    }
    return table.build();
  }

  /** Bars that stand in pairs are drawn to either side of the value that they are for. */
  private static Layer centred(Layer layer, XyChart chart) {
    if (!(layer instanceof Layer.Bars bars) || bars.values().length < 2) {
      return layer;
    }
    double spacing = Math.abs(bars.middle(1) - bars.middle(0));
    for (Layer each : chart.layers()) {
      if (each instanceof Layer.Bars other && other.values().length == bars.values().length) {
        double apart = Math.abs(other.middle(0) - bars.middle(0));
        if (apart >= Math.abs(bars.ends()[0] - bars.starts()[0]) && apart < spacing / 2) {
          double[] middles = new double[bars.values().length];
          Arrays.setAll(
              middles, i -> Math.rint(5e8 * (bars.middle(i) + other.middle(i))) / 1e9 + 0.0);
          return new Layer.Bars(
              bars.name(),
              middles,
              middles,
              bars.values(),
              bars.ink(),
              bars.horizontal(),
              bars.hollow(),
              bars.naming());
        }
      }
    }
    return layer;
  }

  /** Gives each row as x, y and two more figures, NaN where it has none. */
  private static void rows(Layer layer, Consumer<double[]> rows) {
    double none = Double.NaN;
    if (layer instanceof Layer.Line line) {
      each(line.xs(), i -> rows.accept(new double[] {line.xs()[i], line.ys()[i], none, none}));
    } else if (layer instanceof Layer.Points points) {
      each(
          points.xs(), i -> rows.accept(new double[] {points.xs()[i], points.ys()[i], none, none}));
    } else if (layer instanceof Layer.Band band) {
      each(
          band.xs(),
          i -> rows.accept(new double[] {band.xs()[i], none, band.lows()[i], band.highs()[i]}));
    } else if (layer instanceof Layer.Bars bars) {
      each(
          bars.values(),
          i ->
              rows.accept(
                  oriented(bars.horizontal(), bars.middle(i), bars.values()[i], none, none)));
    } else if (layer instanceof Layer.Intervals bars) {
      each(
          bars.lows(),
          i ->
              rows.accept(
                  oriented(
                      bars.horizontal(),
                      bars.positions()[i],
                      none,
                      bars.lows()[i],
                      bars.highs()[i])));
    } else if (layer instanceof Layer.Heat map) {
      each(
          map.ys(),
          j ->
              each(
                  map.xs(),
                  i ->
                      rows.accept(
                          new double[] {map.xs()[i], map.ys()[j], map.values()[j][i], none})));
    }
  }

  private static double[] oriented(
      boolean horizontal, double position, double value, double low, double high) {
    return horizontal
        ? new double[] {value, position, low, high}
        : new double[] {position, value, low, high};
  }

  private static void each(double[] values, IntConsumer action) {
    IntStream.range(0, values.length).forEach(action);
  }

  private static Object on(Axis axis, double value) {
    return axis.categories().isEmpty() || Double.isNaN(value) ? value : axis.shown(value);
  }

  private static String heading(Axis axis, String otherwise) {
    return axis.label().isEmpty() ? otherwise : axis.label();
  }
}
