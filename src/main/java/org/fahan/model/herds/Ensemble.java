package org.fahan.model.herds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.fahan.model.statistics.Interval;

/**
 * What many runs add up to. {@code survivors} include those that outgrew a limit, as they were when
 * they stopped; {@code means}, {@code herds} and {@code households} are of the runs that reached
 * the last year.
 */
public record Ensemble(
    Rules rules,
    int runs,
    int years,
    List<Survivor> survivors,
    List<Track> firstRuns,
    Timeline timeline,
    List<Totals> means,
    Tally herds,
    Households households) {

  /** The size of a run at the end of a year. */
  public record Totals(int year, double households, double people, double cattle) {}

  /**
   * A surviving run. The sloughed shares are of all households that ever existed: households that
   * lost their cattle, and herds that lost their household. Growth is yearly.
   */
  public record Survivor(
      int number,
      boolean outgrown,
      Totals last,
      int everExisted,
      double sloughedHouseholds,
      double sloughedHerds,
      double peopleGrowth,
      double cattleGrowth) {}

  /** One run at each census while it lived, and in its last living year. */
  public record Track(int number, boolean survives, List<Totals> totals) {}

  public int outgrown() {
    return timeline.last().outgrown();
  }

  public double survival() {
    return survivors.size() / (double) runs;
  }

  /** A figure of each surviving run. */
  public double[] each(ToDoubleFunction<Survivor> figure) {
    return survivors.stream().mapToDouble(figure).toArray();
  }

  /** The share that so many are of all runs, with Wilson's interval, held between 0 and 1. */
  public Interval share(int some) {
    Interval wilson = Interval.ofShare(some, runs);
    return new Interval(
        wilson.value(),
        Math.max(0, Math.min(wilson.value(), wilson.low())),
        Math.min(1, Math.max(wilson.value(), wilson.high())));
  }

  /** The mean of a figure over the surviving runs; NaN if there are none. */
  public Interval mean(ToDoubleFunction<Survivor> figure) {
    return Interval.ofMean(each(figure));
  }

  /** A figure over the runs that reached the last year. */
  public StatisticalSummary overFinished(ToDoubleFunction<Survivor> figure) {
    SummaryStatistics summary = new SummaryStatistics();
    survivors.stream()
        .filter(run -> !run.outgrown())
        .mapToDouble(figure)
        .forEach(summary::addValue);
    return summary.getSummary();
  }

  /** The share of the surviving runs in which a figure lies between two values, both included. */
  public double shareWithin(ToDoubleFunction<Survivor> figure, double least, double most) {
    return Arrays.stream(each(figure)).filter(value -> value >= least && value <= most).count()
        / (double) survivors.size();
  }

  /**
   * In each year from 1, the growth of the finished runs together, which weights each by its size.
   */
  public double[] annualGrowth(ToDoubleFunction<Totals> total) {
    double[] totals = means.stream().mapToDouble(total).toArray();
    return IntStream.range(1, totals.length)
        .mapToDouble(year -> totals[year] / totals[year - 1] - 1)
        .toArray();
  }

  /** The standard deviation of {@link #annualGrowth} over the years. */
  public double annualGrowthSd(ToDoubleFunction<Totals> total) {
    return Math.sqrt(StatUtils.variance(annualGrowth(total)));
  }

  /** Adds up runs as they finish. Its memory grows only by one small record for each survivor. */
  public static final class Builder {
    private static final int TRACKS = 10;

    private final Rules rules;
    private final int years;
    private final int[] censusYears;
    private final List<Survivor> survivors = new ArrayList<>();
    private final List<Track> firstRuns = new ArrayList<>();
    private final List<Timeline.Counter> censuses = new ArrayList<>();
    private final Households.Counter households = new Households.Counter();
    private final long[] householdSums;
    private final long[] peopleSums;
    private final long[] cattleSums;
    private int runs;
    private int finished;

    public Builder(Rules rules, int years) {
      this.rules = rules;
      this.years = years;
      censusYears = Outcome.censusYears(years);
      for (int year : censusYears) {
        censuses.add(new Timeline.Counter(censuses.size(), year));
      }
      householdSums = new long[years + 1];
      peopleSums = new long[years + 1];
      cattleSums = new long[years + 1];
    }

    public void add(Outcome run) {
      runs++;
      censuses.forEach(census -> census.add(run));
      households.add(run);
      if (firstRuns.size() < TRACKS) {
        firstRuns.add(track(run));
      }
      if (run.survives) {
        survivors.add(survivor(run));
      }
      if (run.finished()) {
        finished++;
        for (int year = 0; year <= years; year++) {
          householdSums[year] += run.households[year];
          peopleSums[year] += run.people[year];
          cattleSums[year] += run.cattle[year];
        }
      }
    }

    /** The runs so far. */
    public Ensemble build() {
      double count = finished;
      return new Ensemble(
          rules,
          runs,
          years,
          List.copyOf(survivors),
          List.copyOf(firstRuns),
          new Timeline(censuses.stream().map(Timeline.Counter::census).toList()),
          IntStream.rangeClosed(0, years)
              .mapToObj(
                  year ->
                      new Totals(
                          year,
                          householdSums[year] / count,
                          peopleSums[year] / count,
                          cattleSums[year] / count))
              .toList(),
          censuses.get(censuses.size() - 1).herds.copy(),
          households.households());
    }

    private Track track(Outcome run) {
      int last = run.survives ? run.lastYear : run.lastYear - 1;
      IntStream seen =
          IntStream.concat(
              Arrays.stream(censusYears).filter(year -> year < last), IntStream.of(last));
      return new Track(run.number, run.survives, seen.mapToObj(year -> totals(run, year)).toList());
    }

    private static Survivor survivor(Outcome run) {
      return new Survivor(
          run.number,
          run.outgrown,
          totals(run, run.lastYear),
          run.everExisted,
          run.withoutCattle / (double) run.everExisted,
          run.withoutHeir / (double) run.everExisted,
          run.growth(run.people),
          run.growth(run.cattle));
    }

    private static Totals totals(Outcome run, int year) {
      return new Totals(year, run.households[year], run.people[year], run.cattle[year]);
    }
  }
}
