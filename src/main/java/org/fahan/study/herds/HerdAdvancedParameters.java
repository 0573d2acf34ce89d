package org.fahan.study.herds;

import static org.fahan.study.Provenance.ASSUMED;
import static org.fahan.study.Provenance.DERIVED;
import static org.fahan.study.Provenance.FITTED;
import static org.fahan.study.Provenance.LITERATURE;
import static org.fahan.study.Provenance.PAPER;
import static org.fahan.study.herds.ParameterDescriptions.FIT;
import static org.fahan.study.herds.ParameterDescriptions.GUESS;
import static org.fahan.study.herds.ParameterDescriptions.MORITZ;
import static org.fahan.study.herds.ParameterDescriptions.YEARLY;
import static org.fahan.study.herds.ParameterDescriptions.coupled;
import static org.fahan.study.herds.ParameterDescriptions.ofCattle;
import static org.fahan.study.herds.ParameterDescriptions.ofPeople;

import java.util.List;
import java.util.Locale;
import org.fahan.model.herds.Rules.Variant;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.study.Group;
import org.fahan.study.Provenance;
import org.fahan.study.Quantity;
import org.fahan.text.Internal;

/** The folded groups of the side panel: single rates, ages and weights. */
@Internal
public final class HerdAdvancedParameters {
  private static final String WILSON =
      "Wilson, Tropical Agriculture 66(1), on Fulani cattle in Mali";

  public static final Quantity CALF_MORTALITY =
      cattleDeaths("calfMortality", "Calves", "ages 0 and 1", 0.05, 0.35, 0.005, 0.18);
  static final Quantity YOUNG_MORTALITY =
      cattleDeaths(
          "youngMortality", "Heifers and bullocks", "ages 2 and 3", 0.02, 0.15, 0.001, 0.085);
  static final Quantity COW_MORTALITY =
      cattleDeaths("cowMortality", "Cows", "ages 4 to 11", 0.02, 0.12, 0.001, 0.045);
  static final Quantity BULL_MORTALITY =
      cattleDeaths("bullMortality", "Bulls", "ages 4 to 10", 0.01, 0.15, 0.001, 0.04);
  static final Quantity OLD_COW_MORTALITY =
      cattleDeaths("oldCowMortality", "Old cows", "ages 12 to 14", 0.1, 1, 0.01, 0.7);

  static final Quantity MILK_ENERGY =
      Quantity.real(
          coupled("milkEnergy", "Energy in milk", "The food value of a litre.")
              .unit("kcal")
              .from(LITERATURE, "FAO, Milk and Dairy Products in Human Nutrition"),
          550,
          850,
          10,
          620);
  static final Quantity CALF_WEIGHT = weight("calfWeight", "Calf", LITERATURE, 40, 120, 80);
  static final Quantity HEIFER_WEIGHT = weight("heiferWeight", "Heifer", ASSUMED, 100, 250, 150);
  static final Quantity BULLOCK_WEIGHT = weight("bullockWeight", "Bullock", ASSUMED, 100, 250, 170);
  static final Quantity COW_WEIGHT = weight("cowWeight", "Cow", LITERATURE, 180, 320, 220);
  static final Quantity BULL_WEIGHT = weight("bullWeight", "Bull", ASSUMED, 220, 450, 300);

  public static final Quantity BIRTH_GAP =
      age(
          "birthGap",
          "Gap between births",
          "The least time from one child to the next.",
          PAPER,
          1,
          5,
          3);
  static final Quantity LAST_FERTILE_AGE =
      age(
          "lastFertileAge",
          "Last fertile age",
          "An older wife has no more children.",
          ASSUMED,
          35,
          50,
          45);
  static final Quantity SON_MARRIAGE =
      Quantity.real(
          ofPeople(
                  "sonMarriage",
                  "Men's chance of marrying",
                  "For a man of marriageable age without a wife.")
              .unit(YEARLY)
              .from(FITTED, FIT),
          0.05,
          1,
          0.01,
          0.18);
  static final Quantity FIRST_MARRIAGE_AGE =
      age(
          "firstMarriageAge",
          "Men marry from",
          "A younger man marries only when he inherits.",
          FITTED,
          15,
          30,
          24);
  static final Quantity LAST_MARRIAGE_AGE =
      age(
          "lastMarriageAge",
          "Men marry until",
          "An older man marries only when he inherits.",
          ASSUMED,
          30,
          90,
          60);
  public static final Choice<Boolean> REMARRIAGE =
      Choice.toggle(
          ofPeople("remarriage", "Widowers marry again", "With the same chance as other men.")
              .from(ASSUMED, GUESS),
          true);
  static final Quantity BRIDE_AGE =
      age("brideAge", "Age of brides", "Brides come from outside the model.", FITTED, 15, 25, 17);
  static final Quantity DAUGHTER_MARRIAGE =
      Quantity.real(
          ofPeople(
                  "daughterMarriage",
                  "Daughters' chance of marrying",
                  "A daughter who marries leaves the model.")
              .unit(YEARLY)
              .from(DERIVED, "so that daughters marry at the age of brides, on average"),
          0.1,
          1,
          0.01,
          0.33);
  static final Quantity DAUGHTER_AGE =
      age(
          "daughterAge",
          "Daughters marry from",
          "The first age at which a daughter may marry.",
          ASSUMED,
          14,
          25,
          15);

