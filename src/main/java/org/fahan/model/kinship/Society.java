package org.fahan.model.kinship;

import java.util.Arrays;

/** The rates and rules of a closed population. Only wives bear children, at {@code fertility}. */
public record Society(
    BySex<LifeTable> mortality, Fertility fertility, BirthRules births, MarriageRules marriage) {
  public Society withFertility(Fertility other) {
    return new Society(mortality, other, births, marriage);
  }

  /** R₀ if every woman were a wife. */
  public double netReproduction() {
    return fertility.netReproduction(mortality.female(), births.shareOf(Sex.FEMALE));
  }

  /** Whether some age needs more births than the spacing allows. */
  public boolean outpacesSpacing() {
    double highest = births.highestRate();
    return Arrays.stream(fertility.ages()).anyMatch(age -> fertility.rate(age) > highest);
  }

  /** Wives' total fertility, as far as the spacing allows it. */
  public double attainableFertility() {
    double highest = births.highestRate();
    return fertility.weighted(age -> Math.min(1, highest / fertility.rate(age)));
  }

  /** The years lived per birth, for both sexes together. */
  public double lifeExpectancy() {
    return births.shareOf(Sex.MALE) * mortality.male().lifeExpectancy()
        + births.shareOf(Sex.FEMALE) * mortality.female().lifeExpectancy();
  }
}
