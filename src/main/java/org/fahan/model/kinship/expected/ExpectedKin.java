package org.fahan.model.kinship.expected;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * Caswell's (2019) one-sex, time-invariant model. Each kind of kin is a population of its own,
 * which ages with ego: k(x + 1) = U k(x) + F s(x), where s is the kind that gives birth to it.
 */
public final class ExpectedKin {
  private final AgeSchedule rates;
  private final int ages;

  /** For each kind, the living by ego's age and then by their own. */
  private final Map<Kin, double[][]> living = new EnumMap<>(Kin.class);

  private ExpectedKin(AgeSchedule rates, IntToDoubleFunction egosDaughters) {
    this.rates = rates;
    ages = rates.lastAge() + 1;
    double[] pi = rates.agesOfMothers();
    double[] none = new double[ages];

    // Ego's kin at birth are the kin that her mother had then.
    double[][] daughters = project(none, rates::daughters);
    double[][] granddaughters = project(none, bornTo(daughters));
    double[][] mother = project(pi, age -> 0);
    double[][] grandmother = project(mothers(mother, pi), age -> 0);
    double[][] olderSisters = project(mothers(daughters, pi), age -> 0);
    double[][] youngerSisters = project(none, bornTo(mother));
    double[][] olderNieces = project(mothers(granddaughters, pi), bornTo(olderSisters));
    double[][] youngerNieces = project(none, bornTo(youngerSisters));
    double[][] olderAunts = project(mothers(olderSisters, pi), age -> 0);
    double[][] youngerAunts = project(mothers(youngerSisters, pi), bornTo(grandmother));
    double[][] ownDaughters = project(none, egosDaughters);
    double[][] ownGranddaughters = project(none, bornTo(ownDaughters));

    living.put(Kin.DAUGHTERS, ownDaughters);
    living.put(Kin.GRANDDAUGHTERS, ownGranddaughters);
    living.put(Kin.GREAT_GRANDDAUGHTERS, project(none, bornTo(ownGranddaughters)));
    living.put(Kin.MOTHER, mother);
    living.put(Kin.GRANDMOTHER, grandmother);
    living.put(Kin.GREAT_GRANDMOTHER, project(mothers(grandmother, pi), age -> 0));
    living.put(Kin.OLDER_SISTERS, olderSisters);
    living.put(Kin.YOUNGER_SISTERS, youngerSisters);
    living.put(Kin.NIECES_BY_OLDER_SISTERS, olderNieces);
    living.put(Kin.NIECES_BY_YOUNGER_SISTERS, youngerNieces);
    living.put(Kin.AUNTS_OLDER_THAN_MOTHER, olderAunts);
    living.put(Kin.AUNTS_YOUNGER_THAN_MOTHER, youngerAunts);
    living.put(Kin.COUSINS_BY_OLDER_AUNTS, project(mothers(olderNieces, pi), bornTo(olderAunts)));
    living.put(
        Kin.COUSINS_BY_YOUNGER_AUNTS, project(mothers(youngerNieces, pi), bornTo(youngerAunts)));
  }

  /** The kin of a woman. The rates must {@link AgeSchedule#reproduces reproduce}. */
  public static ExpectedKin of(AgeSchedule rates) {
    return new ExpectedKin(rates, rates::daughters);
  }

  /** The kin of someone who has daughters at other rates than women do, as a man has. */
  public static ExpectedKin of(AgeSchedule rates, IntToDoubleFunction egosDaughters) {
    return new ExpectedKin(rates, egosDaughters);
  }

  public AgeSchedule rates() {
    return rates;
  }

  public double living(Kin kin, int egosAge, int theirAge) {
    return requireNonNull(living.get(kin))[egosAge][theirAge];
  }

  public double living(Kin kin, int egosAge) {
    return weighted(List.of(kin), egosAge, age -> 1);
  }

  public double living(List<Kin> kinds, int egosAge) {
    return weighted(kinds, egosAge, age -> 1);
  }

  /** At each of ego's ages, those who have died since ego's birth. */
  public double[] lost(List<Kin> kinds) {
    double[] lost = new double[ages];
    for (int egosAge = 1; egosAge < ages; egosAge++) {
      lost[egosAge] =
          lost[egosAge - 1] + weighted(kinds, egosAge - 1, age -> 1 - rates.survival(age));
    }
    return lost;
  }

  /** In completed years; NaN without such kin. */
  public double meanAge(List<Kin> kinds, int egosAge) {
    return weighted(kinds, egosAge, age -> age) / living(kinds, egosAge);
  }

  /** The standard deviation of their ages. */
  public double ageSpread(List<Kin> kinds, int egosAge) {
    double mean = meanAge(kinds, egosAge);
    return Math.sqrt(
        weighted(kinds, egosAge, age -> (age - mean) * (age - mean)) / living(kinds, egosAge));
  }

  /** The living from one age of their own to just before another. */
  public double aged(List<Kin> kinds, int egosAge, int from, int to) {
    return weighted(kinds, egosAge, age -> age >= from && age < to ? 1 : 0);
  }

  private double weighted(List<Kin> kinds, int egosAge, IntToDoubleFunction weight) {
    double sum = 0;
    for (Kin kin : kinds) {
      double[] byAge = requireNonNull(living.get(kin))[egosAge];
      for (int age = 0; age < ages; age++) {
        sum += byAge[age] * weight.applyAsDouble(age);
      }
    }
    return sum;
  }

  private double[][] project(double[] atBirth, IntToDoubleFunction newborn) {
    double[][] kin = new double[ages][ages];
    kin[0] = atBirth;
    for (int x = 0; x + 1 < ages; x++) {
      kin[x + 1][0] = newborn.applyAsDouble(x);
      for (int age = 0; age < ages; age++) {
        kin[x + 1][Math.min(age + 1, ages - 1)] += rates.survival(age) * kin[x][age];
      }
    }
    return kin;
  }

  /** F s(x): the daughters born to these kin while ego is of an age. */
  private IntToDoubleFunction bornTo(double[][] kin) {
    return x -> {
      double born = 0;
      for (int age = 0; age < ages; age++) {
        born += rates.daughters(age) * kin[x][age];
      }
      return born;
    };
  }

  /** K π: these kin of ego's mother, at ego's birth. */
  private double[] mothers(double[][] kin, double[] pi) {
    double[] mixed = new double[ages];
    for (int x = 0; x < ages; x++) {
      for (int age = 0; age < ages; age++) {
        mixed[age] += pi[x] * kin[x][age];
      }
    }
    return mixed;
  }
}
