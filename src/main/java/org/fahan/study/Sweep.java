package org.fahan.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.fahan.text.BadInput;
import org.fahan.text.Cell;
import org.fahan.text.Numbers;

/** Every measure over a grid of parameter values, the last axis changing fastest. */
public record Sweep(Study<?> study, Settings base, List<Dimension> dimensions) {
  public static final int MOST_POINTS = 1_000_000;

  /** A point's value on each axis, and each measure there. */
  public record Point(List<Cell> values, List<Reading> readings) {}

  public Sweep {
    dimensions.forEach(each -> study.existing(each.parameter(), base));
    double points = dimensions.stream().mapToDouble(Dimension::count).reduce(1, (a, b) -> a * b);
    if (points > MOST_POINTS) {
      throw new BadInput(
          "The sweep has "
              + Numbers.fixed(points, 0)
              + " points. The limit is "
              + Numbers.fixed(MOST_POINTS, 0)
              + ".");
    }
    if (dimensions.stream().map(Dimension::parameter).distinct().count() < dimensions.size()) {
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
    int first = start(shard, shards);
    int end = start(shard + 1, shards);
    // An ensemble already uses every thread, and knows how many of its runs fit in memory.
    Work<?> across = study.isRandom() ? work.atMost(1) : work;
    Work<?> within = (study.isRandom() ? work : work.atMost(1)).quiet();
    across.runs(end - first, "points", index -> point(first + index, within), sink);
  }

  int start(int shard, int shards) {
    return (int) ((long) size() * (shard - 1) / shards);
  }

  private Point point(int index, Work<?> work) {
    Settings settings = base;
    List<Cell> values = new ArrayList<>();
    int stride = size();
    for (Dimension dimension : dimensions) {
      stride /= dimension.count();
      int step = index / stride % dimension.count();
      values.add(dimension.cell(step));
      settings = dimension.apply(settings, step);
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
