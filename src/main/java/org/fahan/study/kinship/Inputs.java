package org.fahan.study.kinship;

import java.util.Arrays;
import java.util.List;
import org.fahan.files.TextFiles;
import org.fahan.files.demography.FertilityFile;
import org.fahan.files.demography.LifeTableFile;
import org.fahan.files.socsim.OmarFile;
import org.fahan.files.socsim.OpopFile;
import org.fahan.model.kinship.census.Counted;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.census.Sampling;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.study.FileParameter;
import org.fahan.study.Group;
import org.fahan.study.Provenance;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;

/** The parameters of the Kinship tab. */
final class Inputs {
  /** Whether husbands go on looking for wives. */
  enum Marriage {
    MONOGAMY,
    POLYGYNY
  }

  private static final String NOT_IN_PAPER = "The paper gives no value.";

  static final FileParameter<OpopFile> POPULATION =
      new FileParameter<>(
          Description.of(
              "population",
              "SOCSIM population",
              "An .opop file whose kin are counted instead of simulating."),
          TextFiles.MOST_MEGABYTES,
          OpopFile::read);
  static final FileParameter<OmarFile> UNIONS =
      new FileParameter<>(
          Description.of(
                  "unions",
                  "SOCSIM unions",
                  "The .omar file of that population, for its polygyny and wives' fertility.")
              .onlyWhen(settings -> settings.isSet(POPULATION)),
          TextFiles.MOST_MEGABYTES,
          OmarFile::read);
  static final FileParameter<LifeTableFile> LIFE_TABLE =
      new FileParameter<>(
          simulated(
              "lifeTable",
              "Life table",
              "Columns of age and qx, mx or lx, for one sex or both. It keeps its own life"
                  + " expectancy."),
          LifeTableFile.MOST_MEGABYTES,
          LifeTableFile::read);
  static final FileParameter<FertilityFile> FERTILITY_TABLE =
      new FileParameter<>(
          simulated(
              "fertilityTable",
              "Fertility table",
              "Columns of age and births a year, per woman or per thousand."),
          FertilityFile.MOST_MEGABYTES,
          FertilityFile::read);

  static final Choice<Indepth> PATTERN =
      new Choice<>(
          modelled(
                  "pattern",
                  "Pattern of deaths",
                  "How deaths are spread over the ages. Pattern 1 has the many child deaths of"
                      + " malaria.")
              .from(Provenance.LITERATURE, "INDEPTH model life tables, Clark (2001)"),
          Arrays.stream(Indepth.values())
              .map(each -> new Choice.Option<>(Integer.toString(each.number()), each.title(), each))
              .toList(),
          Indepth.ONE);
  static final Quantity E0 =
      Quantity.real(
          modelled(
                  "e0",
                  "Life expectancy",
                  "The mean length of life of both sexes, before any extra deaths among boys.")
              .symbol("e_{0}")
              .unit("years")
              .from(Provenance.ASSUMED, NOT_IN_PAPER),
          25,
          75,
          1,
          45);
  static final Quantity E0_WOMEN =
      Quantity.following(
          modelled(
                  "e0Women",
                  "Women's life expectancy",
                  "It follows the life expectancy of both sexes until you set it.")
              .unit("years"),
          E0);
  static final Quantity E0_MEN =
      Quantity.following(
          modelled(
                  "e0Men",
                  "Men's life expectancy",
                  "It follows the life expectancy of both sexes until you set it.")
              .unit("years"),
          E0);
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

  static final Choice<Schedule> FERTILITY =
      Choice.of(
          Description.of(
                  "fertility",
                  "Fertility by age",
                  "Women's births at each age. The Gambian and Gwembe schedules stand in for curves"
                      + " that the paper does not print.")
              .from(
                  Provenance.LITERATURE,
                  "Hill and Hurtado (1996); Ratcliffe et al. (2000) and the UN; Clark (2001)")
              .onlyWhen(settings -> simulates(settings) && !settings.isSet(FERTILITY_TABLE)),
          Schedule.ACHE,
          Schedule::title);
  static final Choice<Boolean> STANDARDISE =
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
                  .onlyWhen(settings -> simulates(settings) && settings.get(STANDARDISE)),
              -1,
              1.5,
              0.1,
              0)
          .typedRange(-3, 4);
  static final Quantity SMOOTHING =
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
  static final Quantity BOYS =
      Quantity.real(
          simulated("shareBoys", "Share of boys at birth", "The chance that a newborn is a boy.")
              .from(Provenance.LITERATURE, "SOCSIM's default"),
          0.4,
          0.6,
          0.0001,
          0.5112);

  static final Choice<Marriage> MARRIAGE =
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
                          simulates(settings) && settings.get(MARRIAGE) == Marriage.POLYGYNY),
              0,
              0.1,
              0.001,
              0.03)
          .typedRange(0, 0.5);
  static final Quantity AGE_GAP =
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
          Look::name);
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
  static final Quantity EGOS =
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
          Group.of("Deaths", PATTERN, E0, BOYS_DEATHS),
          Group.of("Marriage", MARRIAGE, POLYGYNY_RATE, AGE_GAP),
          Group.of("Births", FERTILITY, STANDARDISE, GROWTH),
          Group.of("Counting kin", COUSINS, COUNT),
          Group.advanced(
              "More on deaths and births", E0_WOMEN, E0_MEN, SMOOTHING, SPACING, UNEQUAL, BOYS),
          Group.advanced("More on marriage", WOMEN_RATE, MEN_RATE, DIVORCE),
          Group.advanced("Size of the simulation", FOUNDERS, YEARS, RUNS, EGOS),
          Group.advanced("Your own data", LIFE_TABLE, FERTILITY_TABLE, POPULATION, UNIONS));

  private Inputs() {}

  static boolean simulates(Settings settings) {
    return !settings.isSet(POPULATION);
  }

  static Sampling sampling(Settings settings) {
    int egos = simulates(settings) || settings.isSet(EGOS) ? settings.count(EGOS) : Sampling.ALL;
    return new Sampling(egos, settings.get(COUSINS), settings.get(COUNT));
  }

  private static Description simulated(String id, String name, String help) {
    return Description.of(id, name, help).onlyWhen(Inputs::simulates);
  }

  private static Description modelled(String id, String name, String help) {
    return Description.of(id, name, help)
        .onlyWhen(settings -> simulates(settings) && !settings.isSet(LIFE_TABLE));
  }

  private static Description search(String id, String name, String who) {
    return simulated(id, name, "The monthly chance that " + who + " starts to look for a spouse.")
        .unit("a month")
        .from(Provenance.ASSUMED, NOT_IN_PAPER + " In the Gambian presets it is fitted.");
  }
}
