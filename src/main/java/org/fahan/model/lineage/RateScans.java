package org.fahan.model.lineage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fahan.model.Cancellation;
import org.fahan.text.Internal;

/** The model away from one set of rates: along p_X, or over a plane. */
@Internal
public final class RateScans {
  private RateScans() {}

  public static List<Characteristic> alongPX(Rates rates, double[] pXs) {
    return Arrays.stream(pXs).mapToObj(pX -> new Characteristic(rates.withPX(pX))).toList();
  }

  /**
   * The roots as p_X goes from 0 to 1. Near a triple root they move as the cube root of p_X, so
   * cubes space them evenly.
   */
  public static List<Spectrum> rootPath(Rates rates, int points) {
    double[] pXs =
        IntStream.range(0, points)
            .mapToDouble(i -> i / (points - 1.0))
            .map(t -> t * t * t)
            .toArray();
    return alongPX(rates, pXs).stream().map(Spectrum::of).toList();
  }

  /** r* in a row for each y and a column for each x. Each axis sets all of its rates. */
  public static double[][] map(
      Rates origin,
      List<Rate> across,
      double[] xs,
      List<Rate> up,
      double[] ys,
      Cancellation cancellation) {
    double[][] rows = new double[ys.length][];
    for (int j = 0; j < ys.length; j++) {
      cancellation.check();
      Rates row = with(origin, up, ys[j]);
      rows[j] =
          Arrays.stream(xs).map(x -> new Characteristic(with(row, across, x)).rStar()).toArray();
    }
    return rows;
  }

  private static Rates with(Rates rates, List<Rate> moved, double value) {
    Rates changed = rates;
    for (Rate rate : moved) {
      changed = changed.with(rate, value);
    }
    return changed;
  }
}
