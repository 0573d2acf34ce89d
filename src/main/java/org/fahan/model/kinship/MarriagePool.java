package org.fahan.model.kinship;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** The people of one sex who wait for a spouse, by month of birth, so a search need not see all. */
final class MarriagePool {
  private final NavigableMap<Integer, Bag> byBirth = new TreeMap<>();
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
    byBirth.computeIfAbsent(people.birth(person), month -> new Bag()).add(person);
  }

  void remove(int person) {
    if (contains(person)) {
      members.clear(person);
      Bag cohort = requireNonNull(byBirth.get(people.birth(person)));
      cohort.remove(person);
      if (cohort.size() == 0) {
        byBirth.remove(people.birth(person));
      }
    }
  }

  /** The allowed member who best meets the wish, with ties broken at random; or nobody. */
  int best(Wish wish, IntPredicate allowed) {
    Map.Entry<Integer, Bag> earlier = byBirth.floorEntry(wish.ideal());
    Map.Entry<Integer, Bag> later = byBirth.higherEntry(wish.ideal());
    while (true) {
      int earlierCost = cost(earlier, wish);
      int laterCost = cost(later, wish);
      if (earlierCost == Integer.MAX_VALUE && laterCost == Integer.MAX_VALUE) {
        return Pedigree.NOBODY;
      }
      boolean goEarlier = earlierCost == laterCost ? random.nextBoolean() : earlierCost < laterCost;
      Map.Entry<Integer, Bag> cohort = requireNonNull(goEarlier ? earlier : later);
      int match = anyAllowed(cohort.getValue(), allowed);
      if (match != Pedigree.NOBODY) {
        return match;
      }
      if (goEarlier) {
        earlier = byBirth.lowerEntry(cohort.getKey());
      } else {
        later = byBirth.higherEntry(cohort.getKey());
      }
    }
  }

  private static int cost(Map.@Nullable Entry<Integer, Bag> cohort, Wish wish) {
    if (cohort == null || cohort.getKey() < wish.earliest() || cohort.getKey() > wish.latest()) {
      return Integer.MAX_VALUE;
    }
    int off = cohort.getKey() - wish.ideal();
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
