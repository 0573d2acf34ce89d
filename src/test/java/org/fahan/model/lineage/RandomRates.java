package org.fahan.model.lineage;

import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded samples of the slider box. */
public final class RandomRates {
  private RandomRates() {}

  /** Away from every face, with each line's shares drawn separately. */
  public static List<Rates> interior(int count) {
    Random random = new Random(1);
    return Stream.generate(() -> draw(() -> 0.05 + 0.9 * random.nextDouble()))
        .limit(count)
        .toList();
  }

  /** Faces, edges, ties and tiny values as often as ordinary ones. */
  public static List<Rates> anywhere(int count) {
    Random random = new Random(2);
    double[] special = {0, 0, 1, 1, 1e-9, 1.0 / 3, 0.5};
    DoubleSupplier unit =
        () -> random.nextBoolean() ? special[random.nextInt(special.length)] : random.nextDouble();
    return Stream.generate(() -> draw(unit))
        .map(
            r ->
                random.nextBoolean()
                    ? r
                    : Rates.of(r.pX(), r.pY(), r.qX(), r.ny1(), r.ny2(), r.no()))
        .map(r -> random.nextInt(4) == 0 ? r.with(Rate.NO, r.ny2()) : r)
        .limit(count)
        .toList();
  }

  /** All 512 corners. */
  public static List<Rates> corners() {
    return IntStream.range(0, 512)
        .mapToObj(
            bits -> {
              PrimitiveIterator.OfInt shifts = IntStream.range(0, 9).iterator();
              return draw(() -> (bits >> shifts.nextInt()) & 1);
            })
        .toList();
  }

  private static Rates draw(DoubleSupplier unit) {
    double[] u = DoubleStream.generate(unit).limit(9).toArray();
    return new Rates(u[0], u[1], u[2], u[3], u[4], u[5], 3 * u[6], 3 * u[7], 3 * u[8]);
  }
}
