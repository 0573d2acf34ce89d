package org.fahan.model.kinship.experiment;

import java.util.OptionalDouble;
import org.fahan.model.kinship.BirthRules;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Fertility;
import org.fahan.model.kinship.LifeTable;
import org.fahan.model.kinship.MarriageRules;
import org.fahan.model.kinship.Society;

/**
 * All that decides an ensemble of simulated runs.
 *
 * @param boysDeaths the rise in boys' death rates below 15; 1 doubles them
 * @param growth the yearly growth to which fertility is standardised; empty to leave it as it is
 */
public record Design(
    BySex<LifeTable> mortality,
    double boysDeaths,
    Fertility fertility,
    double smoothing,
    BirthRules births,
    MarriageRules marriage,
    OptionalDouble growth,
    Size size,
    long seed) {
  /** How many runs there are, and how large and long each is. */
  public record Size(int founders, int years, int runs) {}

  public VitalRates rates() {
    return new VitalRates(
        fertility,
        new Society(
            new BySex<>(
                mortality.male().withDeathsBelow(VitalRates.BOYHOOD, 1 + boysDeaths),
                mortality.female()),
            fertility.smoothed(smoothing),
            births,
            marriage));
  }

  Design withMortality(BySex<LifeTable> other) {
    return new Design(
        other, boysDeaths, fertility, smoothing, births, marriage, growth, size, seed);
  }

  Design withBoysDeaths(double other) {
    return new Design(mortality, other, fertility, smoothing, births, marriage, growth, size, seed);
  }

  /** With this monthly chance that a husband looks for a further wife; 0 is monogamy. */
  Design withPolygyny(double chance) {
    MarriageRules.Search husbands = marriage.husbands();
    MarriageRules other =
        new MarriageRules(
            marriage.women(),
            marriage.men(),
            new MarriageRules.Search(chance, husbands.fromAge(), husbands.toAge()),
            marriage.preferredGap(),
            marriage.divorce());
    return new Design(
        mortality, boysDeaths, fertility, smoothing, births, other, growth, size, seed);
  }
}
