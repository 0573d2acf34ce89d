package org.fahan.model.herds;

/** The paper's three classes of household, by the size of the herd. */
public enum Wealth {
  POOR,
  MIDDLING,
  RICH;

  public static Wealth of(int herd) {
    return herd <= 50 ? POOR : herd <= 100 ? MIDDLING : RICH;
  }
}
