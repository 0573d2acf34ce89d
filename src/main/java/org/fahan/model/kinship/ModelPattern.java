package org.fahan.model.kinship;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A family of INDEPTH model life tables: m = C′a, equation 1 of the paper. The coefficients on the
 * components fix the shape, and the constant sets the level. m is Brass's logit, ½ ln(q/(1 − q)).
 */
public final class ModelPattern {
  private static final int[] AGES =
      IntStream.concat(
              IntStream.of(0, 1),
              IntStream.iterate(5, age -> age <= LifeTable.CLOSING_AGE, age -> age + 5))
          .toArray();
  private static final double WIDEST_SHIFT = 4;

  private final Sex sex;
  private final double[] logits;

  /** From the logits of the 18 age groups at any one level. */
  public ModelPattern(Sex sex, double[] logits) {
    this.sex = sex;
    this.logits = logits.clone();
  }

  /** The least-squares fit of a published pattern on the components and a constant. */
  public static ModelPattern fit(Sex sex, double[][] components, double[] published) {
    int constant = components[0].length;
    RealMatrix design = MatrixUtils.createRealMatrix(published.length, constant + 1).scalarAdd(1);
    design.setSubMatrix(components, 0, 0);
    RealVector coefficients =
        new QRDecomposition(design).getSolver().solve(MatrixUtils.createRealVector(published));
    return new ModelPattern(sex, design.operate(coefficients).toArray());
  }

  /** The bounds of the 18 age groups. */
  public static int[] ages() {
    return AGES.clone();
  }

  /** The member of the family with this life expectancy at birth. */
  public LifeTable at(double lifeExpectancy) {
    return shifted(
        new BrentSolver(1e-13)
            .solve(
                200,
                shift -> shifted(shift).lifeExpectancy() - lifeExpectancy,
                -WIDEST_SHIFT,
                WIDEST_SHIFT));
  }

  /** The member whose constant is greater by {@code shift}. */
  public LifeTable shifted(double shift) {
    double[] nqx =
        Arrays.stream(logits).map(m -> 1 / (1 + StrictMath.exp(-2 * (m + shift)))).toArray();
    return new LifeTable(sex, AGES, nqx, LifeTable.YEARS_AT_CLOSING_AGE);
  }
}
