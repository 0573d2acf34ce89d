package org.fahan.model.kinship;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.rng.UniformRandomProvider;

/** The people of one sex who wait for a spouse, by month of birth, so a search need not see all. */
final class MarriagePool {
  private static final int NO_MONTH = -1;

  private final List<Bag> byBirth = new ArrayList<>();
  private final BitSet occupied = new BitSet();
  private final BitSet members = new BitSet();
  private final Pedigree people;
  private final UniformRandomProvider random;

  /** The months of birth that a seeker accepts, and the cost of each month away from the ideal. */
  record Wish(int earliest, int ideal, int latest, int earlierCost, int laterCost) {}

  MarriagePool(Pedigree people, UniformRandomProvider random) {
    this.people = people;
    this.random = random;
  }

  boolean contains(int person) {
    return members.get(person);
  }

  void add(int person) {
    members.set(person);
    int month = people.birth(person);
    while (byBirth.size() <= month) {
      byBirth.add(new Bag());
    }
    byBirth.get(month).add(person);
    occupied.set(month);
  }

  void remove(int person) {
    if (contains(person)) {
      members.clear(person);
      Bag cohort = byBirth.get(people.birth(person));
      cohort.remove(person);
      if (cohort.size() == 0) {
        occupied.clear(people.birth(person));
      }
    }
  }

  /** The allowed member who best meets the wish, with ties broken at random; or nobody. */
  int best(Wish wish, IntPredicate allowed) {
    int earlier = occupied.previousSetBit(Math.max(NO_MONTH, wish.ideal()));
    int later = occupied.nextSetBit(Math.max(0, wish.ideal() + 1));
    while (true) {
      int earlierCost = cost(earlier, wish);
      int laterCost = cost(later, wish);
      if (earlierCost == Integer.MAX_VALUE && laterCost == Integer.MAX_VALUE) {
        return Pedigree.NOBODY;
      }
      boolean goEarlier = earlierCost == laterCost ? random.nextBoolean() : earlierCost < laterCost;
      int match = anyAllowed(byBirth.get(goEarlier ? earlier : later), allowed);
      if (match != Pedigree.NOBODY) {
        return match;
      }
      if (goEarlier) {
        earlier = occupied.previousSetBit(earlier - 1);
      } else {
        later = occupied.nextSetBit(later + 1);
      }
    }
  }

  private static int cost(int month, Wish wish) {
    if (month == NO_MONTH || month < wish.earliest() || month > wish.latest()) {
      return Integer.MAX_VALUE;
    }
    int off = month - wish.ideal();
    return off < 0 ? -off * wish.earlierCost() : off * wish.laterCost();
  }

  private int anyAllowed(Bag cohort, IntPredicate allowed) {
    int first = random.nextInt(cohort.size());
    for (int i = 0; i < cohort.size(); i++) {
      int person = cohort.get((first + i) % cohort.size());
      if (allowed.test(person)) {
        return person;
      }
    }
    return Pedigree.NOBODY;
  }
}
