package org.fahan.study.audit.herds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Ensemble.Survivor;
import org.fahan.model.herds.Households;
import org.fahan.model.herds.Trait;
import org.fahan.model.herds.Wealth;
import org.fahan.study.herds.HerdPhrases;
import org.fahan.study.herds.HerdPresets;

/** What the paper reports of its 900 runs of 1,000 years, and our figure for each entry. */
enum PaperTable {
  HERDS_AND_HOUSEHOLDS("Table 1: herds and households", Trait.HOUSEHOLDS, Trait.PAID),
  COMPOSITION("Table 2: herd composition, %", Trait.FEMALE_CALVES, Trait.OLD_COWS),
  REMOVAL("Table 3: who leaves"),
  SALES("Table 4: sales over a career", Trait.EVER_SOLD, Trait.EVER_PAID),
  STARTS("Table 5: how managers start", Trait.STARTING_HERD, Trait.STARTING_AGE),
  COUNTS("Survival and counts"),
  FITS("Regressions and ANOVAs");

  final String title;

  /** The rows, if the table has a column for each class of wealth. */
  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  final List<Trait> traits;

  PaperTable(String title) {
    this.title = title;
    traits = List.of();
  }

  PaperTable(String title, Trait first, Trait last) {
    this.title = title;
    traits = List.copyOf(EnumSet.range(first, last));
  }

  static List<ComparedFigure> all(Ensemble ensemble) {
    return Arrays.stream(values()).flatMap(table -> table.compare(ensemble).stream()).toList();
  }

  List<ComparedFigure> compare(Ensemble ensemble) {
    return switch (this) {
      case REMOVAL ->
          List.of(
              ComparedFigure.of(
                  "Sloughed households (no cattle), %",
                  "sloughedHouseholds", percent(ensemble, Survivor::sloughedHouseholds)),
              ComparedFigure.of(
                  "Sloughed herds (no heir), %",
                  "sloughedHerds", percent(ensemble, Survivor::sloughedHerds)));
      case COUNTS -> counts(ensemble);
      case FITS -> fits(ensemble.households());
      default ->
          traits.stream()
              .flatMap(
                  trait ->
                      Arrays.stream(Wealth.values())
                          .map(wealth -> compare(ensemble, trait, wealth)))
              .toList();
    };
  }

  static ComparedFigure compare(Ensemble ensemble, Trait trait, Wealth wealth) {
    return ComparedFigure.of(
        label(trait) + ", herds of " + HerdPhrases.herds(wealth),
        trait + "." + wealth,
        ensemble.households().of(trait, wealth));
  }

  private static List<ComparedFigure> counts(Ensemble ensemble) {
    List<Ensemble.Totals> means = ensemble.means();
    List<ComparedFigure> rows = new ArrayList<>();
    rows.add(ComparedFigure.of("Runs that survive, %", "survival", 100 * ensemble.survival()));
    rows.add(
        ComparedFigure.of(
            "Households in a surviving run (6,367 ÷ 152)",
            "households",
            means.get(ensemble.years()).households()));
    rows.add(
        ComparedFigure.of(
            "The same at year 250 (1,069 ÷ 152, our reading)",
            "householdsAt250",
            ensemble.years() < HerdPresets.COMPARED_YEARS
                ? Double.NaN
                : means.get(HerdPresets.COMPARED_YEARS).households()));
    for (Wealth wealth : Wealth.values()) {
      rows.add(compare(ensemble, Trait.SHARE, wealth));
    }
    return rows;
  }

  private static List<ComparedFigure> fits(Households all) {
    return List.of(
        ComparedFigure.of(
            "Final on starting herd, r²",
            "herdRSquared",
            all.herdOnStartingHerd().adjustedRSquared()),
        ComparedFigure.of("Final on starting herd, F", "herdF", all.herdOnStartingHerd().f()),
        ComparedFigure.of(
            "Final herd on starting age, r²",
            "ageRSquared",
            all.herdOnStartingAge().adjustedRSquared()),
        ComparedFigure.of("Final herd on starting age, F", "ageF", all.herdOnStartingAge().f()),
        ComparedFigure.of(
            "Starting herd by class, ANOVA F", "herdAnova", all.startingHerdByClass().f()),
        ComparedFigure.of(
            "Starting age by class, ANOVA F", "ageAnova", all.startingAgeByClass().f()));
  }

  private static StatisticalSummary percent(Ensemble ensemble, ToDoubleFunction<Survivor> share) {
    return ensemble.overFinished(run -> 100 * share.applyAsDouble(run));
  }

  static String label(Trait trait) {
    return switch (trait) {
      case SHARE -> "% of households (from Table 1)";
      case HOUSEHOLDS -> "Households in a run";
      case HOUSEHOLD_SIZE -> "Household size";
      case HERD_SIZE -> "Herd size";
      case CATTLE_PER_PERSON -> "Cattle per person";
      case MILK -> "Milk, L a day";
      case MILK_SHORTFALL -> "Milk deficit, L a day";
      case SOLD -> "Sold for food, a year";
      case PAID -> "Paid for labour, a year";
      case FEMALE_CALVES -> "Female calves";
      case MALE_CALVES -> "Male calves";
      case HEIFERS -> "Heifers";
      case BULLOCKS -> "Bullocks";
      case COWS -> "Cows";
      case BULLS -> "Bulls";
      case OLD_COWS -> "Old cows";
      case EVER_SOLD -> "Sold for food";
      case EVER_PAID -> "Paid for labour";
      case STARTING_HERD -> "Starting herd";
      case STARTING_AGE -> "Starting age";
    };
  }
}
