package org.fahan.model.lineage;

import org.fahan.text.Internal;

/** The paper guesses that each of these rises with p_X. */
@Internal
public enum Conjecture {
  GROWTH("r*"),
  X_TO_Y("X/Y"),
  X_TO_Z("X/Z");

  /** A slope this small is rounding error. */
  private static final double FLAT = 1e-10;

  private final String symbol;

  Conjecture(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  public Outcome<Double> value(Characteristic f) {
    return switch (this) {
      case GROWTH -> Outcome.of(f.rStar());
      case X_TO_Y -> LineRatios.of(f).map(LineRatios::xToY);
      case X_TO_Z -> LineRatios.of(f).map(LineRatios::xToZ);
    };
  }

  public Outcome<Double> slope(Characteristic f) {
    return switch (this) {
      case GROWTH -> Sensitivities.of(f).map(each -> each.to(Rate.P_X));
      case X_TO_Y -> LineRatios.of(f).map(LineRatios::xToYSlope);
      case X_TO_Z -> LineRatios.of(f).map(LineRatios::xToZSlope);
    };
  }

  public static boolean holdsAt(double slope) {
    return slope > FLAT;
  }
}
