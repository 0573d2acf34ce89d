package org.fahan.model.herds;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The mean size of a herd from which nothing is taken: steps 1, 2 and 13 without chance. */
final class Projection {
  private Projection() {}

  /** The first herd at the end of each year from 0, through the droughts of these years. */
  static List<Double> leftAlone(Rules rules, int years, Set<Integer> droughts) {
    double[] cohorts = Herd.founding(rules.start()).expected();
    List<Double> sizes = new ArrayList<>(List.of(Arrays.stream(cohorts).sum()));
    for (int year = 1; year <= years; year++) {
      System.arraycopy(cohorts, 0, cohorts, 1, cohorts.length - 1);
      double cows =
          Arrays.stream(cohorts, CattleClass.COW.youngest, CattleClass.COW.oldest + 1).sum();
      cohorts[CattleClass.FEMALE_CALF.youngest] = cows * rules.cattle().calving() / 2;
      cohorts[CattleClass.MALE_CALF.youngest] = cows * rules.cattle().calving() / 2;
      double spared = droughts.contains(year) ? 1 - rules.extensions().drought().severity() : 1;
      for (CattleClass kind : CattleClass.values()) {
        for (int cohort = kind.youngest; cohort <= kind.oldest; cohort++) {
          cohorts[cohort] *= spared * (1 - requireNonNull(rules.cattle().mortality().get(kind)));
        }
      }
      sizes.add(Arrays.stream(cohorts).sum());
    }
    return sizes;
  }
}
