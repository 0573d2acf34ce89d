package org.fahan.study.expectedkin;

import java.util.List;
import org.fahan.model.kinship.expected.AgeSchedule;
import org.fahan.study.Description;
import org.fahan.study.Group;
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
              10,
              0.1,
              0.5)
          .typedRange(0.1, 20)
          .startingAtWord("table");

  static final List<Group> GROUPS =
      List.of(
          Group.of("Ego", AGE),
          Group.of("Deaths", VitalTables.PATTERN, VitalTables.E0),
          Group.of("Births", VitalTables.FERTILITY, TFR),
          Group.advanced("More on births", VitalTables.BOYS),
          new Group("Your own data", true, VitalTables.OWN_TABLES));

  private ExpectedKinParameters() {}
}
