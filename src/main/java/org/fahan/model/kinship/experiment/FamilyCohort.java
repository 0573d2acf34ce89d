package org.fahan.model.kinship.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.model.Cancellation;
import org.fahan.model.Runner;
import org.fahan.model.kinship.Ages;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Pedigree;
import org.fahan.model.kinship.Population;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Counted;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.census.FamilyHistory;
import org.fahan.model.kinship.census.Kindred;

/** The oldest egos of some runs, whose families can be followed through a long life. */
public final class FamilyCohort {
  public static final int FIRST_YEAR = -30;
  public static final int LATEST_YEAR = 70;
  public static final int MOST_SHOWN = 20;

  private static final int MOST_AVERAGED = 400;

  private final int lastYear;
  private final int size;
  private final BySex<double[]> sums;
  private final List<FamilyHistory> shown;

  private FamilyCohort(int lastYear, int size, BySex<double[]> sums, List<FamilyHistory> shown) {
    this.lastYear = lastYear;
    this.size = size;
    this.sums = sums;
    this.shown = shown;
  }

  /** The families are those of the first run with egos, and the means those of all the runs. */
  public static Optional<FamilyCohort> of(
      Ensemble ensemble, Runner runner, Consumer<Optional<FamilyCohort>> soFar) {
    return ensemble.sum(
        runner,
        (population, random) -> of(population, runner.cancellation()),
        (before, next) -> before.map(some -> next.map(some::plus).orElse(some)).or(() -> next),
        soFar);
  }

  /**
   * Those who have reached 70 or, where they are few, the oldest 20 or the older half. Empty
   * without egos.
   */
  static Optional<FamilyCohort> of(Population population, Cancellation cancellation) {
    Pedigree people = population.people();
    IntUnaryOperator age = ego -> (population.end() - 1 - people.birth(ego)) / Ages.YEAR;
    int[] egos = Kindred.egos(people);
    if (egos.length == 0) {
      return Optional.empty();
    }
    int[] ages = Arrays.stream(egos).map(age).sorted().toArray();
    int lastYear = Math.min(LATEST_YEAR, ages[Math.max(ages.length / 2, ages.length - MOST_SHOWN)]);
    int[] old = Arrays.stream(egos).filter(ego -> age.applyAsInt(ego) >= lastYear).toArray();
    int size = Math.min(MOST_AVERAGED, old.length);
    List<FamilyHistory> all = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      cancellation.check();
      all.add(FamilyHistory.of(population, old[(int) ((long) i * old.length / size)], lastYear));
    }
    BySex<double[]> sums = BySex.each(side -> sums(all, side, lastYear));
    return Optional.of(
        new FamilyCohort(
            lastYear, size, sums, new FamilyCohort(lastYear, size, sums, all).typicalFirst()));
  }

  /** A run whose oldest are of another age is left out, so that every year has the same egos. */
  private FamilyCohort plus(FamilyCohort other) {
    return other.lastYear != lastYear
        ? this
        : new FamilyCohort(
            lastYear,
            size + other.size,
            sums.merge(
                other.sums,
                (own, more) ->
                    IntStream.range(0, own.length).mapToDouble(i -> own[i] + more[i]).toArray()),
            shown);
  }

  /** The age that all of them have reached. */
  public int lastYear() {
    return lastYear;
  }

  /** First a family that gains cousins on both sides in nearly average numbers, then any others. */
  public List<FamilyHistory> families() {
    return shown;
  }

  /** The cohort's mean cousins on one side, at the end of a year. */
  public double mean(Sex side, int year, CousinRule rule, Counted counted) {
    return sums.of(side)[place(year, rule, counted)] / size;
  }

  private static int place(int year, CousinRule rule, Counted counted) {
    return ((year - FIRST_YEAR) * CousinRule.values().length + rule.ordinal())
            * Counted.values().length
        + counted.ordinal();
  }

  private static double[] sums(List<FamilyHistory> all, Sex side, int lastYear) {
    double[] sums = new double[place(lastYear + 1, CousinRule.LINEAL, Counted.LIVING)];
    for (CousinRule rule : CousinRule.values()) {
      for (Counted counted : Counted.values()) {
        int first = place(FIRST_YEAR, rule, counted);
        int stride = place(FIRST_YEAR + 1, rule, counted) - first;
        for (FamilyHistory family : all) {
          int[] counts = family.sides().of(side).cousins(FIRST_YEAR, lastYear, rule, counted);
          for (int i = 0; i < counts.length; i++) {
            sums[first + i * stride] += counts[i];
          }
        }
      }
    }
    return sums;
  }

  private List<FamilyHistory> typicalFirst() {
    FamilyHistory typical =
        Collections.min(
            shown, Comparator.comparingInt(this::emptiness).thenComparingDouble(this::distance));
    return Stream.concat(
            Stream.of(typical),
            shown.stream().filter(each -> each.ego().id() != typical.ego().id()))
        .limit(MOST_SHOWN)
        .toList();
  }

  /**
   * Counts the sides on which ego has no lineal cousin at birth, and those on which none follows.
   */
  private int emptiness(FamilyHistory family) {
    int empty = 0;
    for (Sex side : Sex.values()) {
      FamilyHistory.Side kin = family.sides().of(side);
      int[] born = kin.cousins(0, lastYear, CousinRule.LINEAL, Counted.BORN);
      empty += kin.cousins(0, CousinRule.LINEAL, Counted.LIVING) == 0 ? 1 : 0;
      empty += born[lastYear] == born[0] ? 1 : 0;
    }
    return empty;
  }

  /** Over all the rules, so that choosing another rule shows the same family. */
  private double distance(FamilyHistory family) {
    double distance = 0;
    for (Sex side : Sex.values()) {
      for (CousinRule rule : CousinRule.values()) {
        int[] counts = family.sides().of(side).cousins(FIRST_YEAR, lastYear, rule, Counted.LIVING);
        double scale = 1 + mean(side, lastYear, rule, Counted.BORN);
        for (int i = 0; i < counts.length; i++) {
          double off = (counts[i] - mean(side, FIRST_YEAR + i, rule, Counted.LIVING)) / scale;
          distance += off * off;
        }
      }
    }
    return distance;
  }
}
