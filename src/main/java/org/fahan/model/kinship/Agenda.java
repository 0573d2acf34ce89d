package org.fahan.model.kinship;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** Each living person's one pending event, filed by month. A month's come up in random order. */
final class Agenda {
  /** Longer than any life, so the months can share a ring. */
  private static final int RING = 2048;

  private static final Event[] EVENTS = Event.values();
  private static final int KINDS = EVENTS.length;

  private final Bag[] months = new Bag[RING];
  private final Rows pending = new Rows(1);
  private final UniformRandomProvider random;

  /** What can happen to a person. */
  enum Event {
    DEATH,
    BIRTH,
    MARRIAGE,
    DIVORCE
  }

  Agenda(UniformRandomProvider random) {
    this.random = random;
    Arrays.setAll(months, month -> new Bag());
  }

  /** Replaces the pending event. Its old entry stays filed, and is skipped when it comes up. */
  void set(int person, Event event, int month) {
    int entry = month * KINDS + event.ordinal();
    if (pending.get(person, 0) != entry) {
      pending.set(person, 0, entry);
      months[month % RING].add(person);
    }
  }

  /** Makes room for a new person. */
  void enrol(int person) {
    pending.reach(person);
  }

  /** Someone whose event is due this month, or nobody when the month is done. */
  int next(int month) {
    Bag due = months[month % RING];
    while (due.size() > 0) {
      int person = due.take(random.nextInt(due.size()));
      if (pending.get(person, 0) / KINDS == month) {
        return person;
      }
    }
    return Pedigree.NOBODY;
  }

  /** Removes a person's pending event, and says what it was. */
  Event take(int person) {
    Event event = EVENTS[pending.get(person, 0) % KINDS];
    pending.set(person, 0, 0);
    return event;
  }
}
