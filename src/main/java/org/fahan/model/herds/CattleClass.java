package org.fahan.model.herds;

/** The paper's sex and age classes, in the order of its Table 2. */
public enum CattleClass {
  FEMALE_CALF(true, 0, 1),
  MALE_CALF(false, 0, 1),
  HEIFER(true, 2, 3),
  BULLOCK(false, 2, 3),
  COW(true, 4, 11),
  BULL(false, 4, 10),
  OLD_COW(true, 12, 14);

  /** A herd is a row of cohorts: females aged 0 to 14, then males aged 0 to 10. */
  static final int COHORTS = 26;

  private static final int FEMALE_COHORTS = 15;

  /** The cohorts of the class's youngest and oldest animals. */
  final int youngest;

  final int oldest;

  CattleClass(boolean female, int fromAge, int toAge) {
    youngest = fromAge + (female ? 0 : FEMALE_COHORTS);
    oldest = toAge + (female ? 0 : FEMALE_COHORTS);
  }
}
