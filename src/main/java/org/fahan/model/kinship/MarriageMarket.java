package org.fahan.model.kinship;

import org.apache.commons.rng.UniformRandomProvider;

/** SOCSIM's two queues in its preference mode: a seeker takes the best match, or waits. */
final class MarriageMarket {

  private final Pedigree people;
  private final Unions unions;
  private final int gap;
  private final BySex<MarriagePool> pools;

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
    Circle circle = Circle.of(people, seeker, Circle.UNKNOWN);
    int match =
        pools
            .of(sex.other())
            .best(
                wish(seeker),
                each ->
                    !circle.meets(Circle.of(people, each, Pedigree.NOBODY))
                        && !wereMarried(seeker, each));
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

  /**
   * A person, their parents and their grandparents. That two circles may not meet bans parent and
   * child, siblings, uncle and niece, aunt and nephew, and first cousins.
   */
  private record Circle(int self, int f, int m, int ff, int fm, int mf, int mm) {
    /** Stands for nobody in one of two circles, so that unknown ancestors never match. */
    static final int UNKNOWN = Integer.MAX_VALUE;

    static Circle of(Pedigree people, int person, int nobody) {
      int father = people.parent(person, Sex.MALE);
      int mother = people.parent(person, Sex.FEMALE);
      return new Circle(
          person,
          or(father, nobody),
          or(mother, nobody),
          or(people.parent(father, Sex.MALE), nobody),
          or(people.parent(father, Sex.FEMALE), nobody),
          or(people.parent(mother, Sex.MALE), nobody),
          or(people.parent(mother, Sex.FEMALE), nobody));
    }

    private static int or(int person, int nobody) {
      return person == Pedigree.NOBODY ? nobody : person;
    }

    boolean meets(Circle other) {
      return (other.find(self)
              | other.find(f)
              | other.find(m)
              | other.find(ff)
              | other.find(fm)
              | other.find(mf)
              | other.find(mm))
          < 0;
    }

    /** Negative for a member. Branches so rarely taken would make the JVM compile the run anew. */
    private int find(int person) {
      return ((person ^ self) - 1)
          | ((person ^ f) - 1)
          | ((person ^ m) - 1)
          | ((person ^ ff) - 1)
          | ((person ^ fm) - 1)
          | ((person ^ mf) - 1)
          | ((person ^ mm) - 1);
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
