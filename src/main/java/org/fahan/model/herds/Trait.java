package org.fahan.model.herds;

import java.util.List;

/** A row of the paper's Tables 1, 2, 4 and 5, or a class's percentage of the households. */
public enum Trait {
  SHARE,
  HOUSEHOLDS,
  HOUSEHOLD_SIZE,
  HERD_SIZE,
  CATTLE_PER_PERSON,
  MILK,
  MILK_SHORTFALL,
  SOLD,
  PAID,
  FEMALE_CALVES,
  MALE_CALVES,
  HEIFERS,
  BULLOCKS,
  COWS,
  BULLS,
  OLD_COWS,
  EVER_SOLD,
  EVER_PAID,
  STARTING_HERD,
  STARTING_AGE;

  /** For one class, out of {@code all} the households of a run; NaN if none has the trait. */
  double of(List<Household> households, int all, Rules rules, int year) {
    if (this == SHARE) {
      return 100.0 * households.size() / all;
    }
    if (this == HOUSEHOLDS) {
      return households.isEmpty() ? Double.NaN : households.size();
    }
    boolean yearly = this == MILK || this == MILK_SHORTFALL || this == SOLD || this == PAID;
    double sum = 0;
    int count = 0;
    for (Household household : households) {
      double value = of(household, rules.food().milkEnergy());
      // A client may have no herd to describe.
      if ((!yearly || household.founded < year) && !Double.isNaN(value)) {
        sum += value;
        count++;
      }
    }
    return sum / count;
  }

  private double of(Household household, double kcalPerLitre) {
    return switch (this) {
      case SHARE, HOUSEHOLDS -> 1;
      case HOUSEHOLD_SIZE -> household.people();
      case HERD_SIZE -> household.cattle();
      case CATTLE_PER_PERSON -> household.cattle() / (double) household.people();
      case MILK -> household.milk / kcalPerLitre;
      case MILK_SHORTFALL -> Math.max(0, household.need - household.milk) / kcalPerLitre;
      case SOLD -> household.sold;
      case PAID -> household.paid;
      case FEMALE_CALVES -> percent(household, CattleClass.FEMALE_CALF);
      case MALE_CALVES -> percent(household, CattleClass.MALE_CALF);
      case HEIFERS -> percent(household, CattleClass.HEIFER);
      case BULLOCKS -> percent(household, CattleClass.BULLOCK);
      case COWS -> percent(household, CattleClass.COW);
      case BULLS -> percent(household, CattleClass.BULL);
      case OLD_COWS -> percent(household, CattleClass.OLD_COW);
      case EVER_SOLD -> (double) household.everSold;
      case EVER_PAID -> (double) household.everPaid;
      case STARTING_HERD -> household.startingHerd;
      case STARTING_AGE -> household.startingAge;
    };
  }

  private static double percent(Household household, CattleClass kind) {
    return 100.0 * household.herd.count(kind) / household.cattle();
  }
}
