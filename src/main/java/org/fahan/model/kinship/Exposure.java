package org.fahan.model.kinship;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fahan.text.Internal;

/** Months lived, deaths and births by year of age, for one sex over a stretch of a run. */
public final class Exposure {
  private final double[] months = new double[Ages.MOST_YEARS];
  private final double[] marriedMonths = new double[Ages.MOST_YEARS];
  private final double[] deaths = new double[Ages.MOST_YEARS];
  private final double[] births = new double[Ages.MOST_YEARS];

  private Exposure() {}

  /** From a month to the end of the run. Months in marriage are counted for women only. */
  public static Exposure observe(Population population, Sex sex, int from) {
    Pedigree people = population.people();
    Unions unions = population.unions();
    Exposure seen = new Exposure();
    Spells lived = new Spells(from, population.end() - 1);
    for (int person = 1; person <= people.size(); person++) {
      int born = people.birth(person);
      if (people.sex(person) == sex) {
        lived.add(born, born, people.death(person));
        if (!people.isAlive(person) && people.death(person) >= from) {
          seen.deaths[yearOfAge(people.death(person) - born)]++;
        }
      }
      int parent = people.parent(person, sex);
      if (parent != Pedigree.NOBODY && born >= from) {
        seen.births[yearOfAge(born - people.birth(parent))]++;
      }
    }
    Spells married = new Spells(from, population.end() - 1);
    for (int union = 1; sex == Sex.FEMALE && union <= unions.size(); union++) {
      married.add(
          people.birth(unions.spouse(union, sex)), unions.start(union) + 1, unions.end(union));
    }
    lived.sumInto(seen.months);
    married.sumInto(seen.marriedMonths);
    return seen;
  }

  public Exposure plus(Exposure other) {
    Exposure sum = new Exposure();
    Arrays.setAll(sum.months, age -> months[age] + other.months[age]);
    Arrays.setAll(sum.marriedMonths, age -> marriedMonths[age] + other.marriedMonths[age]);
    Arrays.setAll(sum.deaths, age -> deaths[age] + other.deaths[age]);
    Arrays.setAll(sum.births, age -> births[age] + other.births[age]);
    return sum;
  }

  /** Births per person-year from one age to just before another; NaN if nobody was that old. */
  public double fertility(int from, int to) {
    return Ages.YEAR * sum(births, from, to) / sum(months, from, to);
  }

  /** The same per year in marriage. */
  public double wivesFertility(int from, int to) {
    return Ages.YEAR * sum(births, from, to) / sum(marriedMonths, from, to);
  }

  /** Deaths per person-year at an age; NaN if nobody was that old. */
  @Internal
  public double deathRate(int age) {
    return months[age] > 0 ? Ages.YEAR * deaths[age] / months[age] : Double.NaN;
  }

  public double shareMarried(int age) {
    return months[age] > 0 ? marriedMonths[age] / months[age] : 0;
  }

  /** NaN if nobody was alive. */
  public double totalFertility() {
    return sum(months, 0, Ages.MOST_YEARS) > 0 ? overSchedule(age -> 1) : Double.NaN;
  }

  /** The mean age of the schedule of fertility; NaN without births. */
  public double meanAgeAtBirths() {
    return overSchedule(age -> age + 0.5) / overSchedule(age -> 1);
  }

  /** The life expectancy of the observed death rates; NaN if nobody was born. */
  public double lifeExpectancy() {
    double alive = 1;
    double years = 0;
    for (int age = 0; age < Ages.MOST_YEARS && months[age] > 0; age++) {
      for (int month = 0; month < Ages.YEAR; month++) {
        double dying = alive * deaths[age] / months[age];
        years += (alive - dying / 2) / Ages.YEAR;
        alive -= dying;
      }
    }
    return months[0] > 0 ? years : Double.NaN;
  }

  private double overSchedule(IntToDoubleFunction weight) {
    return IntStream.range(0, Ages.MOST_YEARS)
        .filter(age -> months[age] > 0)
        .mapToDouble(age -> fertility(age, age + 1) * weight.applyAsDouble(age))
        .sum();
  }

  private static double sum(double[] byAge, int from, int to) {
    return Arrays.stream(byAge, from, to).sum();
  }

  private static int yearOfAge(int months) {
    return Math.min(Ages.MOST_YEARS - 1, months / Ages.YEAR);
  }

  /** Stretches of lives within a window of months, counted by where they begin and end. */
  private static final class Spells {
    private final int[] changes = new int[Ages.MOST_MONTHS + 1];
    private final int first;
    private final int last;

    Spells(int first, int last) {
      this.first = first;
      this.last = last;
    }

    void add(int born, int from, int to) {
      int youngest = Math.max(from, first) - born;
      int oldest = Math.min(Ages.MOST_MONTHS - 1, Math.min(to, last) - born);
      if (youngest <= oldest) {
        changes[youngest]++;
        changes[oldest + 1]--;
      }
    }

    void sumInto(double[] byYear) {
      int present = 0;
      for (int month = 0; month < Ages.MOST_MONTHS; month++) {
        present += changes[month];
        byYear[month / Ages.YEAR] += present;
      }
    }
  }
}
