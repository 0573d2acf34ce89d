package org.fahan.model.herds;

import org.jspecify.annotations.Nullable;

/** Watches the households of a run, without changing it. */
interface Witness {
  Witness NOBODY = new Witness() {};

  default void founded(Household household, @Nullable Household parent) {}

  /** The year's food is found, and nobody has died yet. */
  default void fed(Household household) {}

  /** The year's deaths are over, and nothing is inherited yet. */
  default void lived(Household household) {}

  /** The heir's manager has left the household of his birth, after it has {@link #lived}. */
  default void adopted(Household heir, Household birth) {}

  default void ended(Household household, Ending ending) {}

  /** A feral herd begins: the first, or half of one that split. */
  default void strayed(Herd herd, @Nullable Herd parent, int year) {}

  /** A feral herd's year is over, and it has not split yet. */
  default void grazed(Herd herd, int calves, int peak, int died) {}
}
