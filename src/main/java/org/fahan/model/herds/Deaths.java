package org.fahan.model.herds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;

/** The deaths of a year, or of a drought: each animal dies with the chance of its class. */
final class Deaths {
  private static final CattleClass[] CLASSES = CattleClass.values();

  private final Binomial[] byClass = new Binomial[CLASSES.length];

  Deaths(ToDoubleFunction<CattleClass> chance) {
    Map<Double, Binomial> shared = new HashMap<>();
    Arrays.setAll(
        byClass, i -> shared.computeIfAbsent(chance.applyAsDouble(CLASSES[i]), Binomial::new));
  }

  /** Takes the dead from a herd's cohorts, and returns their number. */
  int strike(int[] cohorts, UniformRandomProvider random) {
    int dead = 0;
    for (int i = 0; i < CLASSES.length; i++) {
      dead += byClass[i].thin(cohorts, CLASSES[i].youngest, CLASSES[i].oldest + 1, random);
    }
    return dead;
  }
}
