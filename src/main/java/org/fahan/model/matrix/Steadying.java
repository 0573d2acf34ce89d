package org.fahan.model.matrix;

import java.util.Optional;
import java.util.OptionalDouble;

/** The manager's question: at what value of one entry is λ = 1? */
public final class Steadying {
  private static final double EXACT = 1e-9;

  private Steadying() {}

  public static boolean isSteady(double lambda) {
    return Math.abs(lambda - 1) < EXACT;
  }

  /** Empty if no value from 0 up will do. */
  public static OptionalDouble value(LongRun longRun, Place place) {
    if (isSteady(longRun.lambda())) {
      return OptionalDouble.of(longRun.matrix().at(place));
    }
    Matrix without = longRun.matrix().with(place, 0);
    Optional<Resolvent> declining = Resolvent.of(without, 1);
    if (declining.isEmpty()) {
      return Resolvent.of(without, 1 + EXACT).isPresent()
          ? OptionalDouble.of(0)
          : OptionalDouble.empty();
    }

    // The entry times all the ways back from its row to its column must make 1.
    double back =
        declining.get()
            .right(Vectors.of(without.size(), stage -> stage == place.row() ? 1 : 0))[
            place.column()];
    return 1 / back <= Matrix.LARGEST_ENTRY ? OptionalDouble.of(1 / back) : OptionalDouble.empty();
  }
}
