package org.fahan.model.herds;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * All runs at each census: how many are alive, how large those are, and inequality among all their
 * households. A run that outgrew a limit stays alive at its last size, and drops out of the rest.
 */
public record Timeline(List<Census> censuses) {
  /** The 10th, 50th and 90th percentiles over the runs alive. */
  public record Spread(double low, double median, double high) {
    static Spread of(Tally tally) {
      return new Spread(tally.quantile(0.1), tally.quantile(0.5), tally.quantile(0.9));
    }
  }

  /** One year. The counts are of runs. */
  public record Census(
      int year,
      int alive,
      int outgrown,
      Spread people,
      Spread cattle,
      double gini,
      double poorShare) {}

  public double[] series(ToDoubleFunction<Census> figure) {
    return censuses.stream().mapToDouble(figure).toArray();
  }

  public Census last() {
    return censuses.get(censuses.size() - 1);
  }

  /** The running counts of one census. */
  static final class Counter {
    private final int index;
    private final int year;
    private final Tally people = new Tally();
    private final Tally cattle = new Tally();
    final Tally herds = new Tally();
    private long poor;
    private int outgrown;

    Counter(int index, int year) {
      this.index = index;
      this.year = year;
    }

    void add(Outcome run) {
      if (run.in(year, run.households) == 0) {
        return;
      }
      people.add(run.in(year, run.people));
      cattle.add(run.in(year, run.cattle));
      if (year > run.lastYear) {
        outgrown++;
        return;
      }
      for (int size : run.herds.get(index)) {
        herds.add(size);
      }
      poor += run.poor[index];
    }

    Census census() {
      return new Census(
          year,
          (int) people.count(),
          outgrown,
          Spread.of(people),
          Spread.of(cattle),
          herds.gini(),
          poor / (double) herds.count());
    }
  }
}
