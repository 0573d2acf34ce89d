package org.fahan.model.kinship.census;

import java.util.List;
import org.fahan.model.kinship.Ages;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Exposure;
import org.fahan.model.kinship.Pedigree;
import org.fahan.model.kinship.Population;
import org.fahan.model.kinship.Sex;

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
    Pedigree people = population.people();
    double[] born = timeline.countBefore(population, people.everyone().map(people::birth));
    double[] dead = timeline.countBefore(population, people.everyone().map(people::death));
    BySex<Histogram> ages = BySex.each(sex -> ages(population, sex));
    int midway = population.midway();
    long then =
        people
            .everyone()
            .filter(each -> people.birth(each) < midway && people.death(each) >= midway)
            .count();
    Histogram wives =
        Histogram.of(
            people
                .everyone()
                .filter(each -> people.isAlive(each) && people.sex(each) == Sex.MALE)
                .map(man -> population.unions().spouses(man, Sex.MALE)));
    return new Demography(
        timeline.estimates(population, point -> Estimate.of(born[point] - dead[point], 1)),
        Estimate.of((double) (ages.male().total() + ages.female().total()), (double) then),
        Estimate.of((population.end() - midway) / (double) Ages.YEAR, 1),
        Estimate.of(people.size(), 1),
        ages,
        BySex.each(sex -> Exposure.observe(population, sex, midway)),
        BySex.each(sex -> children(population, sex)),
        Estimate.of(
            (double) wives.count(2, wives.length()), (double) wives.count(1, wives.length())));
  }

  private static Histogram ages(Population population, Sex sex) {
    Pedigree people = population.people();
    return Histogram.of(
        people
            .everyone()
            .filter(each -> people.isAlive(each) && people.sex(each) == sex)
            .map(
                each ->
                    Math.min(
                        Ages.MOST_YEARS - 1,
                        (population.end() - 1 - people.birth(each)) / Ages.YEAR)));
  }

  private static Histogram children(Population population, Sex sex) {
    Pedigree people = population.people();
    int[] children = new int[people.size() + 1];
    people.everyone().forEach(each -> children[people.parent(each, sex)]++);
    int latest = population.end() - COMPLETE_AT * Ages.YEAR;
    return Histogram.of(
        people
            .everyone()
            .filter(
                each ->
                    people.sex(each) == sex
                        && !people.isFounder(each)
                        && people.birth(each) < latest)
            .map(each -> children[each]));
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

  /** The yearly rate of growth that gives an {@link #increase}. */
  public double growthFor(double factor) {
    return StrictMath.log(factor) / halfYears.value();
  }
}
