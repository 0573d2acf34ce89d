package org.fahan.model.herds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.fahan.model.Cancellation;
import org.fahan.model.RandomStreams;
import org.junit.jupiter.api.Test;

class HerdTest {
  private static final Model MODEL = Fixtures.model("");

  private static Herd herd(int size) {
    return Herd.founding(new Rules.Start(size, 0.7, 25, 20));
  }

  /** Female and male calves, heifers, bullocks, cows, bulls, old cows. */
  private static List<Integer> classes(Herd herd) {
    return Arrays.stream(CattleClass.values()).map(herd::count).toList();
  }

  @Test
  void startsWithTheStandardHerd() {
    Herd herd = herd(50);
    assertThat(classes(herd)).containsExactly(10, 4, 8, 4, 17, 7, 0);
    assertThat(herd.age()).as("the bull of 10").isEqualTo(1);
    assertThat(classes(herd)).containsExactly(5, 2, 9, 4, 20, 8, 1);
  }

  @Test
  void sellsBullsThenBullocksThenCowsUntilTheFamilyIsFed() {
    double perKg = 5400;
    Herd herd = herd(50);
    assertThat(herd.sell(-1, MODEL.price)).isZero();
    assertThat(herd.sell(300 * perKg, MODEL.price)).isEqualTo(1);
    assertThat(herd.sell((6 * 300 + 4 * 170) * perKg + 1, MODEL.price)).isEqualTo(11);
    assertThat(classes(herd)).containsExactly(10, 4, 8, 0, 16, 0, 0);
    assertThat(herd.sell(1e18, MODEL.price)).isEqualTo(38);
    assertThat(herd.isEmpty()).isTrue();
  }

  @Test
  void paysInHeifersAndThenInOrderOfSale() {
    Herd herd = herd(50);
    assertThat(herd.pay(10, CattleClass.HEIFER)).isEqualTo(10);
    assertThat(classes(herd)).containsExactly(10, 4, 0, 4, 17, 5, 0);
    assertThat(herd.pay(100, CattleClass.HEIFER)).isEqualTo(40);
  }

  @Property(tries = 200, seed = "1")
  void dividesEveryClassWithoutLossAndEvenly(
      @ForAll @IntRange(max = 3000) int size, @ForAll @IntRange(min = 1, max = 12) int heirs) {
    Herd herd = herd(size);
    Herd[] shares = herd.divide(heirs, RandomStreams.forRun(size, heirs));
    IntSummaryStatistics sizes = Arrays.stream(shares).mapToInt(Herd::size).summaryStatistics();
    assertThat(sizes.getSum()).isEqualTo(size);
    assertThat(sizes.getMax() - sizes.getMin()).isLessThanOrEqualTo(1);
    for (CattleClass kind : CattleClass.values()) {
      IntSummaryStatistics counts =
          Arrays.stream(shares).mapToInt(share -> share.count(kind)).summaryStatistics();
      assertThat(counts.getSum()).isEqualTo(herd.count(kind));
      assertThat(counts.getMax() - counts.getMin()).isLessThanOrEqualTo(1);
    }
  }

  @Property(tries = 100, seed = "1")
  void keepsItsSizeEqualToItsAnimals(@ForAll @IntRange(max = 3000) int size) {
    UniformRandomProvider random = RandomStreams.forRun(1, size);
    Herd herd = herd(size);
    int ledger = size;
    for (int year = 0; year < 30; year++) {
      ledger +=
          -herd.age()
              + herd.calve(MODEL.calving, random)
              - herd.pay(2, CattleClass.HEIFER)
              - herd.sell(2e6, MODEL.price)
              - herd.die(MODEL.deaths, random);
      assertThat(classes(herd)).allMatch(count -> count >= 0);
      assertThat(classes(herd).stream().mapToInt(count -> count).sum())
          .isEqualTo(ledger)
          .isEqualTo(herd.size());
    }
  }

  /**
   * Each female founds a branching process, so the chance that ten feral animals leave none follows
   * from its generating function. Five standard errors: a false failure once in 10^6.
   */
  @Test
  void feralHerdsDieOutAsOftenAsABranchingProcess() {
    double[] death = {
      0.18, 0.18, 0.085, 0.085, 0.045, 0.045, 0.045, 0.045, 0.045, 0.045, 0.045, 0.045, 0.7, 0.7,
      0.7
    };
    int years = 60;
    // The chance that a female of each age, or a newborn male, has left no animal after so many
    // years.
    double[] none = new double[15];
    double[] maleDeath = {0.18, 0.18, 0.085, 0.085, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 1};
    double maleAlive = 1;
    for (int year = 0; year < years; year++) {
      maleAlive *= 1 - maleDeath[Math.min(year, 11)];
      double calf = 0.4 + 0.3 * (death[0] + (1 - death[0]) * none[0]) + 0.3 * (1 - maleAlive);
      for (int age = 1; age <= 14; age++) {
        none[age - 1] =
            (death[age] + (1 - death[age]) * none[age]) * (age >= 4 && age <= 11 ? calf : 1);
      }
      none[14] = 1;
    }
    // Seven females, as round(7 × cumulative share) places them.
    double exact =
        IntStream.of(0, 1, 2, 3, 5, 7, 10).mapToDouble(age -> none[age]).reduce(1, (a, b) -> a * b);
    Model model = Fixtures.model("variant=herds-only startingHerd=10");
    int runs = 40_000;
    long dead =
        IntStream.rangeClosed(1, runs)
            .filter(run -> !new Run(model, 1, run).until(years, Cancellation.NEVER).survives())
            .count();
    assertThat(dead / (double) runs)
        .isCloseTo(exact, within(5 * Math.sqrt(exact * (1 - exact) / runs)));
  }

  @Test
  void growsAtTheRateOfEulerAndLotkaWhenLeftAlone() {
    assertThat(MODEL.rules.cattle().freeGrowth()).isCloseTo(0.0204, within(0.00005));
    UniformRandomProvider random = RandomStreams.forRun(1, 1);
    Herd herd = herd(1_000_000);
    int[] sizes = new int[101];
    for (int year = 1; year <= 100; year++) {
      herd.age();
      herd.calve(MODEL.calving, random);
      herd.die(MODEL.deaths, random);
      sizes[year] = herd.size();
    }
    assertThat(Math.pow(sizes[100] / (double) sizes[50], 1 / 50.0) - 1)
        .isCloseTo(0.0204, within(0.0003));
  }
}
