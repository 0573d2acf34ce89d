package org.fahan.model.agesets;

import java.util.Optional;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Rates;

/** The girls born in period 0, and the factor by which each earlier cohort was smaller. */
public record Past(double earlyBorn, double lateBorn, double growth) {
  private static final double GIRLS = 100;

  /** A society that shrinks faster than this would need an impossibly large past. */
  private static final double LEAST_R_STAR = 1e-12;

  public static final Past EQUAL_COHORTS = new Past(GIRLS / 2, GIRLS / 2, 1);

  /** One cohort of early-born girls, with nobody before them. */
  public static final Past FOUNDERS = new Past(GIRLS, 0, Double.POSITIVE_INFINITY);

  /** The exact steady state without Sepaade, if there is one with early-born girls in it. */
  public static Optional<Past> steady(Society society) {
    Rates rates = society.withoutSepaade().netRates();
    double r = new Characteristic(rates).rStar();
    // The late-born of one fahan: r·L = ny2·(p·E + p′·L).
    double early = r - rates.ny2() * rates.qY();
    double late = rates.ny2() * rates.pY();
    return r > LEAST_R_STAR && early > 0
        ? Optional.of(
            new Past(
                GIRLS * early / (early + late), GIRLS * late / (early + late), StrictMath.cbrt(r)))
        : Optional.empty();
  }
}
