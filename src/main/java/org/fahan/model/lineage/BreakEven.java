package org.fahan.model.lineage;

/** The p_X at which the population neither grows nor declines. */
public final class BreakEven {
  private static final double TOLERANCE = 1e-9;

  private BreakEven() {}

  /** f(1) is linear in p_X, so there is one candidate; it counts only if 1 is the largest root. */
  public static Outcome<Double> of(Rates rates) {
    double atZero = new Characteristic(rates.withPX(0)).at(1);
    double atOne = new Characteristic(rates.withPX(1)).at(1);
    double candidate = Math.max(0, Math.min(1, atZero / (atZero - atOne)));
    if (!Double.isNaN(candidate)
        && Math.abs(new Characteristic(rates.withPX(candidate)).rStar() - 1) < TOLERANCE) {
      return Outcome.of(candidate);
    }
    return Outcome.none(
        switch (new Characteristic(rates.withPX(0.5)).trend()) {
          case GROWING -> "the population grows at every p_{X}";
          case STEADY -> "the population is steady over a whole range of p_{X}";
          case DECLINING -> "the population declines at every p_{X}";
        });
  }
}
