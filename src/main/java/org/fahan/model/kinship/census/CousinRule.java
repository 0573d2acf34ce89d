package org.fahan.model.kinship.census;

/** Which first cousins count, from the narrowest rule to the widest; each includes those before. */
public enum CousinRule {
  /**
   * Children of the father's brothers by the same father, or mother's sisters by the same mother.
   */
  LINEAL,
  /** Children of the father's brothers, or of the mother's sisters, half or full. */
  PARALLEL,
  /** Children of any sibling of the father, or of the mother. */
  SIDE;

  public boolean includes(CousinRule narrower) {
    return compareTo(narrower) >= 0;
  }
}
