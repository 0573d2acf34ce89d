package org.fahan.model.lineage;

import java.util.List;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.fahan.text.Internal;

/** The characteristic polynomial the long way round, from the paper's two matrices. */
@Internal
public final class Determinants {
  /** Polynomials of degree six that agree at seven points are the same. */
  private static final int POINTS = 7;

  private Determinants() {}

  /** The most by which det(Λ(r) − rI) or det(A − rI) differs from the factored f; NaN without A. */
  public static double largestGap(Characteristic f) {
    double gap = 0;
    for (int i = 0; i < POINTS; i++) {
      double r = 0.5 + 0.25 * i;
      for (Outcome<RealMatrix> matrix :
          List.of(Matrices.lambda(f.rates(), r), Matrices.papersA(f.rates()))) {
        gap = Math.max(gap, Math.abs(matrix.orNaN(each -> at(each, r)) - f.at(r)));
      }
    }
    return gap;
  }

  private static double at(RealMatrix matrix, double r) {
    RealMatrix shift =
        MatrixUtils.createRealIdentityMatrix(matrix.getRowDimension()).scalarMultiply(r);
    return new LUDecomposition(matrix.subtract(shift)).getDeterminant();
  }
}
