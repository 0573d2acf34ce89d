package org.fahan.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Notice;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.text.Table;

/** The points of a sweep so far, and their picture: a line over one parameter, a map over two. */
record SweepChart(Sweep sweep, List<Sweep.Point> points) {
  private static final String HINT = "Pick a point to move the sliders there.";

  Table table() {
    Table.Builder table =
        new Table.Builder(
            Stream.concat(
                    sweep.dimensions().stream().map(each -> each.parameter().description().title()),
                    sweep.study().measures().stream().map(Measure::name))
                .toList());
    points.forEach(
        point ->
            table.row(
                Stream.concat(
                        point.values().stream(), point.readings().stream().map(Reading::number))
                    .toArray()));
    return table.build();
  }

  Chart draw(Measure<?> measure, Settings settings) {
    List<Dimension> dimensions = sweep.dimensions();
    Dimension x = dimensions.get(dimensions.size() - 1);
    String title = measure.name() + " against " + x.parameter().description().title();
    int index = sweep.study().measures().indexOf(measure);
    if (points.size() == sweep.size()
        && points.stream()
            .allMatch(point -> point.readings().get(index) instanceof Reading.Undefined)) {
      return new Notice(
          title,
          "This measure is not defined anywhere in the range: "
              + points
                  .get(0)
                  .readings()
                  .get(index)
                  .remark(measure.format())
                  .orElse("it has no value")
                  .replaceFirst("\\.$", "")
              + ". Choose another measure or range above, or press Reset.");
    }
    XyChart chart =
        dimensions.size() == 1
            ? line(title, measure, x, settings)
            : map(title, measure, x, dimensions.get(0), settings);
    boolean gaps =
        Arrays.stream(column(measure, Reading.Value::value), 0, points.size())
            .anyMatch(Double::isNaN);
    SweepEffects effects = new SweepEffects(sweep, 1, 1);
    points.forEach(effects::add);
    List<String> notes =
        new ArrayList<>(points.size() == sweep.size() ? effects.warnings() : List.of());
    if (gaps && notes.isEmpty()) {
      notes.add("In a gap the measure is not defined.");
    }
    return chart.withNote(String.join(" ", notes)).withHint(HINT);
  }

  private XyChart map(
      String title, Measure<?> measure, Dimension x, Dimension y, Settings settings) {
    double[] values = column(measure, Reading.Value::value);
    double[][] rows =
        IntStream.range(0, y.count())
            .mapToObj(row -> Arrays.copyOfRange(values, row * x.count(), (row + 1) * x.count()))
            .toArray(double[][]::new);
    Layer.Heat heat =
        new Layer.Heat(
            measure.name(),
            x.positions(),
            y.positions(),
            rows,
            measure.format(),
            OptionalDouble.empty());
    List<Layer> layers =
        List.of(
            measure.noGrowth().isPresent()
                ? heat.withContour("no growth", measure.noGrowth().getAsDouble())
                : heat,
            Layer.Points.at(
                    "Now", x.position(settings), y.position(settings), Ink.ORANGE, Marker.DIAMOND)
                .sized(16));
    return XyChart.of(
        title + " and " + y.parameter().description().title(), x.axis(), y.axis(), layers);
  }

  private XyChart line(String title, Measure<?> measure, Dimension x, Settings settings) {
    double[] values = column(measure, Reading.Value::value);
    double[] lows = column(measure, Reading.Value::low);
    double[] highs = column(measure, Reading.Value::high);
    boolean joined = x instanceof Dimension.Range;
    List<Layer> layers = new ArrayList<>();
    if (!Arrays.equals(lows, values)) {
      layers.add(
          joined
              ? new Layer.Band("95% interval", x.positions(), lows, highs, Ink.BLUE)
              : new Layer.Intervals("95% interval", x.positions(), lows, highs, Ink.BLUE, false));
    }
    if (joined) {
      layers.add(
          new Layer.Line(measure.name(), x.positions(), values, Pen.of(Ink.BLUE)).unlabelled());
    }
    layers.add(
        new Layer.Points(joined ? "" : measure.name(), x.positions(), values, Ink.BLUE, Marker.DOT)
            .sized(joined ? 7 : 12)
            .unlabelled());
    measure.noGrowth().ifPresent(level -> layers.add(Layer.Rule.atY("no growth", level)));
    layers.add(Layer.Rule.atX("now", x.position(settings)));
    Axis y = Axis.of(measure.name());
    return XyChart.of(
        title,
        x.axis(),
        measure.format().isPercent() ? y.percent() : y.scale(Axis.Scale.LINEAR_OR_LOG),
        layers);
  }

  /** NaN where the measure is not defined or not computed yet. */
  private double[] column(Measure<?> measure, ToDoubleFunction<Reading.Value> part) {
    int index = sweep.study().measures().indexOf(measure);
    double[] values = new double[sweep.size()];
    Arrays.setAll(
        values,
        i ->
            i < points.size() && points.get(i).readings().get(index) instanceof Reading.Value value
                ? part.applyAsDouble(value)
                : Double.NaN);
    return values;
  }
}
