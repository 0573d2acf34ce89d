package org.fahan.model.lineage;

/** The three lines of descent, through which the age sets rotate. X is the Teeria. */
public enum Line {
  X,
  Y,
  Z;

  /** The line of an age set: sets 0, 3, 6 … are Teeria. */
  public static Line ofSet(int set) {
    return switch (Math.floorMod(set, 3)) {
      case 0 -> X;
      case 1 -> Y;
      default -> Z;
    };
  }

  public GenerationGroup earlyBorn() {
    return GenerationGroup.ALL.get(2 * ordinal());
  }

  public GenerationGroup lateBorn() {
    return GenerationGroup.ALL.get(2 * ordinal() + 1);
  }

  /** This line's last age set up to and including the given one. */
  public int latestSet(int set) {
    return set - Math.floorMod(set - ordinal(), 3);
  }
}
