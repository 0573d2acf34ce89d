package org.fahan.study.kinship;

import java.util.List;
import java.util.stream.Stream;
import org.fahan.model.kinship.census.Counted;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.study.Group;
import org.fahan.study.Provenance;
import org.fahan.study.Quantity;
import org.fahan.study.vital.PopulationFiles;
import org.fahan.study.vital.VitalTables;
import org.fahan.text.Internal;

/** The parameters of the Kinship tab. */
@Internal
public final class KinshipParameters {
  /** Whether husbands go on looking for wives. */
  public enum Marriage {
    MONOGAMY,
    POLYGYNY
  }

  private static final String NOT_IN_PAPER = "The paper gives no value.";

  static final Quantity BOYS_DEATHS =
      Quantity.real(
          simulated(
                  "boysDeaths",
                  "Boys' extra deaths",
                  "Raises boys' death rates below 15, and so lowers men's life expectancy. 100%"
                      + " doubles them.")
              .unit("%")
              .from(Provenance.EXTENSION, "The mechanism that the paper proposes, as a slider."),
          0,
          300,
          10,
          0);

  public static final Choice<Boolean> STANDARDISE =
      Choice.toggle(
          simulated(
              "standardise",
              "Standardise fertility",
              "Scales fertility to give the growth below. When off, wives bear children at the"
                  + " published rates."),
          true);
  static final Quantity GROWTH =
      Quantity.real(
              Description.of(
                      "growth",
                      "Growth",
                      "The growth that standardised fertility gives. The paper holds it at zero, as"
                          + " growth brings more kin of every kind.")
                  .unit("% a year")
                  .onlyWhen(
                      settings -> PopulationFiles.simulates(settings) && settings.get(STANDARDISE)),
              -1,
              1.5,
              0.1,
              0)
          .typedRange(-3, 4);
  public static final Quantity SMOOTHING =
      Quantity.real(
          simulated(
              "smoothing",
              "Smoothing of fertility",
              "0 keeps the published age groups. The paper smooths with a spline at 0.4."),
          0,
          1,
          0.05,
          0);
  static final Quantity SPACING =
      Quantity.whole(
              simulated(
                      "birthSpacing",
                      "Birth spacing",
                      "The least time between births. Wives' chances are raised to make up for it,"
                          + " so their mean fertility stays the same.")
                  .unit("months")
                  .from(Provenance.LITERATURE, "SOCSIM's default"),
              9,
              36,
              1,
              9)
          .typedRange(1, 60);
  static final Choice<Boolean> UNEQUAL =
      Choice.toggle(
          simulated(
              "unequalFertility",
              "Unequal fertility",
              "Gives each woman a lifelong multiplier from 0 to 2.4, as SOCSIM does."),
          true);

  public static final Choice<Marriage> MARRIAGE =
      Choice.of(
          simulated(
              "marriage", "Marriage", "Under polygyny, husbands go on looking for further wives."),
          Marriage.MONOGAMY,
          each -> each == Marriage.MONOGAMY ? "Monogamy" : "Polygyny");
  static final Quantity POLYGYNY_RATE =
      Quantity.real(
              search("polygynyRate", "Polygyny rate", "a husband of 25 to 69")
                  .onlyWhen(
                      settings ->
                          PopulationFiles.simulates(settings)
                              && settings.get(MARRIAGE) == Marriage.POLYGYNY),
              0,
              0.1,
              0.001,
              0.03)
          .typedRange(0, 0.5);
  public static final Quantity AGE_GAP =
      Quantity.real(
              simulated(
                      "ageGap",
                      "Preferred age gap",
                      "How much older than his wife a husband ideally is. Any gap from −5 to 40"
                          + " years is allowed.")
                  .unit("years")
                  .from(Provenance.ASSUMED, NOT_IN_PAPER),
              0,
              25,
              1,
              5)
          .typedRange(-5, 40);
  static final Quantity WOMEN_RATE =
      Quantity.real(
              search("womenRate", "Women marrying", "an unmarried woman of 14 to 49"),
              0.005,
              0.1,
              0.001,
              0.04)
          .typedRange(0, 0.5);
  static final Quantity MEN_RATE =
      Quantity.real(
              search("menRate", "Men marrying", "an unmarried man of 18 to 69"),
              0.002,
              0.1,
              0.001,
              0.02)
          .typedRange(0, 0.5);
  static final Quantity DIVORCE =
      Quantity.real(
          simulated(
                  "divorce", "Divorce", "The chance that a marriage ends in divorce within a year.")
              .unit("a year")
              .from(Provenance.ASSUMED, NOT_IN_PAPER),
          0,
          0.2,
          0.005,
          0);

