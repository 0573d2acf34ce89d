package org.fahan.study.herds;

import static org.fahan.study.Provenance.ASSUMED;
import static org.fahan.study.Provenance.EXTENSION;
import static org.fahan.study.Provenance.FITTED;
import static org.fahan.study.Provenance.PAPER;
import static org.fahan.study.herds.ParameterDescriptions.FIT;
import static org.fahan.study.herds.ParameterDescriptions.GUESS;
import static org.fahan.study.herds.ParameterDescriptions.MORITZ;
import static org.fahan.study.herds.ParameterDescriptions.YEARLY;
import static org.fahan.study.herds.ParameterDescriptions.coupled;
import static org.fahan.study.herds.ParameterDescriptions.ofCattle;
import static org.fahan.study.herds.ParameterDescriptions.ofPeople;

import java.util.List;
import java.util.stream.Stream;
import org.fahan.model.herds.Rules.Inheritance;
import org.fahan.model.herds.Rules.Payment;
import org.fahan.model.herds.Rules.Variant;
import org.fahan.model.herds.Rules.Wage;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.study.Group;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.text.Internal;

/** The side panel: the paper's nine sensitivity parameters, the runs and our extensions first. */
@Internal
public final class HerdParameters {
  private static final String OURS = "not in the paper";

  public static final Choice<Variant> VARIANT =
      Choice.of(
          Description.of("variant", "Model", "Families that live off herds, or either on its own."),
          Variant.COUPLED,
          variant ->
              switch (variant) {
                case COUPLED -> "Coupled";
                case HOUSEHOLDS_ONLY -> "Households only";
                case HERDS_ONLY -> "Herds only";
              });
  public static final Quantity RUNS =
      Quantity.whole(
              Description.of(
                  "runs", "Runs", "How many histories to simulate, each from one household."),
              10,
              2000,
              10,
              300)
          .typedRange(1, 200_000);
  public static final Quantity YEARS =
      Quantity.whole(
              Description.of("years", "Years", "How long each history lasts."), 50, 1000, 10, 250)
          .typedRange(1, 5000);

  public static final Quantity CALVING =
      Quantity.real(
          ofCattle("calving", "Cattle fertility", "A cow's chance of calving.")
              .unit(YEARLY)
              .from(FITTED, FIT),
          0.4,
          0.8,
          0.005,
          0.6);
  public static final Quantity CATTLE_MORTALITY =
      Quantity.real(
          ofCattle(
                  "cattleMortality",
                  "Cattle mortality",
                  "Multiplies the chance of dying of cattle of all ages.")
              .unit("× usual")
              .from(FITTED, "the rates are " + FIT),
          0.5,
          1.5,
          0.01,
          1);
  static final Quantity STARTING_HERD =
      Quantity.whole(
          ofCattle("startingHerd", "Starting herd", "The first household's cattle.")
              .unit("head")
              .from(PAPER, MORITZ),
          10,
          300,
          5,
          50);
  static final Quantity MILK_PER_COW =
      Quantity.real(
          coupled(
                  "milkPerCow",
                  "Milk per cow",
                  "Milk for people from a cow that calved, averaged over the year.")
              .unit("L a day")
              .from(FITTED, FIT),
          0.2,
          2,
          0.02,
          0.6);
  static final Quantity BIRTH =
      Quantity.real(
          ofPeople(
                  "birth",
                  "Human fertility",
                  "A wife's chance of a child, once the gap since her last has passed.")
              .unit(YEARLY)
              .from(FITTED, FIT),
          0.2,
          1,
          0.01,
          0.55);
  static final Quantity HUMAN_MORTALITY =
      Quantity.real(
          ofPeople(
                  "humanMortality",
                  "Human mortality",
                  "Multiplies the chance of dying of people of all ages.")
              .unit("× usual")
              .from(FITTED, "the rates are " + FIT),
          0.5,
          1.5,
          0.01,
          1);
  static final Quantity NEED =
      Quantity.real(
          coupled("caloricNeed", "Caloric needs", "Multiplies the food that each person needs.")
              .unit("× usual")
              .from(ASSUMED, "times the table of UNHCR (1997) for light activity"),
          0.7,
          1.4,
          0.01,
          1);
  static final Quantity TERMS_OF_TRADE =
      Quantity.real(
          coupled(
                  "termsOfTrade",
                  "Terms of trade",
                  "Calories of grain bought with one calorie of animal.")
              .from(FITTED, FIT),
          1,
          15,
          0.1,
          5.4);
  static final Quantity LABOUR_COST =
      Quantity.real(
          coupled(
                  "labourCost",
                  "Labour cost",
                  "What a hired herder is paid, if the herd is large and no son can herd.")
              .unit("head a year")
              .from(PAPER, MORITZ),
          0,
          10,
          0.5,
          4);

