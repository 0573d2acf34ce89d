package org.fahan.model.agesets;

/** Sepaade delays the marriages of periods {@code start} to {@code end - 1}. */
public record Custom(int start, int end) {
  public static final int NEVER = Integer.MAX_VALUE;

  /** From 1825 on, as in the paper's simulations. */
  public static final Custom PERMANENT = new Custom(Chronicle.SEPAADE_BEGAN, NEVER);

  public boolean holdsIn(int period) {
    return start <= period && period < end;
  }

  public boolean ends() {
    return end != NEVER;
  }
}
