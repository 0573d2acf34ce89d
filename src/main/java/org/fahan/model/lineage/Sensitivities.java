package org.fahan.model.lineage;

import java.util.function.DoubleBinaryOperator;

/**
 * How r* responds to each rate: dr*&#47;dθ = −(∂f/∂θ) / (∂f/∂r), by implicit differentiation of
 * f(r*) = 0. At the end of a rate's range the derivative is one-sided.
 */
public final class Sensitivities {
  private final Characteristic f;
  private final Rates rates;
  private final double r;

  private Sensitivities(Characteristic f) {
    this.f = f;
    rates = f.rates();
    r = f.rStar();
  }

  public static Outcome<Sensitivities> of(Characteristic f) {
    if (f.rStar() == 0) {
      return Outcome.none(StableState.EXTINCT);
    }
    return f.isRepeated() || !(f.slopeAtRStar() > 0)
        ? Outcome.none("r* is a repeated root, where it need not have a finite slope")
        : Outcome.of(new Sensitivities(f));
  }

  /** The change in r* per unit of this rate. */
  public double to(Rate rate) {
    return -partial(rate) / f.slopeAtRStar() + 0.0;
  }

  private double partial(Rate rate) {
    double a = rates.ny1();
    double b = rates.ny2();
    double o = rates.no();
    double cycle = Math.pow(r, 4) * a * a;
    return switch (rate) {
      case P_X -> o * (r - b) * otherFactors(Line.X) - cycle * a * rates.pY() * rates.pZ();
      case P_Y -> o * (r - b) * otherFactors(Line.Y) - cycle * a * rates.pX() * rates.pZ();
      case P_Z -> o * (r - b) * otherFactors(Line.Z) - cycle * a * rates.pX() * rates.pY();
      case Q_X -> b * (o - r) * otherFactors(Line.Y);
      case Q_Y -> b * (o - r) * otherFactors(Line.Z);
      case Q_Z -> b * (o - r) * otherFactors(Line.X);
      case NY1 -> -3 * cycle * rates.pX() * rates.pY() * rates.pZ();
      case NY2 -> throughFactors((p, q) -> o * (q - p) - q * r);
      case NO -> throughFactors((p, q) -> b * (q - p) - (1 - p) * r);
    };
  }

  /** The product rule, for a rate that is in all three factors g(p, q). */
  private double throughFactors(DoubleBinaryOperator partialOfG) {
    return partialOfG.applyAsDouble(rates.pX(), rates.qZ()) * otherFactors(Line.X)
        + partialOfG.applyAsDouble(rates.pY(), rates.qX()) * otherFactors(Line.Y)
        + partialOfG.applyAsDouble(rates.pZ(), rates.qY()) * otherFactors(Line.Z);
  }

  private double otherFactors(Line line) {
    return f.factorAtRStar(Line.ofSet(line.ordinal() + 1))
        * f.factorAtRStar(Line.ofSet(line.ordinal() + 2));
  }
}