  static final Choice<Inheritance> INHERITANCE =
      Choice.of(
          ofPeople(
                  "inheritance",
                  "Inheritance",
                  "Sons share equally, as in the paper, or the eldest takes all, as among the"
                      + " Rendille, and his brothers leave.")
              .from(EXTENSION, "primogeniture is " + OURS),
          Inheritance.EQUAL,
          rule -> rule == Inheritance.EQUAL ? "Equal shares" : "Primogeniture");
  static final Quantity DROUGHT_CHANCE =
      Quantity.real(
          ofCattle(
                  "droughtChance",
                  "Drought chance",
                  "A drought strikes all herds of a run in the same year.")
              .unit(YEARLY)
              .from(EXTENSION, OURS),
          0,
          0.3,
          0.005,
          0);
  static final Quantity DROUGHT_SEVERITY =
      Quantity.real(
          Description.of(
                  "droughtSeverity",
                  "Drought severity",
                  "Each animal's chance of dying in a drought, beyond the usual deaths.")
              .from(EXTENSION, OURS)
              .onlyWhen(HerdParameters::hasDroughts),
          0,
          0.8,
          0.01,
          0.2);
  static final Quantity LOAN_SIZE =
      Quantity.whole(
          coupled(
                  "loanSize",
                  "Loan size",
                  "Cows that a rich household lends to one below the poverty line.")
              .unit("cows")
              .from(EXTENSION, OURS),
          0,
          20,
          1,
          0);
  static final Quantity LOAN_YEARS =
      Quantity.whole(
          Description.of(
                  "loanYears",
                  "Length of a loan",
                  "The borrower keeps the milk and calves, and then returns as many cows.")
              .unit("years")
              .from(EXTENSION, OURS)
              .onlyWhen(HerdParameters::hasLoans),
          1,
          20,
          1,
          5);
  static final Quantity LENDER_HERD =
      Quantity.whole(
          Description.of(
                  "lenderHerd",
                  "Herd a lender keeps",
                  "A household lends only if this many animals remain.")
              .unit("head")
              .from(EXTENSION, OURS)
              .onlyWhen(HerdParameters::hasLoans),
          30,
          300,
          5,
          80);
  static final Quantity POVERTY_LINE =
      Quantity.real(
          coupled(
                  "povertyLine",
                  "Poverty line",
                  "A household with fewer cattle for each member is poor, and may borrow.")
              .unit("head each")
              .from(EXTENSION, OURS),
          1,
          20,
          0.5,
          8);

  public static final Choice<Wage> WAGE =
      Choice.of(
          coupled(
                  "wage",
                  "Wage",
                  "One herder however large the herd, as in the paper, or one for each full"
                      + " threshold of animals, which is our option.")
              .from(PAPER, MORITZ),
          Wage.FLAT,
          wage -> wage == Wage.FLAT ? "Flat" : "Scaled to the herd");
  static final Choice<Payment> PAYMENT =
      Choice.of(
          coupled(
                  "payment",
                  "Herders are paid in",
                  "Heifers are future cows, so paying in them slows a herd far more.")
              .from(ASSUMED, GUESS),
          Payment.HEIFERS,
          payment -> payment == Payment.HEIFERS ? "Heifers" : "Bulls");
  static final Quantity LABOUR_THRESHOLD =
      Quantity.whole(
          coupled(
                  "labourThreshold",
                  "Herd that needs a herder",
                  "A larger herd needs a son or a hired man.")
              .unit("head")
              .from(PAPER, MORITZ),
          50,
          300,
          5,
          100);
  public static final Quantity HEIR_AGE =
      Quantity.whole(
          ofPeople("heirAge", "Age to herd and inherit", "A younger son does neither.")
              .unit("years")
              .from(PAPER, MORITZ),
          5,
          20,
          1,
          10);

  static final List<Group> GROUPS =
      Stream.concat(
              Stream.of(
                  Group.of("Cattle", CALVING, CATTLE_MORTALITY, STARTING_HERD, MILK_PER_COW),
                  Group.of("People", BIRTH, HUMAN_MORTALITY, NEED),
                  Group.of("Market", TERMS_OF_TRADE, LABOUR_COST),
                  Group.of("Simulation", VARIANT, RUNS, YEARS),
                  Group.advanced(
                      "Our extensions",
                      HelpParameters.HERDERS,
                      HelpParameters.ADOPTION,
                      HelpParameters.LEAVERS,
                      HelpParameters.SET_UP_HERD,
                      INHERITANCE,
                      DROUGHT_CHANCE,
                      DROUGHT_SEVERITY,
                      LOAN_SIZE,
                      LOAN_YEARS,
                      LENDER_HERD,
                      POVERTY_LINE),
                  Group.advanced("Labour and heirs", WAGE, PAYMENT, LABOUR_THRESHOLD, HEIR_AGE)),
              HerdAdvancedParameters.GROUPS.stream())
          .toList();

  private HerdParameters() {}

  static boolean hasDroughts(Settings settings) {
    return settings.get(VARIANT).hasCattle() && settings.get(DROUGHT_CHANCE) > 0;
  }

  static boolean hasLoans(Settings settings) {
    return settings.get(VARIANT) == Variant.COUPLED && settings.get(LOAN_SIZE) > 0;
  }

  static Settings withoutExtensions(Settings settings) {
    return settings.without(
        INHERITANCE,
        DROUGHT_CHANCE,
        LOAN_SIZE,
        HelpParameters.HERDERS,
        HelpParameters.ADOPTION,
        HelpParameters.LEAVERS);
  }
}
