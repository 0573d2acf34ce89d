package org.fahan.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/** Every measure over a grid of parameter values, the last axis changing fastest. */
public record Sweep(Study<?> study, Settings base, List<Sweep.Dimension> dimensions) {
  public static final int MOST_POINTS = 1_000_000;

  /** Evenly spaced values of one quantity, rounded if it is whole. */
  public record Dimension(Quantity quantity, double from, double to, int count) {
    /** Reads "ID=FROM:TO:COUNT". */
    public static Dimension parse(Study<?> study, String text) {
      String[] parts = text.split("[=:]", -1);
      if (parts.length != 4) {
        throw new BadInput(
            BadInput.quote(text) + " is not a range. Write ID=FROM:TO:COUNT, as in pX=0:1:11.");
      }
      if (!(study.parameter(parts[0]) instanceof Quantity quantity)) {
        throw new BadInput(
            BadInput.quote(parts[0])
                + " is not a number, so it cannot be varied. Use --set, one sweep for each value.");
      }
      double from = quantity.parse(parts[1]);
      double to = quantity.parse(parts[2]);
      if (from == Quantity.WORD || to == Quantity.WORD) {
        throw new BadInput(BadInput.quote(text) + ": both ends of a range must be numbers.");
      }
      Quantity count =
          Quantity.whole(Description.of("COUNT of " + quantity.id(), "", ""), 1, MOST_POINTS, 1, 1);
      return new Dimension(quantity, from, to, count.parse(parts[3]).intValue());
    }

    public double value(int index) {
      // Decimal arithmetic, so that the fourth of 0:1:11 is 0.3.
      BigDecimal span = BigDecimal.valueOf(to).subtract(BigDecimal.valueOf(from));
      BigDecimal offset =
          span.multiply(BigDecimal.valueOf(index))
              .divide(BigDecimal.valueOf(Math.max(1, count - 1)), MathContext.DECIMAL128);
      double value = BigDecimal.valueOf(from).add(offset).doubleValue();
      return quantity.isWhole() ? (double) Math.round(value) : value;
    }

    public double[] values() {
      return IntStream.range(0, count).mapToDouble(this::value).toArray();
    }
  }

  /** A point's value on each axis, and each measure there. */
  public record Point(List<Double> values, List<Reading> readings) {}

  public Sweep {
    double points = dimensions.stream().mapToDouble(Dimension::count).reduce(1, (a, b) -> a * b);
    if (points > MOST_POINTS) {
      throw new BadInput(
          "The sweep has "
              + Numbers.fixed(points, 0)
              + " points. The limit is "
              + Numbers.fixed(MOST_POINTS, 0)
              + ".");
    }
    if (dimensions.stream().map(Dimension::quantity).distinct().count() < dimensions.size()) {
      throw new BadInput("A sweep can vary each parameter only once. Choose different parameters.");
    }
  }

  public int size() {
    return dimensions.stream().mapToInt(Dimension::count).reduce(1, (a, b) -> a * b);
  }

  /**
   * Computes one of {@code shards} consecutive stretches, counted from 1, and hands on its points
   * in order. Every point uses the same seed.
   */
  public void run(int shard, int shards, Work<?> work, Consumer<Point> sink) {
    int first = (int) ((long) size() * (shard - 1) / shards);
    int end = (int) ((long) size() * shard / shards);
    // An ensemble already uses every thread, and knows how many of its runs fit in memory.
    Work<?> across = study.isRandom() ? work.atMost(1) : work;
    Work<?> within = (study.isRandom() ? work : work.atMost(1)).quiet();
    across.runs(end - first, "points", index -> point(first + index, within), sink);
  }

  private Point point(int index, Work<?> work) {
    Settings settings = base;
    List<Double> values = new ArrayList<>();
    int stride = size();
    for (Dimension dimension : dimensions) {
      stride /= dimension.count();
      double value = dimension.value(index / stride % dimension.count());
      values.add(value);
      settings = settings.with(dimension.quantity(), value);
    }
    try {
      return new Point(
          values, List.copyOf(new Evaluation(study, settings, work).readings().values()));
    } catch (BadInput refusal) {
      return new Point(
          values,
          Collections.nCopies(
              study.measures().size(), new Reading.Undefined(refusal.getMessage())));
    }
  }
}
