package org.fahan.model.lineage;

/**
 * The shares who marry young, p of the early-born and q (the paper's p′) of the late-born, by
 * father's line; and the daughters reared by a woman who marries young (ny1 early-born and ny2
 * late-born) or old (no).
 */
public record Rates(
    double pX,
    double pY,
    double pZ,
    double qX,
    double qY,
    double qZ,
    double ny1,
    double ny2,
    double no) {

  /** The paper's case, in which Sepaade is the only difference between the lines. */
  public static Rates of(double pX, double p, double pPrime, double ny1, double ny2, double no) {
    return new Rates(pX, p, p, pPrime, pPrime, pPrime, ny1, ny2, no);
  }

  public Rates withPX(double other) {
    return new Rates(other, pY, pZ, qX, qY, qZ, ny1, ny2, no);
  }

  public Rates with(Rate rate, double value) {
    return new Rates(
        rate == Rate.P_X ? value : pX,
        rate == Rate.P_Y ? value : pY,
        rate == Rate.P_Z ? value : pZ,
        rate == Rate.Q_X ? value : qX,
        rate == Rate.Q_Y ? value : qY,
        rate == Rate.Q_Z ? value : qZ,
        rate == Rate.NY1 ? value : ny1,
        rate == Rate.NY2 ? value : ny2,
        rate == Rate.NO ? value : no);
  }

  public double marryingYoung(GenerationGroup group) {
    return switch (group) {
      case X -> pX;
      case X_LATE -> qX;
      case Y -> pY;
      case Y_LATE -> qY;
      case Z -> pZ;
      case Z_LATE -> qZ;
    };
  }

  /** The weight of the one cycle of young brides through all three lines; 0 if it is cut. */
  public double coupling() {
    return ny1 * ny1 * ny1 * pX * pY * pZ;
  }

  /** Whether the lines differ in nothing but p_X, as the paper's propositions assume. */
  public boolean differOnlyInPX() {
    return pY == pZ && qX == qY && qY == qZ;
  }
}
