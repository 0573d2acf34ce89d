package org.fahan.model.herds;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The households alive at the last year of the coupled model, as the paper describes them. Traits
 * are averaged within a run and class, and then over the runs that have the class. Fits pool all
 * households; {@code sample} holds the first few thousand.
 */
public record Households(
    Map<Wealth, List<StatisticalSummary>> traits,
    List<Career> sample,
    Fit herdOnStartingHerd,
    Fit herdOnStartingAge,
    Fit startingHerdByClass,
    Fit startingAgeByClass,
    double meanStartingAge) {

  /**
   * A least-squares line and its analysis of variance, on 1 and {@code count - 2} degrees of
   * freedom. What is not defined is NaN.
   */
  public record Fit(long count, double intercept, double slope, double rSquared) {
    static Fit of(SimpleRegression line) {
      return new Fit(
          line.getN(),
          line.getIntercept(),
          line.getSlope(),
          line.getN() > 2 && Double.isFinite(line.getSlope()) ? line.getRSquare() : Double.NaN);
    }

    public double adjustedRSquared() {
      return 1 - (1 - rSquared) * (count - 1) / (count - 2);
    }

    public double f() {
      return (count - 2) * rSquared / (1 - rSquared);
    }

    public double p() {
      return Double.isFinite(f())
          ? 1 - new FDistribution(null, 1, count - 2.0).cumulativeProbability(f())
          : Double.NaN;
    }
  }

  public StatisticalSummary of(Trait trait, Wealth wealth) {
    return requireNonNull(traits.get(wealth)).get(trait.ordinal());
  }

  public long count() {
    return herdOnStartingHerd.count();
  }

  /** The running sums. */
  static final class Counter {
    private static final int LARGEST_SAMPLE = 10_000;

    private final Map<Wealth, List<SummaryStatistics>> traits = new EnumMap<>(Wealth.class);
    private final List<Career> sample = new ArrayList<>();
    private final SimpleRegression herdOnStartingHerd = new SimpleRegression();
    private final SimpleRegression herdOnStartingAge = new SimpleRegression();
    private final SimpleRegression startingHerdByClass = new SimpleRegression();
    private final SimpleRegression startingAgeByClass = new SimpleRegression();
    private long startingAges;

    Counter() {
      for (Wealth wealth : Wealth.values()) {
        traits.put(
            wealth, Stream.generate(SummaryStatistics::new).limit(Trait.values().length).toList());
      }
    }

    void add(Outcome run) {
      run.traits.forEach(
          (wealth, means) -> {
            for (int trait = 0; trait < means.length; trait++) {
              if (!Double.isNaN(means[trait])) {
                requireNonNull(traits.get(wealth)).get(trait).addValue(means[trait]);
              }
            }
          });
      for (Career career : run.careers) {
        herdOnStartingHerd.addData(career.startingHerd(), career.herd());
        herdOnStartingAge.addData(career.startingAge(), career.herd());
        // The paper's ANOVAs have one degree of freedom, so they take the class as a number.
        int rank = Wealth.of(career.herd()).ordinal();
        startingHerdByClass.addData(rank, career.startingHerd());
        startingAgeByClass.addData(rank, career.startingAge());
        startingAges += career.startingAge();
        if (sample.size() < LARGEST_SAMPLE) {
          sample.add(career);
        }
      }
    }

    Households households() {
      Map<Wealth, List<StatisticalSummary>> summaries = new EnumMap<>(Wealth.class);
      traits.forEach(
          (wealth, all) ->
              summaries.put(wealth, all.stream().map(SummaryStatistics::getSummary).toList()));
      return new Households(
          summaries,
          List.copyOf(sample),
          Fit.of(herdOnStartingHerd),
          Fit.of(herdOnStartingAge),
          Fit.of(startingHerdByClass),
          Fit.of(startingAgeByClass),
          startingAges / (double) herdOnStartingAge.getN());
    }
  }
}
