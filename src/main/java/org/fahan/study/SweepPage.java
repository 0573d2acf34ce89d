package org.fahan.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.Pick;
import org.fahan.chart.XyChart;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/** The Sweep page that every study gets: a measure against one parameter or two. */
final class SweepPage<R> {
  private static final double FAR = 1e9;

  private final Study<R> study;
  private final Choice<Measure<R>> measure;
  private final Choice<Quantity> across;
  private final Choice<Optional<Quantity>> up;
  private final Quantity acrossFrom = end("sweepXFrom", "from", "start", false);
  private final Quantity acrossTo = end("sweepXTo", "to", "end", false);
  private final Quantity upFrom = end("sweepYFrom", "from", "start", true);
  private final Quantity upTo = end("sweepYTo", "to", "end", true);
  private final Quantity points;

  private record Result(Sweep sweep, List<Sweep.Point> points) {}

  SweepPage(Study<R> study) {
    this.study = study;
    List<Quantity> quantities =
        study.modelParameters().stream()
            .filter(Quantity.class::isInstance)
            .map(Quantity.class::cast)
            .toList();
    measure =
        new Choice<>(
            Description.of("sweepMeasure", "Show", "The measure that the sweep draws."),
            study.measures().stream()
                .map(each -> new Choice.Option<>(each.id(), each.name(), each))
                .toList(),
            study.measures().get(0));
    across =
        Choice.among(
            Description.of("sweepX", "against", "The parameter along the bottom of the sweep."),
            quantities,
            quantities.get(0));
    List<Choice.Option<Optional<Quantity>>> seconds = new ArrayList<>();
    seconds.add(new Choice.Option<>("none", "nothing else", Optional.empty()));
    across
        .options()
        .forEach(
            each ->
                seconds.add(
                    new Choice.Option<>(each.id(), each.name(), Optional.of(each.value()))));
    up =
        new Choice<>(
            Description.of("sweepY", "and", "A second parameter turns the line into a map."),
            seconds,
            Optional.empty());
    points =
        Quantity.whole(
                Description.of(
                    "sweepPoints", "Points", "How many values of each parameter are tried."),
                2,
                2,
                1,
                study.isRandom() ? 9 : 41)
            .typedRange(2, 200);
  }

  /** A slider without length is shown as a field alone. */
  private Quantity end(String id, String name, String word, boolean second) {
    Description description =
        Description.of(
                id, name, "Where the sweep's range ends; '" + word + "' is that end of the slider.")
            .onlyWhen(settings -> !second || isMap(settings));
    return Quantity.real(description, 0, 0, 1, 0).typedRange(-FAR, FAR).startingAtWord(word);
  }

  private boolean isMap(Settings settings) {
    return settings.get(up).isPresent();
  }

  Page page() {
    Computation<Result> sweep =
        Computation.of(this::compute)
            .reading(across, acrossFrom, acrossTo, up, upFrom, upTo, points)
            .narrowedBy(
                settings ->
                    settings.without(
                        settings.get(across), settings.get(up).orElse(settings.get(across))));
    return Page.of(
            Page.SWEEP,
            "Sweep",
            ChartSpec.of("sweep", "Sweep", study.isRandom() ? sweep.slow() : sweep, this::draw)
                .picking(this::moveTo))
        .withControls(measure, across, acrossFrom, acrossTo, up, upFrom, upTo, points);
  }

  private Result compute(Settings settings, Work<Result> work) {
    List<Sweep.Dimension> dimensions = new ArrayList<>();
    settings
        .get(up)
        .ifPresent(quantity -> dimensions.add(dimension(settings, quantity, upFrom, upTo)));
    dimensions.add(dimension(settings, settings.get(across), acrossFrom, acrossTo));
    Sweep sweep = new Sweep(study, settings, dimensions);
    List<Sweep.Point> done = new ArrayList<>();
    sweep.run(
        1,
        1,
        work,
        point -> {
          done.add(point);
          work.partial(() -> new Result(sweep, List.copyOf(done)));
        });
    return new Result(sweep, done);
  }

