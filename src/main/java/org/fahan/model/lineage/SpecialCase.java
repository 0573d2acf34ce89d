package org.fahan.model.lineage;

/** The four cases for which the paper states its growth condition, and the rest. */
public enum SpecialCase {
  FULL_SYMMETRY,
  PARTIAL_SYMMETRY,
  COMPLETE_SEPAADE,
  INCOMPLETE_SEPAADE,
  /** More Teeria daughters marry young than others, or the lines differ in other ways too. */
  NOT_IN_THE_PAPER;

  public static SpecialCase of(Rates rates) {
    if (!rates.differOnlyInPX() || rates.pX() > rates.pY()) {
      return NOT_IN_THE_PAPER;
    }
    if (rates.pX() == rates.pY()) {
      return rates.pX() == rates.qX() ? FULL_SYMMETRY : PARTIAL_SYMMETRY;
    }
    return rates.pX() == 0 ? COMPLETE_SEPAADE : INCOMPLETE_SEPAADE;
  }

  /**
   * The number that the two symmetric cases compare with 1. With p′ = p it is daughters per woman.
   */
  public static double symmetricIndex(Rates r) {
    double p = r.pY();
    return (r.ny1() + r.ny2()) * p + r.no() * (1 - p) + (1 - r.no()) * r.ny2() * (r.qY() - p);
  }
}
