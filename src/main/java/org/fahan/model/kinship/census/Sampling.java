package org.fahan.model.kinship.census;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.fahan.model.kinship.Pedigree;

/** How many egos are drawn from each run, and which of their kin count. */
public record Sampling(int egos, CousinRule rule, Counted counted) {
  public static final int ALL = Integer.MAX_VALUE;

  /** Whether a cousin counts, given the narrowest rule that includes them. */
  public boolean counts(CousinRule narrowest, boolean alive) {
    return rule.includes(narrowest) && counted.includes(alive);
  }

  /** Egos in random order, without repeats. */
  public int[] draw(Pedigree people, UniformRandomProvider random) {
    int[] all = Kindred.egos(people);
    if (all.length == 0) {
      return all;
    }
    int[] places = new PermutationSampler(random, all.length, Math.min(egos, all.length)).sample();
    return Arrays.stream(places).map(place -> all[place]).toArray();
  }
}
