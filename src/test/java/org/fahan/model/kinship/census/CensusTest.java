package org.fahan.model.kinship.census;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.fahan.model.Cancellation;
import org.fahan.model.RandomStreams;
import org.fahan.model.kinship.Pedigree;
import org.fahan.model.kinship.Population;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.Societies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CensusTest {
  private static final Population RUN = Societies.run(Societies.random(3), 150, 100, 3);
  private static final Pedigree PEOPLE = RUN.people();
  private static final int[] LIVING = PEOPLE.everyone().filter(PEOPLE::isAlive).toArray();

  private final Map<List<Integer>, Double> kinships = new HashMap<>();

  private static Census census(long seed) {
    return Census.of(
        RUN,
        new Timeline(1200),
        new Sampling(Sampling.ALL, CousinRule.LINEAL, Counted.LIVING),
        RandomStreams.forRun(seed, 0),
        Cancellation.NEVER);
  }

  /**
   * Within five of its own standard errors over 100 drops: a false failure in 1 seed of 100,000.
   */
  @ParameterizedTest
  @EnumSource(Sex.class)
  void linesMatchExactKinshipAndAPlainGrouping(Sex through) {
    Collection<List<Integer>> lines =
        Arrays.stream(LIVING)
            .boxed()
            .collect(Collectors.groupingBy(each -> founder(each, through)))
            .values();
    double exact =
        lines.stream()
            .filter(line -> line.size() > 1)
            .flatMapToDouble(
                line ->
                    line.stream()
                        .mapToDouble(
                            one ->
                                line.stream()
                                    .filter(other -> !other.equals(one))
                                    .mapToDouble(other -> 2 * kinship(one, other))
                                    .average()
                                    .orElseThrow()))
            .average()
            .orElseThrow();
    Lines pooled =
        LongStream.range(0, 100)
            .mapToObj(CensusTest::census)
            .reduce(Census::plus)
            .orElseThrow()
            .lines()
            .of(through);
    Estimate relatedness = pooled.fromFounders().relatedness();
    assertThat(relatedness.standardError()).isLessThan(0.002);
    assertThat(relatedness.value()).isCloseTo(exact, within(5 * relatedness.standardError()));
    assertThat(pooled.fromFounders().size().value())
        .isCloseTo(
            lines.stream().mapToDouble(line -> line.size() * line.size()).sum() / LIVING.length,
            within(1e-9));
    double founders =
        IntStream.rangeClosed(1, 150).filter(each -> PEOPLE.sex(each) == through).count();
    double surviving =
        lines.stream().filter(line -> PEOPLE.sex(founder(line.get(0), through)) == through).count();
    assertThat(pooled.surviving().value()).isCloseTo(surviving / founders, within(1e-12));
    assertThat(pooled.survival().get(0).value()).isEqualTo(1);
    assertThat(pooled.survival().get(Timeline.POINTS - 1).value())
        .isEqualTo(pooled.surviving().value());
  }

  @Test
  void theSizeAtEachPointIsAHeadCount() {
    List<Estimate> sizes = census(1).demography().size();
    for (int point = 0; point < Timeline.POINTS; point++) {
      int month = RUN.start() + 24 * point;
      assertThat(sizes.get(point).value())
          .isEqualTo(
              PEOPLE
                  .everyone()
                  .filter(each -> PEOPLE.birth(each) < month && PEOPLE.death(each) >= month)
                  .count());
    }
  }

  @Test
  void anEstimateOfAMeanHasTheUsualStandardError() {
    SummaryStatistics plain = new SummaryStatistics();
    Estimate estimate = Estimate.NONE;
    for (double value : new double[] {3, 0, 7, 2, 2, 11}) {
      plain.addValue(value);
      estimate = estimate.plus(Estimate.of(value, 1));
    }
    assertThat(estimate.standardError())
        .isCloseTo(plain.getStandardDeviation() / Math.sqrt(6), within(1e-12));
    assertThat(estimate.margin())
        .isCloseTo(2.5706 * estimate.standardError(), withinPercentage(0.01));
    assertThat(Estimate.of(2, 1).plus(Estimate.of(6, 3)).standardError()).isZero();
  }

  private static int founder(int person, Sex through) {
    return PEOPLE.parent(person, through) == Pedigree.NOBODY
        ? person
        : founder(PEOPLE.parent(person, through), through);
  }

  /** Malécot's recursion. */
  private double kinship(int one, int other) {
    if (one < other) {
      return kinship(other, one);
    }
    if (other == Pedigree.NOBODY) {
      return 0;
    }
    Double known = kinships.get(List.of(one, other));
    if (known == null) {
      int father = PEOPLE.parent(one, Sex.MALE);
      int mother = PEOPLE.parent(one, Sex.FEMALE);
      known =
          (one == other
                  ? 1 + kinship(father, mother)
                  : kinship(father, other) + kinship(mother, other))
              / 2;
      kinships.put(List.of(one, other), known);
    }
    return known;
  }
}
