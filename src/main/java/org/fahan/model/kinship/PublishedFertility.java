package org.fahan.model.kinship;

import org.fahan.text.Internal;

/** Published schedules of women's fertility, in births per person-year. */
@Internal
public enum PublishedFertility {
  /** Hill and Hurtado (1996), the forest period. */
  ACHE("Aché", Fertility.byFiveYears(10, .008, .151, .275, .298, .318, .279, .219, .069)),
  /** The shape of World Population Prospects 2019 for 1990–95, at the level of Ratcliffe et al. */
  GAMBIA(
      "Gambian (stand-in)",
      withTotal(6.8, Fertility.byFiveYears(15, .152, .270, .285, .240, .156, .073, .033))),
  /** Clark (2001), Tables 38–39, 1962–66. */
  GWEMBE(
      "Gwembe (stand-in)",
      Fertility.byFiveYears(10, .009, .196, .302, .283, .253, .152, .078, .040));

  /** From the same tables. It stands in for the Aché and Gambian men's, which we do not have. */
  public static final Fertility GWEMBE_MEN =
      Fertility.byFiveYears(
          15, .010, .190, .302, .345, .366, .451, .340, .103, .188, .105, .095, .042);

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // Fertility copies its arrays, in and out.
  private final Fertility women;

  PublishedFertility(String title, Fertility women) {
    this.title = title;
    this.women = women;
  }

  public String title() {
    return title;
  }

  public Fertility women() {
    return women;
  }

  private static Fertility withTotal(double total, Fertility shape) {
    return shape.times(total / shape.total());
  }
}
