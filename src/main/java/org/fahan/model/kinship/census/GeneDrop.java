package org.fahan.model.kinship.census;

import org.apache.commons.rng.UniformRandomProvider;
import org.fahan.model.kinship.Pedigree;
import org.fahan.model.kinship.Sex;

/**
 * Relatedness through the whole pedigree, by gene dropping (MacCluer et al. 1986). Each unknown
 * parent passes on a random bit at each of 64 unlinked loci. Copies that are identical by descent
 * always match and others match half the time, so the excess of matches is unbiased.
 */
final class GeneDrop {
  /** For each person, what the father passed on and then what the mother did. */
  private final long[] genes;

  GeneDrop(Pedigree people, UniformRandomProvider random) {
    genes = new long[2 * (people.size() + 1)];
    for (int person = 1; person <= people.size(); person++) {
      genes[2 * person] = gamete(people.parent(person, Sex.MALE), random.nextLong());
      genes[2 * person + 1] = gamete(people.parent(person, Sex.FEMALE), random.nextLong());
    }
  }

  private long gamete(int parent, long chance) {
    return parent == Pedigree.NOBODY
        ? chance
        : (genes[2 * parent] & chance) | (genes[2 * parent + 1] & ~chance);
  }

  /** An estimate of twice the coefficient of kinship: 1/2 for full siblings, 1/8 for cousins. */
  double relatedness(int one, int other) {
    int mismatches =
        Long.bitCount(genes[2 * one] ^ genes[2 * other])
            + Long.bitCount(genes[2 * one] ^ genes[2 * other + 1])
            + Long.bitCount(genes[2 * one + 1] ^ genes[2 * other])
            + Long.bitCount(genes[2 * one + 1] ^ genes[2 * other + 1]);
    return 2 - mismatches / (double) Long.SIZE;
  }
}
