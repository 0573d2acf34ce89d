package org.fahan.study;

/**
 * Where a parameter's default comes from. Values that are not observed are marked on their control.
 */
public enum Provenance {
  SETTING("", false),
  PAPER("paper", false),
  LITERATURE("literature", false),
  DERIVED("derived", false),
  FITTED("fitted", true),
  ASSUMED("assumed", true),
  STAND_IN("stand-in", true),
  EXTENSION("our extension", true);

  private final String word;
  private final boolean marked;

  Provenance(String word, boolean marked) {
    this.word = word;
    this.marked = marked;
  }

  public String word() {
    return word;
  }

  public boolean marked() {
    return marked;
  }
}
