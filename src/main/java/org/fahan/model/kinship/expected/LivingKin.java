package org.fahan.model.kinship.expected;

import java.util.Arrays;
import org.fahan.model.kinship.Pedigree;
import org.fahan.model.kinship.Sex;

/** Counts the living {@link Kin} of anyone in a pedigree. */
final class LivingKin {
  private final Pedigree people;
  private final int[] livingDaughters;
  private final int[] counts = new int[Kin.values().length];

  LivingKin(Pedigree people) {
    this.people = people;
    livingDaughters = new int[people.size() + 1];
    for (int person = 1; person <= people.size(); person++) {
      if (people.isAlive(person) && people.sex(person) == Sex.FEMALE) {
        livingDaughters[mother(person)]++;
      }
    }
  }

  /** By the order of {@link Kin}. The array is used again by the next call. */
  int[] of(int ego) {
    Arrays.fill(counts, 0);
    int mother = mother(ego);
    int grandmother = mother(mother);
    add(Kin.MOTHER, alive(mother));
    add(Kin.GRANDMOTHER, alive(grandmother));
    add(Kin.GREAT_GRANDMOTHER, alive(mother(grandmother)));
    descendants(ego);
    sisters(
        ego,
        Kin.OLDER_SISTERS,
        Kin.YOUNGER_SISTERS,
        Kin.NIECES_BY_OLDER_SISTERS,
        Kin.NIECES_BY_YOUNGER_SISTERS);
    sisters(
        mother,
        Kin.AUNTS_OLDER_THAN_MOTHER,
        Kin.AUNTS_YOUNGER_THAN_MOTHER,
        Kin.COUSINS_BY_OLDER_AUNTS,
        Kin.COUSINS_BY_YOUNGER_AUNTS);
    return counts;
  }

  /** How many generations of ego's matriline are known, up to three. */
  int knownAncestors(int ego) {
    int known = 0;
    for (int woman = mother(ego); woman != Pedigree.NOBODY && known < 3; woman = mother(woman)) {
      known++;
    }
    return known;
  }

  private void descendants(int ego) {
    for (int daughter = youngestDaughter(ego);
        daughter != Pedigree.NOBODY;
        daughter = olderSister(daughter, people.sex(ego))) {
      add(Kin.DAUGHTERS, alive(daughter));
      add(Kin.GRANDDAUGHTERS, livingDaughters[daughter]);
      for (int next = youngestDaughter(daughter);
          next != Pedigree.NOBODY;
          next = olderSister(next, Sex.FEMALE)) {
        add(Kin.GREAT_GRANDDAUGHTERS, livingDaughters[next]);
      }
    }
  }

  /** A file's chains need not be in order of birth, so the dates decide who is older. */
  private void sisters(int person, Kin older, Kin younger, Kin byOlder, Kin byYounger) {
    int born = people.birth(person);
    for (int sister = youngestDaughter(mother(person));
        sister != Pedigree.NOBODY;
        sister = olderSister(sister, Sex.FEMALE)) {
      if (sister != person) {
        boolean isOlder =
            people.birth(sister) < born || (people.birth(sister) == born && sister < person);
        add(isOlder ? older : younger, alive(sister));
        add(isOlder ? byOlder : byYounger, livingDaughters[sister]);
      }
    }
  }

  private int youngestDaughter(int parent) {
    return firstWoman(people.lastChild(parent), people.sex(parent));
  }

  private int olderSister(int person, Sex through) {
    return firstWoman(people.olderSibling(person, through), through);
  }

  private int firstWoman(int from, Sex through) {
    int child = from;
    while (child != Pedigree.NOBODY && people.sex(child) != Sex.FEMALE) {
      child = people.olderSibling(child, through);
    }
    return child;
  }

  private int mother(int person) {
    return people.parent(person, Sex.FEMALE);
  }

  private int alive(int person) {
    return person != Pedigree.NOBODY && people.isAlive(person) ? 1 : 0;
  }

  private void add(Kin kin, int more) {
    counts[kin.ordinal()] += more;
  }
}
