package org.fahan.model.lineage;

/**
 * The steady-state ratios X/Y and X/Z of early-born daughters, and their slopes in p_X: the subject
 * of the paper's second and third conjectures.
 */
public record LineRatios(double xToY, double xToZ, double xToYSlope, double xToZSlope) {
  /**
   * Solving the steady-state equations gives X/Y = ny1·pY·r(r − ny2·qZ) / (g_X·(r − ny2·qX)), and
   * Y/Z likewise with each line moved on by one. The slopes are their logarithmic derivatives.
   */
  public static Outcome<LineRatios> of(Characteristic f) {
    Rates rates = f.rates();
    if (rates.coupling() == 0) {
      return Outcome.none("the flow of young brides round the three lines is cut");
    }
    return Sensitivities.of(f).map(sensitivities -> of(f, rates, sensitivities.to(Rate.P_X)));
  }

  private static LineRatios of(Characteristic f, Rates rates, double rSlope) {
    double r = f.rStar();
    double gX = f.factorAtRStar(Line.X);
    double gY = f.factorAtRStar(Line.Y);
    double lateX = f.rStarMinus(rates.ny2() * rates.qX());
    double lateY = f.rStarMinus(rates.ny2() * rates.qY());
    double lateZ = f.rStarMinus(rates.ny2() * rates.qZ());
    double xToY = rates.ny1() * rates.pY() * r * lateZ / (gX * lateX);
    double yToZ = rates.ny1() * rates.pZ() * r * lateX / (gY * lateY);

    double xToYLogSlope =
        rSlope * (1 / r + 1 / lateZ - 1 / lateX - f.factor(Line.X).slopeAt(r) / gX)
            - rates.no() * (r - rates.ny2()) / gX;
    double yToZLogSlope =
        rSlope * (1 / r + 1 / lateX - 1 / lateY - f.factor(Line.Y).slopeAt(r) / gY);
    return new LineRatios(
        xToY, xToY * yToZ, xToY * xToYLogSlope, xToY * yToZ * (xToYLogSlope + yToZLogSlope));
  }
}
