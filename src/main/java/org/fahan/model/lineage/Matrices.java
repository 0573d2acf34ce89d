package org.fahan.model.lineage;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The maternal equations as matrices: a column for the mothers, a row for their daughters. */
public final class Matrices {
  private static final int GROUPS = 6;

  private Matrices() {}

  /** The 7×7 matrix of {@link Daughters#next}. It exists at all rates. */
  public static RealMatrix projection(Rates rates) {
    RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(Daughters.STATES);
    for (int column = 0; column < Daughters.STATES; column++) {
      matrix.setColumn(column, Daughters.of(matrix.getColumn(column)).next(rates).states());
    }
    return matrix;
  }

  /** The paper's 6×6 matrix A, which recovers the previous Z′ from the equation for Z′. */
  public static Outcome<RealMatrix> papersA(Rates rates) {
    double perZLate = 1 / (rates.ny2() * rates.qZ());
    if (perZLate > Math.sqrt(Double.MAX_VALUE)) {
      return Outcome.none("it divides by n^{y}_{2}·p′, which is 0");
    }
    RealMatrix recover =
        MatrixUtils.createRealIdentityMatrix(Daughters.STATES)
            .getSubMatrix(0, GROUPS, 0, GROUPS - 1);
    recover.setEntry(GROUPS, GenerationGroup.Z_LATE.ordinal(), perZLate);
    recover.setEntry(GROUPS, GenerationGroup.X.ordinal(), -rates.pX() / rates.qZ());
    return Outcome.of(
        projection(rates).multiply(recover).getSubMatrix(0, GROUPS - 1, 0, GROUPS - 1));
  }

  /** The paper's Λ(r): the equations when every group grows by the factor r each fahan. */
  public static Outcome<RealMatrix> lambda(Rates rates, double r) {
    if (r == 0) {
      return Outcome.none("it divides by r*, which is 0");
    }
    RealMatrix matrix = MatrixUtils.createRealMatrix(GROUPS, GROUPS);
    for (Flow flow : LifeCycle.of(rates).flows()) {
      matrix.addToEntry(
          flow.daughters().ordinal(),
          flow.mothers().ordinal(),
          flow.rate() * Math.pow(r, 1 - flow.fahans()));
    }
    return Outcome.of(matrix);
  }
}
