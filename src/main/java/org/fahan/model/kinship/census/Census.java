package org.fahan.model.kinship.census;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.fahan.model.Cancellation;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Population;

/**
 * Everything counted in one run or, through {@link #plus}, in many. It is small, however large the
 * population was.
 *
 * @param families those of the first egos, in the first run that has any
 */
public record Census(
    int runs,
    int outgrown,
    int diedOut,
    Timeline timeline,
    KinCounts kin,
    BySex<Lines> lines,
    Demography demography,
    List<Family> families) {
  public static final int MOST_FAMILIES = 50;

  public static Census of(
      Population population,
      Timeline timeline,
      Sampling sampling,
      UniformRandomProvider random,
      Cancellation cancellation) {
    int[] egos = sampling.draw(population.people(), random);
    cancellation.check();
    Demography demography = Demography.of(population, timeline);
    return new Census(
        1,
        population.outgrown() ? 1 : 0,
        demography.increase().top() == 0 ? 1 : 0,
        timeline,
        KinCounts.of(population.people(), egos, sampling, cancellation),
        Lines.of(population, timeline, random, cancellation),
        demography,
        Arrays.stream(egos)
            .limit(MOST_FAMILIES)
            .mapToObj(ego -> Family.of(population, ego))
            .toList());
  }

  public Census plus(Census other) {
    return new Census(
        runs + other.runs,
        outgrown + other.outgrown,
        diedOut + other.diedOut,
        timeline,
        kin.plus(other.kin),
        lines.merge(other.lines, Lines::plus),
        demography.plus(other.demography),
        families.isEmpty() ? other.families : families);
  }
}
