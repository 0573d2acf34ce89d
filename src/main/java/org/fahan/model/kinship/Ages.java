package org.fahan.model.kinship;

/** The simulation counts in months, and nobody reaches the age of 120. */
public final class Ages {
  public static final int YEAR = 12;
  public static final int MOST_YEARS = 120;
  public static final int MOST_MONTHS = MOST_YEARS * YEAR;

  private Ages() {}
}
