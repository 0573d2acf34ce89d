package org.fahan.model.herds;

import static org.fahan.model.herds.CattleClass.COHORTS;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The deaths of a year, or of a drought: each animal dies with the chance of its class. This is the
 * model's hottest loop, so the classes' guide tables are copied side by side into one array.
 */
final class Deaths {
  private final Binomial[] byCohort = new Binomial[COHORTS];
  private final int[] offsets = new int[COHORTS];
  private final byte[] guides;

  Deaths(ToDoubleFunction<CattleClass> chance) {
    List<Double> chances =
        Arrays.stream(CattleClass.values()).map(chance::applyAsDouble).distinct().toList();
    List<Binomial> tables = chances.stream().map(Binomial::new).toList();
    guides = new byte[tables.size() * Binomial.GUIDE_LENGTH];
    for (CattleClass kind : CattleClass.values()) {
      int table = chances.indexOf(chance.applyAsDouble(kind));
      tables.get(table).copyGuide(guides, table * Binomial.GUIDE_LENGTH);
      Arrays.fill(byCohort, kind.youngest, kind.oldest + 1, tables.get(table));
      Arrays.fill(offsets, kind.youngest, kind.oldest + 1, table * Binomial.GUIDE_LENGTH);
    }
  }

  /** Takes the dead from a herd's cohorts, and returns their number. */
  int strike(int[] cohorts, UniformRandomProvider random) {
    int dead = 0;
    long bits = 0;
    for (int cohort = 0; cohort < COHORTS; cohort++) {
      bits =
          (cohort & (Binomial.DRAWS_PER_LONG - 1)) == 0
              ? random.nextLong()
              : bits >>> Binomial.BITS;
      int animals = cohorts[cohort];
      int lost = Binomial.glance(guides, offsets[cohort], animals, bits);
      if (lost < 0) {
        lost = byCohort[cohort].draw(animals, bits, random);
      }
      cohorts[cohort] = animals - lost;
      dead += lost;
    }
    return dead;
  }
}
