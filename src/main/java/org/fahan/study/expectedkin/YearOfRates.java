package org.fahan.study.expectedkin;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fahan.study.Settings;
import org.fahan.study.vital.VitalTables;

/**
 * The year that the slider takes from tables of several.
 *
 * @param name what is of that year, as in "the births of 1960"
 * @param warnings about a table of several years that does not reach it
 */
record YearOfRates(int year, String name, List<String> warnings) {
  /** The latest year or period on offer that has begun by the slider's year; else the first. */
  static Optional<YearOfRates> of(Settings settings) {
    if (settings.isWord(ExpectedKinParameters.YEAR)) {
      return Optional.empty();
    }
    int asked = settings.count(ExpectedKinParameters.YEAR);
    return VitalTables.years(settings).stream()
        .reduce((before, next) -> next <= asked ? next : before)
        .map(year -> of(year, settings));
  }

  private static YearOfRates of(int year, Settings settings) {
    List<Integer> births = VitalTables.years(VitalTables.withoutLifeTable(settings));
    List<Integer> deaths = VitalTables.years(settings.without(VitalTables.FERTILITY_TABLE));
    String what = !covers(deaths, year) ? "births" : !covers(births, year) ? "deaths" : "rates";
    return new YearOfRates(
        year,
        "the " + what + " of " + year,
        Stream.concat(shortOf("life", deaths, year), shortOf("fertility", births, year)).toList());
  }

  /** The last period is taken to be as long as the one before. */
  private static boolean covers(List<Integer> years, int year) {
    int last = years.size() - 1;
    return last > 0 && year >= years.get(0) && year < 2 * years.get(last) - years.get(last - 1);
  }

  private static Stream<String> shortOf(String table, List<Integer> years, int year) {
    if (years.isEmpty() || covers(years, year)) {
      return Stream.empty();
    }
    int nearest = years.get(year < years.get(0) ? 0 : years.size() - 1);
    return Stream.of(
        "The "
            + table
            + " table does not reach "
            + year
            + ", so its rates of "
            + nearest
            + " are used.");
  }
}