  private Sweep.Dimension dimension(
      Settings settings, Quantity quantity, Quantity from, Quantity to) {
    double low =
        settings.isWord(from) ? quantity.slider().min() : quantity.parse(settings.text(from));
    double high = settings.isWord(to) ? quantity.slider().max() : quantity.parse(settings.text(to));
    if (low >= high) {
      throw new BadInput(
          "The sweep of "
              + quantity.description().title()
              + " must start below its end, not at "
              + Numbers.exact(low)
              + " to "
              + Numbers.exact(high)
              + ".");
    }
    int count =
        quantity.isWhole()
            ? (int) Math.min(settings.count(points), high - low + 1)
            : settings.count(points);
    return new Sweep.Dimension(quantity, low, high, count);
  }

  private Settings moveTo(Pick pick, Settings settings) {
    Settings moved = moved(settings, settings.get(across), pick.x());
    return settings.get(up).map(quantity -> moved(moved, quantity, pick.y())).orElse(moved);
  }

  private static Settings moved(Settings settings, Quantity quantity, double value) {
    double tidy =
        quantity.isWhole()
            ? Math.rint(value)
            : new BigDecimal(value).round(new MathContext(6)).doubleValue();
    return settings.with(quantity, quantity.typed().clamp(tidy));
  }

  private Chart draw(Result result, Settings settings) {
    Measure<R> shown = settings.get(measure);
    List<Sweep.Dimension> dimensions = result.sweep().dimensions();
    Sweep.Dimension x = dimensions.get(dimensions.size() - 1);
    double[] values = column(result, shown, Reading.Value::value);
    String title = shown.name() + " against " + x.quantity().description().title();
    String note = "Click a point to move the sliders there.";
    if (dimensions.size() == 2) {
      Sweep.Dimension y = dimensions.get(0);
      double[][] rows =
          IntStream.range(0, y.count())
              .mapToObj(row -> Arrays.copyOfRange(values, row * x.count(), (row + 1) * x.count()))
              .toArray(double[][]::new);
      List<Layer> layers =
          List.of(
              new Layer.Heat(
                  shown.name(),
                  x.values(),
                  y.values(),
                  rows,
                  shown.format(),
                  OptionalDouble.empty()),
              Layer.Points.at(
                      "now",
                      settings.get(x.quantity()),
                      settings.get(y.quantity()),
                      Ink.ORANGE,
                      Marker.DIAMOND)
                  .sized(16));
      return XyChart.of(
              title + " and " + y.quantity().description().title(), axis(x), axis(y), layers)
          .withNote(note);
    }
    List<Layer> layers = new ArrayList<>();
    double[] lows = column(result, shown, Reading.Value::low);
    if (!Arrays.equals(lows, values)) {
      layers.add(
          new Layer.Band(
              "95% interval",
              x.values(), lows, column(result, shown, Reading.Value::high), Ink.BLUE));
    }
    layers.add(new Layer.Line(shown.name(), x.values(), values, Pen.of(Ink.BLUE)).unlabelled());
    layers.add(new Layer.Points("", x.values(), values, Ink.BLUE, Marker.DOT).sized(7));
    layers.add(Layer.Rule.atX("now", settings.get(x.quantity())));
    Axis y =
        shown.format().isPercent()
            ? Axis.of(shown.name()).percent()
            : Axis.of(shown.name()).scale(Axis.Scale.LINEAR_OR_LOG);
    boolean gaps = Arrays.stream(values, 0, result.points().size()).anyMatch(Double::isNaN);
    return XyChart.of(title, axis(x), y, layers)
        .withNote(gaps ? note + " In a gap the measure is not defined." : note);
  }

  /** NaN where the measure is not defined or not computed yet. */
  private double[] column(Result result, Measure<R> shown, ToDoubleFunction<Reading.Value> part) {
    int index = study.measures().indexOf(shown);
    double[] values = new double[result.sweep().size()];
    Arrays.setAll(
        values,
        i ->
            i < result.points().size()
                    && result.points().get(i).readings().get(index) instanceof Reading.Value value
                ? part.applyAsDouble(value)
                : Double.NaN);
    return values;
  }

  private static Axis axis(Sweep.Dimension dimension) {
    Axis axis =
        Axis.of(dimension.quantity().description().axisLabel())
            .range(dimension.from(), dimension.to());
    return dimension.quantity().isWhole() ? axis.whole() : axis;
  }
}