  static final Choice<CousinRule> COUSINS =
      Choice.of(
          Description.of(
                  "cousins",
                  "Who is a cousin",
                  "Lineal: in ego's own patriline or matriline. Parallel: children of a father's"
                      + " brothers or a mother's sisters. Whole side: of any uncle or aunt.")
              .from(Provenance.ASSUMED, "The paper does not say."),
          CousinRule.LINEAL,
          KinshipStyle::name);
  static final Choice<Counted> COUNT =
      Choice.of(
          Description.of(
              "count", "Kin counted", "Only those alive at the end, or all who were ever born."),
          Counted.LIVING,
          each -> each == Counted.LIVING ? "Living" : "Ever born");

  static final Quantity FOUNDERS =
      Quantity.whole(
              simulated(
                      "founders",
                      "Founders",
                      "The unmarried, unrelated people of all ages with whom a run starts.")
                  .from(Provenance.ASSUMED, NOT_IN_PAPER),
              100,
              10_000,
              100,
              2500)
          .typedRange(100, 1_000_000);
  static final Quantity YEARS =
      Quantity.whole(
              simulated(
                      "years",
                      "Years",
                      "The length of a run. Egos need four known grandparents, which takes about 50"
                          + " years.")
                  .from(Provenance.ASSUMED, NOT_IN_PAPER),
              50,
              500,
              10,
              200)
          .typedRange(1, 5000);
  static final Quantity RUNS =
      Quantity.whole(
              simulated("runs", "Runs", "Independent populations. More runs narrow the intervals.")
                  .from(Provenance.PAPER, "Section 3"),
              1,
              200,
              1,
              40)
          .typedRange(1, 1_000_000);

  /** It follows the paper's 50 until it is set, so that a file can default to all of its egos. */
  public static final Quantity EGOS =
      Quantity.following(
          Description.of(
                  "egos",
                  "Egos in each run",
                  "The people whose kin are counted, or 'all'. Of a SOCSIM population all are"
                      + " counted, until you set this.")
              .from(Provenance.PAPER, "Section 3"),
          Quantity.whole(Description.of("sample", "The paper's sample", ""), 10, 1000, 10, 50)
              .typedRange(1, 1_000_000)
              .orWord("all"));

  static final List<Group> GROUPS =
      List.of(
          Group.of("Deaths", VitalTables.PATTERN, VitalTables.E0, BOYS_DEATHS),
          Group.of("Marriage", MARRIAGE, POLYGYNY_RATE, AGE_GAP),
          Group.of("Births", VitalTables.FERTILITY, STANDARDISE, GROWTH),
          Group.of("Counting kin", COUSINS, COUNT),
          Group.advanced(
              "More on deaths and births",
              VitalTables.E0_WOMEN,
              VitalTables.E0_MEN,
              SMOOTHING,
              SPACING,
              UNEQUAL,
              VitalTables.BOYS),
          Group.advanced("More on marriage", WOMEN_RATE, MEN_RATE, DIVORCE),
          Group.advanced("Size of the simulation", FOUNDERS, YEARS, RUNS, EGOS),
          new Group(
              "Your own data",
              true,
              Stream.concat(
                      VitalTables.OWN_TABLES.stream(),
                      Stream.of(PopulationFiles.POPULATION, PopulationFiles.UNIONS))
                  .toList()));

  private KinshipParameters() {}

  private static Description simulated(String id, String name, String help) {
    return Description.of(id, name, help).onlyWhen(PopulationFiles::simulates);
  }

  private static Description search(String id, String name, String who) {
    return simulated(id, name, "The monthly chance that " + who + " starts to look for a spouse.")
        .unit("a month")
        .from(Provenance.ASSUMED, NOT_IN_PAPER + " In the Gambian presets it is fitted.");
  }
}
