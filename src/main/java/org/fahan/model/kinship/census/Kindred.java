package org.fahan.model.kinship.census;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.fahan.model.kinship.Pedigree;
import org.fahan.model.kinship.Sex;

/**
 * Finds the kin on one side of an ego's family. A side is named by the sex of the parent: {@code
 * MALE} is paternal.
 */
public record Kindred(Pedigree people, int ego, Sex side) {
  /** The living who have four known grandparents. */
  public static int[] egos(Pedigree people) {
    return Arrays.stream(people.living())
        .filter(
            person ->
                hasParents(people, people.parent(person, Sex.MALE))
                    && hasParents(people, people.parent(person, Sex.FEMALE)))
        .toArray();
  }

  private static boolean hasParents(Pedigree people, int person) {
    return people.parent(person, Sex.MALE) != Pedigree.NOBODY
        && people.parent(person, Sex.FEMALE) != Pedigree.NOBODY;
  }

  int parent() {
    return people.parent(ego, side);
  }

  /** The cousins by each {@link CousinRule}, in the order of the rules. */
  public int[] cousins(Counted counted) {
    int[] counts = new int[CousinRule.values().length];
    eachUncleOrAunt(
        sibling -> {
          int narrowest = rule(sibling).ordinal();
          eachCousin(
              sibling,
              cousin -> counts[narrowest] += counted.includes(people.isAlive(cousin)) ? 1 : 0);
        });
    for (int rule = 1; rule < counts.length; rule++) {
      counts[rule] += counts[rule - 1];
    }
    return counts;
  }

  /** The parent's brothers or sisters, half or full. */
  public int unclesOrAunts(Sex sex, Counted counted) {
    int[] count = {0};
    eachUncleOrAunt(
        each ->
            count[0] += people.sex(each) == sex && counted.includes(people.isAlive(each)) ? 1 : 0);
    return count[0];
  }

  /** The parent's half and full siblings, once each. */
  void eachUncleOrAunt(IntConsumer visit) {
    int parent = parent();
    for (Sex through : Sex.values()) {
      people.eachChild(
          people.parent(parent, through),
          child -> {
            if (child != parent && (through == Sex.MALE || !share(child, parent, Sex.MALE))) {
              visit.accept(child);
            }
          });
    }
  }

  /**
   * An uncle's or aunt's children, but never ego or ego's siblings. A child of both an uncle and an
   * aunt is visited once, under the one whose rule is narrower.
   */
  void eachCousin(int sibling, IntConsumer visit) {
    boolean cross = people.sex(sibling) != side;
    people.eachChild(
        sibling,
        child -> {
          if (!areSiblings(child, ego)
              && !(cross && areSiblings(people.parent(child, side), parent()))) {
            visit.accept(child);
          }
        });
  }

  /** The narrowest rule that counts the children of this uncle or aunt. */
  CousinRule rule(int sibling) {
    if (people.sex(sibling) != side) {
      return CousinRule.SIDE;
    }
    return share(sibling, parent(), side) ? CousinRule.LINEAL : CousinRule.PARALLEL;
  }

  /** Whether two people have the same father, or mother. The second one's must be known. */
  boolean share(int one, int other, Sex which) {
    return people.parent(one, which) == people.parent(other, which);
  }

  private boolean areSiblings(int one, int other) {
    return share(one, other, Sex.MALE) || share(one, other, Sex.FEMALE);
  }
}
