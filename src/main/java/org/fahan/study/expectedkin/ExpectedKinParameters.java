package org.fahan.study.expectedkin;

import java.util.List;
import java.util.stream.Stream;
import org.fahan.model.kinship.expected.AgeSchedule;
import org.fahan.study.Computation;
import org.fahan.study.Description;
import org.fahan.study.Group;
import org.fahan.study.Page;
import org.fahan.study.Quantity;
import org.fahan.study.vital.VitalTables;

/** The Relatives pages' parameters. Deaths, births and tables are those of the Kinship tab. */
final class ExpectedKinParameters {
  static final Quantity AGE =
      Quantity.whole(
          Description.of(
                  "age",
                  "Ego's age",
                  "The age of the woman whose relatives are counted. She herself is taken to be"
                      + " alive.")
              .unit("years"),
          0,
          AgeSchedule.LEAST_LAST_AGE,
          1,
          30);
  static final Quantity TFR =
      Quantity.real(
              Description.of(
                  "tfr",
                  "Children per woman",
                  "Scales the births at every age to this total. 'table' leaves them as they are."),
              0.5,
              8,
              0.1,
              0.5)
          .typedRange(0.1, 20)
          .startingAtWord("table");

  static final Quantity YEAR =
      Quantity.whole(
              Description.of(
                      "year",
                      "Year of the rates",
                      "With a table of several years, the one whose rates are used, as if they had"
                          + " always held. 'table' is the one chosen with the table.")
                  .onlyWhen(settings -> !VitalTables.years(settings).isEmpty()),
              1750,
              2100,
              1,
              2000)
          .typedRange(1, 3000)
          .startingAtWord("table");

  static final List<Group> GROUPS =
      List.of(
          Group.of("Ego", AGE),
          Group.of("Deaths", VitalTables.PATTERN, VitalTables.E0),
          Group.of("Births", VitalTables.FERTILITY, TFR),
          Group.advanced("More on births", VitalTables.BOYS),
          new Group(
              "Your own data",
              true,
              Stream.concat(VitalTables.OWN_TABLES.stream(), Stream.of(YEAR)).toList()));

  /** The slider covers the years on offer. */
  static final Page.Extent<List<Integer>> YEARS =
      new Page.Extent<>(
          YEAR,
          Computation.of((settings, work) -> VitalTables.years(settings)),
          (years, settings) ->
              years.isEmpty()
                  ? YEAR.slider()
                  : new Quantity.Range(years.get(0), years.get(years.size() - 1)));

  private ExpectedKinParameters() {}
}
