package org.fahan.model.lineage;

/** What a population does in the long run. */
public enum Trend {
  GROWING,
  STEADY,
  DECLINING;

  private static final double ROUNDING = 1e-12;

  /** From a factor of growth. */
  public static Trend of(double factor) {
    if (Math.abs(factor - 1) <= ROUNDING) {
      return STEADY;
    }
    return factor > 1 ? GROWING : DECLINING;
  }

  /** What the paper's Lemma infers from f(1). It can be wrong outside the Lemma's assumptions. */
  public static Trend byLemma(Characteristic f) {
    double size = Math.max(Math.abs(f.product(1)), f.interaction(1));
    return size == 0 ? STEADY : of(1 - f.at(1) / size);
  }
}
