package org.fahan.model.kinship.census;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fahan.model.kinship.Ages;
import org.fahan.model.kinship.Population;

/** Evenly spaced points from the start of a run to its planned end, {@code months} later. */
public record Timeline(int months) {
  public static final int POINTS = 51;

  public double year(int point) {
    return month(point) / (double) Ages.YEAR;
  }

  private int month(int point) {
    return (int) ((long) months * point / (POINTS - 1));
  }

  /** Counts dates, by the points that they come before. */
  final class Dates {
    private final int start;
    private final double[] counts = new double[POINTS + 1];
    private final int[] bounds = new int[POINTS];
    private final double pointsPerMonth = (POINTS - 1.0) / Math.max(1, months);

    private Dates(int start) {
      this.start = start;
      for (int point = 0; point < POINTS; point++) {
        bounds[point] = start + month(point);
      }
    }

    void add(int date) {
      int point = (int) Math.min(POINTS, Math.max(0, (double) date - start) * pointsPerMonth);
      while (point < POINTS && bounds[point] <= date) {
        point++;
      }
      counts[point]++;
    }

    double before(int point) {
      double sum = 0;
      for (int earlier = 0; earlier <= point; earlier++) {
        sum += counts[earlier];
      }
      return sum;
    }
  }

  Dates dates(Population population) {
    return new Dates(population.start());
  }

  /** An estimate at each point; none after a run has stopped early. */
  List<Estimate> estimates(Population population, IntFunction<Estimate> at) {
    return IntStream.range(0, POINTS)
        .mapToObj(
            point ->
                population.start() + month(point) <= population.end()
                    ? at.apply(point)
                    : Estimate.NONE)
        .toList();
  }
}
