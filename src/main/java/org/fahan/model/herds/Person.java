package org.fahan.model.herds;

import org.jspecify.annotations.Nullable;

/** One of the {@link HouseholdMembers}, with the years of their next event and their death. */
final class Person {
  static final int NEVER = Integer.MAX_VALUE;

  /** What a person waits for: a man for a wife, a wife for a child, a daughter for a husband. */
  enum Role {
    MAN,
    WIFE,
    DAUGHTER
  }

  final Role role;
  final int born;
  final int joined;
  final int dies;

  /** Kcal a day at each age. */
  final int[] need;

  /** A child's father or a wife's husband; none for the manager. */
  @Nullable Person guardian;

  int due = NEVER;
  boolean hasWife;
  boolean gone;

  Person(Role role, int born, int joined, int dies, int[] need, @Nullable Person guardian) {
    this.role = role;
    this.born = born;
    this.joined = joined;
    this.dies = dies;
    this.need = need;
    this.guardian = guardian;
  }

  /** Whether this is the man himself, or his wife, or of a family that descends from him. */
  boolean belongsTo(Person man) {
    return this == man || (guardian != null && guardian.belongsTo(man));
  }
}
