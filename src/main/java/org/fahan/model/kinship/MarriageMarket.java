package org.fahan.model.kinship;

import org.apache.commons.rng.UniformRandomProvider;

/** SOCSIM's two queues in its preference mode: a seeker takes the best match, or waits. */
final class MarriageMarket {
  /** A person, two parents and four grandparents. */
  private static final int CIRCLE = 7;

  private final Pedigree people;
  private final Unions unions;
  private final int gap;
  private final BySex<MarriagePool> pools;
  private final int[] seekersCircle = new int[CIRCLE];
  private final int[] candidatesCircle = new int[CIRCLE];

  MarriageMarket(
      Pedigree people, Unions unions, MarriageRules rules, UniformRandomProvider random) {
    this.people = people;
    this.unions = unions;
    this.gap = rules.preferredGap();
    this.pools = BySex.each(sex -> new MarriagePool(people, random));
  }

  boolean isWaiting(int person) {
    return pools.of(people.sex(person)).contains(person);
  }

  void leave(int person) {
    pools.of(people.sex(person)).remove(person);
  }

  /** Takes a match out of the other sex's pool; if there is nobody, the seeker joins their own. */
  int search(int seeker) {
    Sex sex = people.sex(seeker);
    int match =
        pools
            .of(sex.other())
            .best(wish(seeker), each -> !areCloseKin(seeker, each) && !wereMarried(seeker, each));
    if (match == Pedigree.NOBODY) {
      pools.of(sex).add(seeker);
    } else {
      leave(match);
    }
    return match;
  }

  private MarriagePool.Wish wish(int seeker) {
    int born = people.birth(seeker);
    int least = MarriageRules.LEAST_GAP;
    int greatest = MarriageRules.GREATEST_GAP;
    int slope = MarriageRules.SLOPE_RATIO;
    return people.sex(seeker) == Sex.MALE
        ? new MarriagePool.Wish(born + least, born + gap, born + greatest, slope, 1)
        : new MarriagePool.Wish(born - greatest, born - gap, born - least, 1, slope);
  }

  /** Bans parent and child, siblings, uncle and niece, aunt and nephew, and first cousins. */
  private boolean areCloseKin(int seeker, int candidate) {
    fillCircle(seeker, seekersCircle);
    fillCircle(candidate, candidatesCircle);
    for (int one : seekersCircle) {
      for (int other : candidatesCircle) {
        if (one == other && one != Pedigree.NOBODY) {
          return true;
        }
      }
    }
    return false;
  }

  private void fillCircle(int person, int[] circle) {
    circle[0] = person;
    for (int i = 0; 2 * i + 2 < CIRCLE; i++) {
      circle[2 * i + 1] = people.parent(circle[i], Sex.MALE);
      circle[2 * i + 2] = people.parent(circle[i], Sex.FEMALE);
    }
  }

  private boolean wereMarried(int seeker, int candidate) {
    Sex sex = people.sex(seeker);
    for (int union = unions.latest(seeker);
        union != Unions.NONE;
        union = unions.previous(union, sex)) {
      if (unions.spouse(union, sex.other()) == candidate) {
        return true;
      }
    }
    return false;
  }
}
