package org.fahan.model.kinship;

/**
 * Who looks for a spouse, and whom they prefer.
 *
 * @param husbands the search for a further wife; a chance of 0 is monogamy
 * @param preferredGap the husband's age less the wife's, in months
 * @param divorce the chance that a marriage ends in divorce within a year
 */
public record MarriageRules(
    Search women, Search men, Search husbands, int preferredGap, double divorce) {
  public static final int LEAST_GAP = -5 * Ages.YEAR;
  public static final int GREATEST_GAP = 40 * Ages.YEAR;

  /** A gap short of the preferred one counts this many times as much as one beyond it. */
  public static final int SLOPE_RATIO = 2;

  /** The monthly chance of starting to look, from one age in years to just before another. */
  public record Search(double chance, int fromAge, int toAge) {
    public double chanceAt(int age) {
      return age >= fromAge && age < toAge ? chance : 0;
    }
  }

  /** With the ages at which women, men and husbands look for a spouse. */
  public static MarriageRules of(
      double women, double men, double husbands, double gapInYears, double divorce) {
    return new MarriageRules(
        new Search(women, 14, 50),
        new Search(men, 18, 70),
        new Search(husbands, 25, 70),
        (int) Math.round(gapInYears * Ages.YEAR),
        divorce);
  }

  public double monthlyDivorceHazard() {
    return -StrictMath.log1p(-divorce) / Ages.YEAR;
  }
}
