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

  /** For each point, how many of these dates come before it. */
  double[] countBefore(Population population, IntStream dates) {
    int[] bounds =
        IntStream.range(0, POINTS).map(point -> population.start() + month(point)).toArray();
    double[] counts = new double[POINTS + 1];
    dates.forEach(
        date -> {
          long since = Math.max(0, (long) date - population.start());
          int point = (int) Math.min(POINTS, since * (POINTS - 1) / Math.max(1, months));
          while (point < POINTS && bounds[point] <= date) {
            point++;
          }
          counts[point]++;
        });
    for (int point = 1; point < POINTS; point++) {
      counts[point] += counts[point - 1];
    }
    return counts;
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
