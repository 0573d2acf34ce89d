package org.fahan.model.lineage;

import java.util.Arrays;
import org.fahan.model.Cancellation;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.Structure;
import org.fahan.text.Internal;

/**
 * The characteristic polynomial f(r) = g_X(r)·g_Y(r)·g_Z(r) − r⁴·coupling, and its largest root r*.
 * It is never expanded: at a triple root, expanded coefficients leave only five good digits.
 */
public final class Characteristic {
  /** Roots closer than this, relative to r*, count as one repeated root. */
  static final double SAME_ROOT = 1e-12;

  /** The most that one Newton step may shrink the excess by, so that it keeps its digits. */
  private static final double LARGEST_SHRINK = 1024;

  private final Rates rates;
  private final Factor x;
  private final Factor y;
  private final Factor z;

  /** The largest root of any factor. Above it f has exactly one root, which is r*. */
  private final double floor;

  /** r* − floor, kept apart because it may be far smaller than the rounding of r*. */
  private final double excess;

  public Characteristic(Rates rates) {
    this.rates = rates;
    x = Factor.of(rates.pX(), rates.qZ(), rates);
    y = Factor.of(rates.pY(), rates.qX(), rates);
    z = Factor.of(rates.pZ(), rates.qY(), rates);
    floor = Math.max(x.large(), Math.max(y.large(), z.large()));
    excess = rates.coupling() > 0 ? solveForExcess() : 0;
  }

  /**
   * Newton's method from above. No root is larger in modulus than r* (Perron and Frobenius), so f
   * is convex beyond r* and the steps fall towards it until rounding stops them.
   */
  private double solveForExcess() {
    double above = 0.25;
    while (valueAbove(above) < 0) {
      above *= 2;
    }
    while (true) {
      double next = Math.max(above - valueAbove(above) / slopeAbove(above), above / LARGEST_SHRINK);
      if (!(next < above)) {
        return above;
      }
      above = next;
    }
  }

  private double factorAbove(Factor g, double above) {
    return (floor - g.small() + above) * (floor - g.large() + above);
  }

  private double valueAbove(double above) {
    return factorAbove(x, above) * factorAbove(y, above) * factorAbove(z, above)
        - interaction(floor + above);
  }

  private double slopeAbove(double above) {
    double r = floor + above;
    double gX = factorAbove(x, above);
    double gY = factorAbove(y, above);
    double gZ = factorAbove(z, above);
    return (x.slopeAt(floor) + 2 * above) * gY * gZ
        + gX * (y.slopeAt(floor) + 2 * above) * gZ
        + gX * gY * (z.slopeAt(floor) + 2 * above)
        - 4 * r * r * r * rates.coupling();
  }

  public Rates rates() {
    return rates;
  }

  /** The factor of the subsystem that holds this line's early-born daughters. */
  public Factor factor(Line line) {
    return switch (line) {
      case X -> x;
      case Y -> y;
      case Z -> z;
    };
  }

  /** The six roots of the three factors. */
  public double[] factorRoots() {
    return new double[] {x.small(), x.large(), y.small(), y.large(), z.small(), z.large()};
  }

  /** The first term of f. */
  public double product(double r) {
    return x.at(r) * y.at(r) * z.at(r);
  }

  /** The second term of f. */
  public double interaction(double r) {
    return r * r * r * r * rates.coupling();
  }

  public double at(double r) {
    return product(r) - interaction(r);
  }

  /** The long-run factor of growth per fahan. */
  public double rStar() {
    return floor + excess;
  }

  /** The long-run rate of growth per 14-year period. */
  public double growthPerPeriod() {
    return Math.cbrt(rStar()) - 1;
  }

  public double growthPerYear() {
    return Math.pow(rStar(), 1.0 / 42) - 1;
  }

  public Trend trend() {
    return Trend.of(rStar());
  }

  /** Whether r* is a repeated root, as it can be only where the lines are cut apart. */
  public boolean isRepeated() {
    return Arrays.stream(factorRoots())
            .filter(root -> rStar() - root <= SAME_ROOT * rStar())
            .count()
        > 1;
  }

  /**
   * Whether numbers rise without limit although r* is 1, as they do where one part of the life
   * cycle holds steady and feeds another that would hold steady alone.
   */
  @Internal
  public boolean growsEverMoreSlowly() {
    return trend() == Trend.STEADY
        && isRepeated()
        && !new Structure(Matrix.of(Matrices.projection(rates).getData()), Cancellation.NEVER)
            .feeding()
            .isEmpty();
  }

  /** r* less a value, to more digits than r* itself has. */
  double rStarMinus(double value) {
    return floor - value + excess;
  }

  double factorAtRStar(Line line) {
    return factorAbove(factor(line), excess);
  }

  double slopeAtRStar() {
    return slopeAbove(excess);
  }
}
