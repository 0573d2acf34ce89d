package org.fahan.model.herds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.fahan.model.Cancellation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The model against {@link PlainHousehold}, which draws for each animal and person each year. */
@Tag("slow")
class PlainAgreementTest {
  private static final int RUNS = 3000;
  private static final int YEARS = 100;
  private static final List<String> FIGURES =
      List.of(
          "last year",
          "households",
          "people",
          "cattle",
          "ever existed",
          "sloughed herds",
          "sloughed households",
          "sold",
          "paid");

  /**
   * Two-sample Kolmogorov-Smirnov tests, which ties only make more lenient. Each of the 27 is at
   * 0.001 / 27, so a correct model fails for fewer than one seed in 1,000. They notice a gap of 6
   * points between two distribution functions.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "wage=scaled calving=0.66 birthGap=2 firstMarriageAge=18 termsOfTrade=7",
        "humanMortality=1.5 birth=1 heirAge=15 sonMarriage=0.6 milkPerCow=1.2 lastMarriageAge=35"
      })
  void agreesInDistribution(String assignments) {
    List<double[]> plain = plain(Fixtures.rules(assignments));
    List<double[]> ours = ours(Fixtures.model(assignments));
    for (int figure = 0; figure < FIGURES.size(); figure++) {
      assertThat(gap(plain, ours, figure)).as(FIGURES.get(figure)).isLessThan(threshold());
    }
  }

  @Test
  void noticesASmallChangeOfRule() {
    assertThat(
            gap(
                plain(Fixtures.rules("")),
                ours(Fixtures.model("calving=0.59")),
                FIGURES.indexOf("cattle")))
        .isGreaterThan(threshold());
  }

  private static double threshold() {
    return Math.sqrt(Math.log(2 * 27 / 0.001) / RUNS);
  }

  private static double gap(List<double[]> first, List<double[]> second, int figure) {
    return new KolmogorovSmirnovTest()
        .kolmogorovSmirnovStatistic(
            first.stream().mapToDouble(run -> run[figure]).toArray(),
            second.stream().mapToDouble(run -> run[figure]).toArray());
  }

  private static List<double[]> ours(Model model) {
    List<double[]> runs = new ArrayList<>();
    for (int number = 1; number <= RUNS; number++) {
      Run run = new Run(model, 1, number).until(YEARS, Cancellation.NEVER);
      runs.add(
          new double[] {
            run.year(),
            run.households(),
            run.people(),
            run.cattle(),
            run.everExisted(),
            run.count(Ending.NO_HEIR),
            run.count(Ending.NO_CATTLE),
            run.livingHouseholds().stream().mapToLong(each -> each.everSold).sum(),
            run.livingHouseholds().stream().mapToLong(each -> each.everPaid).sum()
          });
    }
    return runs;
  }

  private static List<double[]> plain(Rules rules) {
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> runs = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      PlainHousehold.World world = new PlainHousehold.World(rules, random::nextDouble);
      List<PlainHousehold> living = List.of(PlainHousehold.founding(world));
      int year = 0;
      for (; year < YEARS && !living.isEmpty(); year++) {
        living = living.stream().flatMap(household -> household.liveYear().stream()).toList();
      }
      runs.add(
          new double[] {
            year,
            living.size(),
            living.stream().mapToInt(PlainHousehold::people).sum(),
            living.stream().mapToInt(PlainHousehold::cattle).sum(),
            world.everExisted,
            world.sloughedHerds,
            world.sloughedHouseholds,
            living.stream().mapToInt(each -> each.everSold).sum(),
            living.stream().mapToInt(each -> each.everPaid).sum()
          });
    }
    return runs;
  }
}
