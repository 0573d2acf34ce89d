package org.fahan.model.kinship.census;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fahan.model.Cancellation;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Pedigree;
import org.fahan.model.kinship.Sex;

/**
 * The cousins, uncles and aunts of the sampled egos.
 *
 * @param byRule cousins under each {@link CousinRule}, in order
 * @param spread egos by their number of cousins on each side, under the sampling's rule
 */
public record KinCounts(
    List<Sampled> byRule, BySex<Sampled> unclesAndAunts, BySex<Histogram> spread) {
  public static KinCounts of(
      Pedigree people, int[] egos, Sampling sampling, Cancellation cancellation) {
    Counted counted = sampling.counted();
    Contrast[] cousins = new Contrast[CousinRule.values().length];
    Contrast[] siblings = {Contrast.NONE, Contrast.NONE};
    Arrays.fill(cousins, Contrast.NONE);
    BySex<IntStream.Builder> spread = BySex.each(side -> IntStream.builder());
    for (int ego : egos) {
      cancellation.check();
      Kindred paternal = new Kindred(people, ego, Sex.MALE);
      Kindred maternal = new Kindred(people, ego, Sex.FEMALE);
      int[] fathers = paternal.cousins(counted);
      int[] mothers = maternal.cousins(counted);
      for (int rule = 0; rule < cousins.length; rule++) {
        cousins[rule] = cousins[rule].plus(Contrast.of(fathers[rule], mothers[rule]));
      }
      for (Sex sex : Sex.values()) {
        Contrast own =
            Contrast.of(paternal.unclesOrAunts(sex, counted), maternal.unclesOrAunts(sex, counted));
        siblings[sex.ordinal()] = siblings[sex.ordinal()].plus(own);
      }
      spread.male().add(fathers[sampling.rule().ordinal()]);
      spread.female().add(mothers[sampling.rule().ordinal()]);
    }
    return new KinCounts(
        Arrays.stream(cousins).map(Sampled::ofRun).toList(),
        BySex.each(sex -> Sampled.ofRun(siblings[sex.ordinal()])),
        BySex.each(side -> Histogram.of(spread.of(side).build())));
  }

  public KinCounts plus(KinCounts other) {
    return new KinCounts(
        Pairwise.merge(byRule, other.byRule, Sampled::plus),
        unclesAndAunts.merge(other.unclesAndAunts, Sampled::plus),
        spread.merge(other.spread, Histogram::plus));
  }

  public Sampled cousins(CousinRule rule) {
    return byRule.get(rule.ordinal());
  }

  public long egos() {
    return spread.male().total();
  }
}
