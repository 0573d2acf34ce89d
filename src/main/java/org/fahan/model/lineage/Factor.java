package org.fahan.model.lineage;

/**
 * One of the three quadratic factors g(p, q) of the characteristic polynomial, held as its two
 * roots. Each belongs to a closed subsystem: {Z′, X}, {X′, Y} or {Y′, Z}.
 */
public record Factor(double small, double large) {
  /** g = (r − no(1 − p))(r − ny2·q) − no·ny2·p(1 − q), whose roots are always real. */
  static Factor of(double p, double q, Rates rates) {
    double earlyLoop = rates.no() * (1 - p);
    double lateLoop = rates.ny2() * q;
    double exchange = rates.no() * rates.ny2() * p * (1 - q);
    if (exchange == 0) {
      return new Factor(Math.min(earlyLoop, lateLoop), Math.max(earlyLoop, lateLoop));
    }
    // Written so, the discriminant is a sum of positive terms and loses no digits.
    double gap = earlyLoop - lateLoop;
    double large =
        rates.no() == rates.ny2()
            ? rates.no()
            : (earlyLoop + lateLoop + Math.sqrt(gap * gap + 4 * exchange)) / 2;
    return new Factor(rates.no() * rates.ny2() * (q - p) / large, large);
  }

  public double at(double r) {
    return (r - small) * (r - large);
  }

  double slopeAt(double r) {
    return (r - small) + (r - large);
  }
}
