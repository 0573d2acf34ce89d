package org.fahan.model.kinship;

import java.util.Arrays;

/** People in no particular order. */
final class Bag {
  private int[] people = new int[4];
  private int size;

  int size() {
    return size;
  }

  int get(int place) {
    return people[place];
  }

  void add(int person) {
    if (size == people.length) {
      people = Arrays.copyOf(people, 2 * size);
    }
    people[size++] = person;
  }

  int take(int place) {
    int person = people[place];
    people[place] = people[--size];
    return person;
  }

  /** The person must be in the bag. */
  void remove(int person) {
    int place = 0;
    while (people[place] != person) {
      place++;
    }
    take(place);
  }
}