  static final Quantity INFANT_MORTALITY =
      humanDeaths(
          "infantMortality",
          "Infants",
          "The chance of dying in the year of birth.",
          FITTED,
          0.03,
          0.25,
          0.13);
  static final Quantity CHILD_MORTALITY =
      humanDeaths(
          "childMortality",
          "Ages 1 to 4",
          "A small child's chance of dying.",
          FITTED,
          0.005,
          0.08,
          0.04);
  static final Quantity YOUTH_MORTALITY =
      humanDeaths(
          "youthMortality",
          "Ages 5 to 14",
          "An older child's chance of dying.",
          ASSUMED,
          0,
          0.03,
          0.01);
  static final Quantity ADULT_MORTALITY =
      humanDeaths(
          "adultMortality",
          "Adults, at any age",
          "The part of an adult's chance of dying that does not rise with age.",
          FITTED,
          0,
          0.03,
          0.009);
  static final Quantity OLD_AGE_MORTALITY =
      humanDeaths(
          "oldAgeMortality",
          "Old age, at 60",
          "The part that rises by 8% with each year of age. Nobody outlives 90.",
          FITTED,
          0.01,
          0.1,
          0.035);

  static final Quantity FEMALE_SHARE =
      Quantity.real(
          ofCattle("femaleShare", "Females in the first herd", "Their share of the starting herd.")
              .from(FITTED, FIT),
          0.5,
          0.8,
          0.01,
          0.7);
  static final Quantity HUSBAND_AGE =
      age("husbandAge", "First husband's age", "His age when the run starts.", ASSUMED, 18, 45, 25);
  static final Quantity WIFE_AGE =
      age("wifeAge", "First wife's age", "Her age when the run starts.", ASSUMED, 15, 35, 20);

  static final Quantity SPLIT_ABOVE =
      Quantity.whole(
          feral(
                  "splitAbove",
                  "May split above",
                  "A larger feral herd has a chance of splitting in two.")
              .unit("head")
              .from(PAPER, MORITZ),
          20,
          80,
          1,
          40);
  static final Quantity SPLIT_ALWAYS =
      Quantity.whole(
          feral("splitAlways", "Always splits from", "A feral herd of this size splits in two.")
              .unit("head")
              .from(PAPER, MORITZ),
          40,
          200,
          1,
          80);
  static final Quantity SPLIT =
      Quantity.real(
          feral("split", "Chance of splitting", "For a feral herd between the two sizes.")
              .unit(YEARLY)
              .from(FITTED, FIT),
          0,
          0.3,
          0.005,
          0.015);

  static final List<Group> GROUPS =
      List.of(
          Group.advanced(
              "Deaths of cattle",
              CALF_MORTALITY,
              YOUNG_MORTALITY,
              COW_MORTALITY,
              BULL_MORTALITY,
              OLD_COW_MORTALITY),
          Group.advanced(
              "Food values",
              MILK_ENERGY,
              CALF_WEIGHT,
              HEIFER_WEIGHT,
              BULLOCK_WEIGHT,
              COW_WEIGHT,
              BULL_WEIGHT),
          Group.advanced(
              "Marriage and births",
              SON_MARRIAGE,
              FIRST_MARRIAGE_AGE,
              LAST_MARRIAGE_AGE,
              REMARRIAGE,
              BRIDE_AGE,
              DAUGHTER_MARRIAGE,
              DAUGHTER_AGE,
              BIRTH_GAP,
              LAST_FERTILE_AGE),
          Group.advanced(
              "Deaths of people",
              INFANT_MORTALITY,
              CHILD_MORTALITY,
              YOUTH_MORTALITY,
              ADULT_MORTALITY,
              OLD_AGE_MORTALITY),
          Group.advanced("The first household", FEMALE_SHARE, HUSBAND_AGE, WIFE_AGE),
          Group.advanced("Feral herds", SPLIT_ABOVE, SPLIT_ALWAYS, SPLIT));

  private HerdAdvancedParameters() {}

  private static Description feral(String id, String name, String help) {
    return Description.of(id, name, help)
        .onlyWhen(settings -> settings.get(HerdParameters.VARIANT) == Variant.HERDS_ONLY);
  }

  private static Quantity cattleDeaths(
      String id, String name, String ages, double min, double max, double step, double value) {
    return Quantity.real(
        ofCattle(
                id,
                "Deaths: " + name.toLowerCase(Locale.ROOT),
                "The chance of dying at " + ages + ".")
            .unit(YEARLY)
            .from(FITTED, FIT),
        min,
        max,
        step,
        value);
  }

  private static Quantity humanDeaths(
      String id, String name, String help, Provenance kind, double min, double max, double value) {
    return Quantity.real(
        ofPeople(id, "Deaths: " + name.toLowerCase(Locale.ROOT), help)
            .unit(YEARLY)
            .from(kind, source(kind)),
        min,
        max,
        0.001,
        value);
  }

  private static Quantity weight(
      String id, String name, Provenance kind, int min, int max, int value) {
    return Quantity.real(
        coupled(id, name + "'s weight", "Live weight, which sets its price.")
            .unit("kg")
            .from(kind, kind == LITERATURE ? WILSON : GUESS),
        min,
        max,
        5,
        value);
  }

  private static Quantity age(
      String id, String name, String help, Provenance kind, int min, int max, int value) {
    return Quantity.whole(
        ofPeople(id, name, help).unit("years").from(kind, source(kind)), min, max, 1, value);
  }

  private static String source(Provenance kind) {
    return kind == PAPER ? MORITZ : kind == FITTED ? FIT : GUESS;
  }
}
