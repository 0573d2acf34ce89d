package org.fahan.model.lineage;

/** Names one component of {@link Rates}. */
public enum Rate {
  P_X,
  P_Y,
  P_Z,
  Q_X,
  Q_Y,
  Q_Z,
  NY1,
  NY2,
  NO
}
