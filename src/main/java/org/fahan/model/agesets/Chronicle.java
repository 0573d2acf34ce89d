package org.fahan.model.agesets;

import java.util.List;
import java.util.Optional;

/** The calendar and the names of the age sets, from Table 1 of Kang and Engineer (2006). */
public final class Chronicle {
  public static final int YEARS_A_PERIOD = 14;
  public static final int SEPAADE_BEGAN = 5;
  public static final int ABOLITION_BLOCKED_YEAR = 1966;
  public static final int ABOLITION_YEAR = 1998;

  private static final int YEAR_OF_PERIOD_0 = 1755;
  private static final int YEARS_AS_WARRIORS = 11;
  private static final int FIRST_NAMED_SET = 5;
  private static final List<String> NAMES =
      List.of(
          "Irbaandf",
          "Ilkibugu",
          "Libaale",
          "D'bgudo",
          "Dismaala",
          "Irbaangudo",
          "D'fgudo",
          "Irbaalis",
          "Libaale",
          "Irband'if",
          "D'fgudo",
          "Irbaangudo");

  private Chronicle() {}

  /** The year in which a period opens, with the initiation of the set of that number. */
  public static int opening(int period) {
    return YEAR_OF_PERIOD_0 + YEARS_A_PERIOD * period;
  }

  public static int weddingYear(int set) {
    return opening(set) + YEARS_AS_WARRIORS;
  }

  public static int periodOf(double year) {
    return (int) Math.floor((year - YEAR_OF_PERIOD_0) / YEARS_A_PERIOD);
  }

  /** The first set to marry in this year or after it. */
  public static int nextToMarry(double year) {
    return (int) Math.ceil((year - weddingYear(0)) / YEARS_A_PERIOD);
  }

  /**
   * The year in which a custom ends that spares this set. The real one ended five years into its
   * period.
   */
  public static int endYear(int firstFreeSet) {
    return firstFreeSet == periodOf(ABOLITION_YEAR) ? ABOLITION_YEAR : opening(firstFreeSet);
  }

  /** Known for sets 5 to 16. */
  public static Optional<String> name(int set) {
    int index = set - FIRST_NAMED_SET;
    return index >= 0 && index < NAMES.size() ? Optional.of(NAMES.get(index)) : Optional.empty();
  }
}
