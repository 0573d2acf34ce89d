package org.fahan.model.agesets;

import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Rates;
import org.fahan.model.lineage.StableState;

/**
 * The rules of the age-set model. The rates are gross: those of a mother who lives to rear her
 * children. Of the late-born sons, the share {@code climbing} joins their father's line; of all
 * sons, the share {@code emigration} leaves before initiation.
 */
public record Society(
    Rates rates,
    Custom custom,
    double sexRatio,
    Survival survival,
    double climbing,
    double emigration) {
  /** The paper's model: nobody dies early, climbs or leaves, and the sexes are even. */
  public static Society of(Rates rates, Custom custom) {
    return new Society(rates, custom, 1, Survival.CERTAIN, 0, 0);
  }

  public Society withoutSepaade() {
    return new Society(rates.withPX(rates.pY()), custom, sexRatio, survival, climbing, emigration);
  }

  /**
   * Daughters per girl born, as the lineage model counts them. Young brides rear theirs in the
   * third and fourth periods of life, and old brides in the fourth.
   */
  public Rates netRates() {
    return Rates.of(
        rates.pX(),
        rates.pY(),
        rates.qY(),
        rates.ny1() * survival.to(3),
        rates.ny2() * survival.to(4),
        rates.no() * survival.to(4));
  }

  /**
   * Other daughters per Teeria daughter, over three sets in the order Y, Z, X, if the custom is
   * permanent. The X set opens the next fahan, so its daughters have grown by r*.
   */
  public Outcome<Double> steadyNsr() {
    Characteristic f = new Characteristic(netRates());
    return new StableState(f)
        .shares()
        .flatMap(
            shares ->
                shares.in(Line.X) > 0
                    ? Outcome.of(
                        (shares.in(Line.Y) + shares.in(Line.Z)) / (f.rStar() * shares.in(Line.X)))
                    : Outcome.none("the Teeria have no share of the daughters in the long run"));
  }
}
