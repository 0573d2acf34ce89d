package org.fahan.model.herds;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.fahan.model.RandomStreams;
import org.fahan.model.herds.Rules.Food;

/** The rules, with the tables that make a year quick. Immutable, and shared by all runs. */
public final class Model {
  /** Kcal in a kg of live weight. Only its product with the terms of trade matters. */
  private static final double ENERGY_PER_KG = 1000;

  /** Kcal a day by age band, for light activity: UNHCR (1997), Annex I. */
  private static final int[] BAND_ENDS = {4, 9, 14, 19, 59, Rules.Mortality.OLDEST};

  private static final int[] MALE_NEED = {1320, 1980, 2370, 2700, 2460, 2010};
  private static final int[] FEMALE_NEED = {1250, 1730, 2040, 2120, 1990, 1780};

  private static final int GUIDES_PER_AGE = 8;

  static final Binomial EITHER_SEX = new Binomial(0.5);

  final Rules rules;
  final Binomial calving;

  final Deaths deaths;
  final Deaths droughtDeaths;

  /** Kcal of grain for one animal of each class. */
  final double[] price = new double[CattleClass.values().length];

  /** Kcal a day at each age. */
  final int[] maleNeed = byAge(MALE_NEED);

  final int[] femaleNeed = byAge(FEMALE_NEED);

  /** Ages at death. Each family draws from it with its own stream. */
  final SharedStateDiscreteSampler lifespans;

  public Model(Rules rules) {
    this.rules = rules;
    calving = new Binomial(rules.cattle().calving());
    Food food = rules.food();
    deaths = new Deaths(kind -> requireNonNull(rules.cattle().mortality().get(kind)));
    droughtDeaths = new Deaths(kind -> rules.extensions().drought().severity());
    for (CattleClass kind : CattleClass.values()) {

      price[kind.ordinal()] =
          requireNonNull(food.weight().get(kind)) * ENERGY_PER_KG * food.termsOfTrade();
    }

    lifespans = lifespans(rules.people().mortality());
    // A baby counts the same whatever its sex.
    femaleNeed[0] = maleNeed[0];
  }

  public Rules rules() {
    return rules;
  }

  private static SharedStateDiscreteSampler lifespans(Rules.Mortality mortality) {
    double[] deaths = new double[Rules.Mortality.OLDEST + 1];
    double alive = 1;
    for (int age = 0; age < deaths.length; age++) {
      deaths[age] = alive * mortality.at(age);
      alive -= deaths[age];
    }
    return GuideTableDiscreteSampler.of(RandomStreams.forRun(0, 0), deaths, GUIDES_PER_AGE);
  }

  private static int[] byAge(int[] byBand) {
    int[] need = new int[Rules.Mortality.OLDEST + 1];
    for (int band = byBand.length - 1; band >= 0; band--) {
      Arrays.fill(need, 0, BAND_ENDS[band] + 1, byBand[band]);
    }
    return need;
  }
}
