package org.fahan.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.chart.Axis;
import org.fahan.text.Cell;
import org.fahan.text.Internal;

/** The values that a sweep gives one parameter. */
public sealed interface Dimension {
  Parameter<?> parameter();

  int count();

  Settings apply(Settings settings, int index);

  /** A value as it is printed. */
  Cell cell(int index);

  Axis axis();

  /** Where each value lies on the axis. */
  double[] positions();

  /** Where the parameter now stands on the axis. */
  double position(Settings settings);

  /** Reads "ID=FROM:TO:COUNT" or a list, "ID=A,B,…". The ID may be "seed". No value comes twice. */
  static Dimension parse(Study<?> study, String text) {
    return DimensionReader.read(study, text);
  }

  /** Numbers, or a quantity's word, in the order in which they were listed. */
  @Internal
  record Values(Quantity parameter, List<Double> values) implements Dimension {
    @Override
    public int count() {
      return values.size();
    }

    @Override
    public Settings apply(Settings settings, int index) {
      return settings.with(parameter, values.get(index));
    }

    @Override
    public Cell cell(int index) {
      return values.get(index) == Quantity.WORD
          ? new Cell.Words(parameter.word())
          : Cell.of(values.get(index));
    }

    @Override
    public Axis axis() {
      return Axis.of(parameter.description().axisLabel());
    }

    @Override
    public double[] positions() {
      return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Override
    public double position(Settings settings) {
      return settings.get(parameter);
    }
  }

  /** Seeds of the random runs. */
  @Internal
  record Seeds(List<Long> seeds) implements Dimension {
    static final Quantity SEED = Quantity.whole(Description.of("seed", "Seed", ""), 0, 0, 1, 0);

    @Override
    public Parameter<?> parameter() {
      return SEED;
    }

    @Override
    public int count() {
      return seeds.size();
    }

    @Override
    public Settings apply(Settings settings, int index) {
      return settings.withSeed(seeds.get(index));
    }

    @Override
    public Cell cell(int index) {
      long seed = seeds.get(index);
      // A figure would lose the last digits of a long seed.
      return Math.abs((double) seed) < 1e15 ? Cell.of(seed) : new Cell.Words(Long.toString(seed));
    }

    @Override
    public Axis axis() {
      return Axis.categories("Seed", seeds.stream().map(String::valueOf).toList());
    }

    @Override
    public double[] positions() {
      return IntStream.range(0, count()).asDoubleStream().toArray();
    }

    @Override
    public double position(Settings settings) {
      return seeds.indexOf(settings.seed());
    }
  }

  /** Evenly spaced values of a quantity, rounded if it is whole. */
  record Range(Quantity parameter, double from, double to, int count) implements Dimension {
    private double value(int index) {
      // Decimal arithmetic, so that the fourth of 0:1:11 is 0.3.
      BigDecimal span = BigDecimal.valueOf(to).subtract(BigDecimal.valueOf(from));
      BigDecimal offset =
          span.multiply(BigDecimal.valueOf(index))
              .divide(BigDecimal.valueOf(Math.max(1, count - 1)), MathContext.DECIMAL128);
      double value = BigDecimal.valueOf(from).add(offset).doubleValue();
      return parameter.isWhole() ? (double) Math.round(value) : value;
    }

    @Override
    public Settings apply(Settings settings, int index) {
      return settings.with(parameter, value(index));
    }

    @Override
    public Cell cell(int index) {
      return Cell.of(value(index));
    }

    @Override
    public Axis axis() {
      // The axis has the number itself, so it says how that maps to the one that people read.
      String ends =
          parameter.shown(from).equals(parameter.text(from)) || !parameter.isWhole()
              ? ""
              : "; "
                  + parameter.text(from)
                  + " is "
                  + parameter.shown(from)
                  + " and "
                  + parameter.text(to)
                  + " is "
                  + parameter.shown(to);
      Axis axis = Axis.of(parameter.description().axisLabel() + ends).range(from, to);
      return parameter.isWhole() ? axis.whole() : axis;
    }

    @Override
    public double[] positions() {
      return IntStream.range(0, count).mapToDouble(this::value).toArray();
    }

    @Override
    public double position(Settings settings) {
      return settings.get(parameter);
    }
  }

  /** Some or all of a choice's options. */
  record Options<T>(Choice<T> parameter, List<Choice.Option<T>> options) implements Dimension {
    static <T> Options<T> all(Choice<T> choice) {
      return new Options<>(choice, choice.options());
    }

    static <T> Options<T> of(Choice<T> choice, Stream<String> ids) {
      return new Options<>(
          choice, ids.map(id -> choice.option(choice.parse(id))).distinct().toList());
    }

    @Override
    public int count() {
      return options.size();
    }

    @Override
    public Settings apply(Settings settings, int index) {
      return settings.with(parameter, options.get(index).value());
    }

    @Override
    public Cell cell(int index) {
      return new Cell.Words(options.get(index).id());
    }

    @Override
    public Axis axis() {
      return Axis.categories(
          parameter.description().title(), options.stream().map(Choice.Option::name).toList());
    }

    @Override
    public double[] positions() {
      return IntStream.range(0, count()).asDoubleStream().toArray();
    }

    @Override
    public double position(Settings settings) {
      return options.indexOf(parameter.option(settings.get(parameter)));
    }
  }
}
