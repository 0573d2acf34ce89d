package org.fahan.model.kinship.census;

import java.util.List;
import org.fahan.model.kinship.Ages;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Exposure;
import org.fahan.model.kinship.Pedigree;
import org.fahan.model.kinship.Population;
import org.fahan.model.kinship.Sex;
import org.fahan.text.Internal;

/**
 * The size, ages, rates and marriages of a population. Rates are those of the run's second half.
 *
 * @param size the living at each {@link Timeline} point
 * @param increase the living at the end over those midway
 * @param halfYears the length of the second half
 * @param ages the living at the end, by year of age
 * @param children the people born in the run whose families are complete, by their children
 * @param polygynous the share of husbands at the end who have several wives
 */
public record Demography(
    List<Estimate> size,
    Estimate increase,
    Estimate halfYears,
    Estimate everLived,
    BySex<Histogram> ages,
    BySex<Exposure> exposure,
    BySex<Histogram> children,
    Estimate polygynous) {
  /** Those born at least this many years before the end have had nearly all their children. */
  public static final int COMPLETE_AT = 80;

  static Demography of(Population population, Timeline timeline) {
    Tallies seen = new Tallies(population, timeline);
    // Children come after their parents, so a backward pass meets each family complete.
    for (int person = population.people().size(); person >= 1; person--) {
      seen.add(person);
    }
    BySex<Histogram> ages = BySex.each(sex -> seen.ages.of(sex).histogram());
    Histogram wives = seen.wives.histogram();
    int midway = population.midway();
    return new Demography(
        timeline.estimates(
            population, point -> Estimate.of(seen.born.before(point) - seen.dead.before(point), 1)),
        Estimate.of((double) (ages.male().total() + ages.female().total()), seen.aliveMidway),
        Estimate.of((population.end() - midway) / (double) Ages.YEAR, 1),
        Estimate.of(population.people().size(), 1),
        ages,
        BySex.each(sex -> Exposure.observe(population, sex, midway)),
        BySex.each(sex -> seen.completed.of(sex).histogram()),
        Estimate.of(
            (double) wives.count(2, wives.length()), (double) wives.count(1, wives.length())));
  }

  /** All that is counted person by person. */
  private static final class Tallies {
    private final Population population;
    private final Timeline.Dates born;
    private final Timeline.Dates dead;
    private final int[] children;
    private final BySex<Histogram.Tally> ages =
        new BySex<>(new Histogram.Tally(), new Histogram.Tally());
    private final BySex<Histogram.Tally> completed =
        new BySex<>(new Histogram.Tally(), new Histogram.Tally());
    private final Histogram.Tally wives = new Histogram.Tally();
    private int aliveMidway;

    Tallies(Population population, Timeline timeline) {
      this.population = population;
      born = timeline.dates(population);
      dead = timeline.dates(population);
      children = new int[population.people().size() + 1];
    }

    void add(int person) {
      Pedigree people = population.people();
      Sex sex = people.sex(person);
      int birth = people.birth(person);
      born.add(birth);
      dead.add(people.death(person));
      children[people.parent(person, Sex.MALE)]++;
      children[people.parent(person, Sex.FEMALE)]++;
      if (birth < population.midway() && people.death(person) >= population.midway()) {
        aliveMidway++;
      }
      if (!people.isFounder(person) && birth < population.end() - COMPLETE_AT * Ages.YEAR) {
        completed.of(sex).add(children[person]);
      }
      if (people.isAlive(person)) {
        ages.of(sex).add(Math.min(Ages.MOST_YEARS - 1, (population.end() - 1 - birth) / Ages.YEAR));
        if (sex == Sex.MALE) {
          wives.add(population.unions().spouses(person, Sex.MALE));
        }
      }
    }
  }

  Demography plus(Demography other) {
    return new Demography(
        Pairwise.merge(size, other.size, Estimate::plus),
        increase.plus(other.increase),
        halfYears.plus(other.halfYears),
        everLived.plus(other.everLived),
        ages.merge(other.ages, Histogram::plus),
        exposure.merge(other.exposure, Exposure::plus),
        children.merge(other.children, Histogram::plus),
        polygynous.plus(other.polygynous));
  }

  /**
   * How many siblings a person has through one parent, if the population is stationary: μ + V/μ −
   * 1, where V is the variance of children and μ is 1 over that sex's share of births. This is
   * ours.
   */
  @Internal
  public double siblingsThrough(Sex parent) {
    double mean = meanChildren(parent);
    return mean + children.of(parent).variance() / mean - 1;
  }

  /** Over all who are born of one sex, if the population is stationary. */
  @Internal
  public double meanChildren(Sex parent) {
    return (children.male().total() + children.female().total())
        / (double) children.of(parent).total();
  }

  /** The yearly rate of growth that gives an {@link #increase}. */
  public double growthFor(double factor) {
    return StrictMath.log(factor) / halfYears.value();
  }
}
