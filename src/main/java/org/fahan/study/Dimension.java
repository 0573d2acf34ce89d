package org.fahan.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.chart.Axis;
import org.fahan.text.BadInput;
import org.fahan.text.Cell;
import org.fahan.text.Numbers;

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

  /** Reads "ID=FROM:TO:COUNT" or, for a choice, "ID=A,B,…". */
  static Dimension parse(Study<?> study, String text) {
    String[] parts = text.split("[=:]", -1);
    Parameter<?> parameter = study.parameter(parts[0]);
    if (parameter instanceof Choice<?> choice && parts.length == 2) {
      return Options.of(choice, Arrays.stream(parts[1].split(",", -1)));
    }
    if (parameter instanceof FileParameter<?>) {
      throw new BadInput(parameter.id() + " is a file, so it cannot be varied.");
    }
    if (parts.length != 4) {
      throw new BadInput(
          BadInput.quote(text)
              + " is not a range. Write ID=FROM:TO:COUNT or, for a choice, ID=A,B.");
    }
    Quantity counts =
        Quantity.whole(
            Description.of("COUNT of " + parameter.id(), "", ""), 1, Sweep.MOST_POINTS, 1, 1);
    Quantity quantity =
        parameter instanceof Quantity number
            ? number
            : Quantity.whole(parameter.description(), 0, Sweep.MOST_POINTS, 1, 0);
    Range range =
        new Range(
            quantity,
            quantity.parse(parts[1]),
            quantity.parse(parts[2]),
            counts.parse(parts[3]).intValue());
    if (range.from() == Quantity.WORD || range.to() == Quantity.WORD) {
      throw new BadInput(BadInput.quote(text) + ": both ends of a range must be numbers.");
    }
    // Some choices are numbered.
    return parameter instanceof Choice<?> choice
        ? Options.of(choice, Arrays.stream(range.positions()).mapToObj(Numbers::exact))
        : range;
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
      Axis axis = Axis.of(parameter.description().axisLabel()).range(from, to);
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
      return new Options<>(choice, ids.map(id -> choice.option(choice.parse(id))).toList());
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
