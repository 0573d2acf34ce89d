package org.fahan.study.expectedkin;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fahan.model.kinship.Fertility;
import org.fahan.model.kinship.LifeTable;
import org.fahan.model.kinship.expected.AgeSchedule;
import org.fahan.model.kinship.expected.ExpectedKin;
import org.fahan.model.kinship.expected.Kin;
import org.fahan.study.Computation;
import org.fahan.study.Settings;
import org.fahan.study.kinship.KinNames;
import org.fahan.study.vital.VitalTables;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/**
 * The expected kin at the settings, and what they were computed from.
 *
 * @param age ego's
 * @param year the one that the slider took from a table of several
 * @param warnings about the user's tables
 */
record Relatives(
    ExpectedKin kin,
    int age,
    Optional<YearOfRates> year,
    LifeTable women,
    Fertility fertility,
    List<String> warnings) {
  static final List<Kin> ALL = List.of(Kin.values());

  static final Computation<Relatives> COMPUTATION =
      Computation.of((settings, work) -> of(settings));

  private static Relatives of(Settings chosen) {
    Optional<YearOfRates> year = YearOfRates.of(chosen);
    Settings settings = year.map(each -> VitalTables.inYear(chosen, each.year())).orElse(chosen);
    LifeTable women = VitalTables.lifeTables(settings).female();
    Fertility given = VitalTables.fertility(settings);
    Fertility fertility =
        settings.isWord(ExpectedKinParameters.TFR)
            ? given
            : given.times(settings.get(ExpectedKinParameters.TFR) / given.total());
    AgeSchedule rates = AgeSchedule.of(women, fertility, 1 - settings.get(VitalTables.BOYS));
    if (!rates.reproduces()) {
      throw new BadInput(
          "With these tables no woman lives to bear a daughter. Choose another life table or"
              + " fertility table.");
    }
    return new Relatives(
        ExpectedKin.of(rates),
        settings.count(ExpectedKinParameters.AGE),
        year,
        women,
        fertility,
        Stream.concat(
                year.stream().flatMap(each -> each.warnings().stream()),
                VitalTables.warningsForWomen(settings).stream())
            .toList());
  }

  double living(List<Kin> kinds) {
    return kin.living(kinds, age);
  }

  /** Those who have died since ego's birth. */
  double lost(List<Kin> kinds) {
    return kin.lost(kinds)[age];
  }

  String rates() {
    return KinNames.rates(kin.rates());
  }

  /** Rounding never shows as none what is some. */
  static String shown(double count) {
    return count > 0 && count < 0.005
        ? "<0.01"
        : Numbers.fixed(count, count < 9.995 ? 2 : count < 99.95 ? 1 : 0);
  }
}
