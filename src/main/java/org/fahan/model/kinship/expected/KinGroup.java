package org.fahan.model.kinship.expected;

import java.util.Arrays;
import java.util.List;

/** The kinds of {@link Kin} with older and younger together, from the eldest generation down. */
public enum KinGroup {
  GREAT_GRANDMOTHER(3, 3),
  GRANDMOTHER(2, 2),
  MOTHER(1, 1),
  AUNTS(1, 2),
  SISTERS(0, 1),
  COUSINS(0, 2),
  NIECES(-1, 1),
  DAUGHTERS(-1, 0),
  GRANDDAUGHTERS(-2, 0),
  GREAT_GRANDDAUGHTERS(-3, 0);

  private final int generation;
  private final int ancestor;

  KinGroup(int generation, int ancestor) {
    this.generation = generation;
    this.ancestor = ancestor;
  }

  /** Generations above ego's. */
  public int generation() {
    return generation;
  }

  /** How many generations up ego's matriline one must go to find these kin. */
  int ancestor() {
    return ancestor;
  }

  public List<Kin> kinds() {
    return Arrays.stream(Kin.values()).filter(kin -> kin.group() == this).toList();
  }
}
