package org.fahan.model.herds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.fahan.model.Cancellation;

/** What an {@link Ensemble} keeps of one run. */
public final class Outcome {
  private static final int MOST_CENSUSES = 125;

  final int number;
  final boolean survives;
  final boolean outgrown;
  final int lastYear;
  final int everExisted;
  final int withoutHeir;
  final int withoutCattle;

  /** Totals at the end of each year from 0, and zero after the last. */
  final int[] households;

  final int[] people;
  final int[] cattle;

  /** Each herd's size, and the number of poor households, at each census that the run reached. */
  final List<int[]> herds = new ArrayList<>();

  final int[] poor;

  /** Of the households at the last year; both are empty unless a coupled run got there. */
  final List<Career> careers = new ArrayList<>();

  final Map<Wealth, double[]> traits = new EnumMap<>(Wealth.class);

  public Outcome(Model model, long seed, int number, int years, Cancellation cancellation) {
    this.number = number;
    households = new int[years + 1];
    people = new int[years + 1];
    cattle = new int[years + 1];
    int[] censusYears = censusYears(years);
    poor = new int[censusYears.length];
    Run run = new Run(model, seed, number);
    for (int year = 0; year <= years && run.until(year, cancellation).year() == year; year++) {
      households[year] = run.households();
      people[year] = run.people();
      cattle[year] = run.cattle();
      if (year == censusYears[herds.size()]) {
        takeCensus(run.units(), model.rules.extensions().povertyLine());
      }
    }
    survives = run.survives();
    lastYear = run.year();
    outgrown = survives && lastYear < years;
    everExisted = run.everExisted();
    withoutHeir = run.count(Ending.NO_HEIR);
    withoutCattle = run.count(Ending.NO_CATTLE);
    if (finished() && model.rules.variant() == Rules.Variant.COUPLED) {
      describe(run.livingHouseholds(), model.rules);
    }
  }

  /** Evenly spaced years from 0, and the last. */
  static int[] censusYears(int years) {
    int step = (years + MOST_CENSUSES - 1) / MOST_CENSUSES;
    int[] censuses = new int[(years + step - 1) / step + 1];
    Arrays.setAll(censuses, i -> Math.min(years, i * step));
    return censuses;
  }

  /** Whether it reached the last year alive. */
  boolean finished() {
    return survives && !outgrown;
  }

  /** A total in some year. A run that outgrew a limit stays as it was when it stopped. */
  int in(int year, int[] totals) {
    return totals[Math.min(year, lastYear)];
  }

  /** The mean of the yearly growth rates, each weighted by the total it grew from. */
  double growth(int[] totals) {
    return (totals[lastYear] - totals[0])
        / (double) Arrays.stream(totals, 0, lastYear).asLongStream().sum();
  }

  private void takeCensus(List<Unit> units, double povertyLine) {
    int[] sizes = new int[units.size()];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = units.get(i).cattle();
      poor[herds.size()] += units.get(i).isPoor(povertyLine) ? 1 : 0;
    }
    herds.add(sizes);
  }

  private void describe(List<Household> living, Rules rules) {
    living.forEach(
        each -> careers.add(new Career(each.startingHerd, each.startingAge, each.cattle())));
    for (Wealth wealth : Wealth.values()) {
      List<Household> some =
          living.stream().filter(each -> Wealth.of(each.cattle()) == wealth).toList();
      traits.put(
          wealth,
          Arrays.stream(Trait.values())
              .mapToDouble(trait -> trait.of(some, living.size(), rules, lastYear))
              .toArray());
    }
  }
}
