package org.fahan.model.herds;

/** What a run is made of: households or, in the herds-only model, feral herds. */
sealed interface Unit permits Household, FeralHerd {
  /** Lives one year, and tells the run who is left. */
  void liveYear(Run run);

  int cattle();

  int people();

  default boolean isPoor(double povertyLine) {
    return cattle() < povertyLine * people();
  }
}
