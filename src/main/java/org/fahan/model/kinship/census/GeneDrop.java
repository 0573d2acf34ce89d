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
  private final long[] fromFather;
  private final long[] fromMother;

  GeneDrop(Pedigree people, UniformRandomProvider random) {
    fromFather = new long[people.size() + 1];
    fromMother = new long[people.size() + 1];
    for (int person = 1; person <= people.size(); person++) {
      fromFather[person] = gamete(people.parent(person, Sex.MALE), random.nextLong());
      fromMother[person] = gamete(people.parent(person, Sex.FEMALE), random.nextLong());
    }
  }

  private long gamete(int parent, long chance) {
    return parent == Pedigree.NOBODY
        ? chance
        : (fromFather[parent] & chance) | (fromMother[parent] & ~chance);
  }

  /** An estimate of twice the coefficient of kinship: 1/2 for full siblings, 1/8 for cousins. */
  double relatedness(int one, int other) {
    int mismatches =
        Long.bitCount(fromFather[one] ^ fromFather[other])
            + Long.bitCount(fromFather[one] ^ fromMother[other])
            + Long.bitCount(fromMother[one] ^ fromFather[other])
            + Long.bitCount(fromMother[one] ^ fromMother[other]);
    return 2 - mismatches / (double) Long.SIZE;
  }
}
