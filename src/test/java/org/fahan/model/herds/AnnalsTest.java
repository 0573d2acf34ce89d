package org.fahan.model.herds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fahan.model.Cancellation;
import org.fahan.model.Runner;
import org.fahan.model.herds.Story.Life;
import org.fahan.model.statistics.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnnalsTest {
  private static final int YEARS = 150;

  private static Annals annals(String assignments, int run) {
    return Annals.of(
        Fixtures.rules(assignments), Fixtures.story(Fixtures.model(assignments), run, YEARS), 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "variant=herds-only cattleMortality=1.3",
        "variant=households-only",
        "inheritance=primogeniture",
        "loanSize=8 droughtChance=0.05 calving=0.7",
        "startingHerd=10 birth=1 birthGap=1 humanMortality=1.5"
      })
  void countsWhatTheRunCountsAndAccountsForEveryAnimal(String assignments) {
    Model model = Fixtures.model(assignments);
    for (int number = 1; number <= 20; number++) {
      Run run = new Run(model, 1, number);
      for (Annals.Entry entry : annals(assignments, number).years()) {
        int before = run.cattle();
        run.until(entry.year(), Cancellation.NEVER);
        Annals.Ledger ledger = entry.ledger();
        int sloughed =
            entry.ended().stream()
                .filter(life -> life.ending() == Ending.NO_HEIR)
                .mapToInt(life -> life.in(entry.year()).herd())
                .sum();

        assertThat(entry.totals())
            .isEqualTo(
                new Ensemble.Totals(run.year(), run.households(), run.people(), run.cattle()));
        assertThat(
                before + ledger.calves() - ledger.sold() - ledger.paid() - ledger.died() - sloughed)
            .isEqualTo(run.cattle());
      }
    }
  }

  @Test
  void aHerderIsPaidExactlyWhenThePeakPassesTheLineAndNoSonCanHerd() {
    Rules rules = Fixtures.rules("");
    List<Story.Year> years =
        IntStream.rangeClosed(1, 20)
            .boxed()
            .flatMap(run -> annals("", run).story().lives().stream())
            .flatMap(life -> life.years().stream())
            .toList();

    assertThat(years)
        .allMatch(
            year ->
                year.paid() > 0
                    == (year.peak() > 100
                        && year.members().stream().noneMatch(rules.people()::canInherit)))
        .allMatch(year -> year.calvesLeft() <= Math.min(year.calves(), year.herd()))
        .anyMatch(year -> year.paid() > 0 && year.herd() < 100);
  }

  @Test
  void heirsTakeTheirFathersPlaceAndThoseWhoLeaveLinger() {
    List<Annals.Entry> years = annals("", 1).years();

    assertThat(years.get(92).households())
        .extracting(Life::number)
        .containsExactly(6, 7, 8, 9, 10, 11, 12, 5);
    assertThat(years.get(94).ended()).extracting(Life::number).containsExactly(7);
    assertThat(years.get(96).households()).extracting(Life::number).contains(7);
    assertThat(years.get(96).living()).extracting(Life::number).doesNotContain(7);
    assertThat(years.get(97).households()).extracting(Life::number).doesNotContain(7);
  }

  /** Against the mean of feral runs, within twice its 95% margin, and Euler and Lotka's rate. */
  @Test
  void theHerdLeftAloneIsTheMeanFeralHerd() {
    Rules feral = Fixtures.rules("variant=herds-only");
    Interval mean =
        new Design(1, 4000, 30).run(feral, Runner.SERIAL).mean(run -> run.last().cattle());
    List<Double> projected = Projection.leftAlone(feral, 400, Set.of());

    assertThat(projected.get(30)).isCloseTo(mean.value(), within(2 * mean.margin()));
    assertThat(projected.get(400) / projected.get(399) - 1)
        .isCloseTo(feral.cattle().freeGrowth(), within(1e-9));
    assertThat(Projection.leftAlone(feral, 30, Set.of(5, 9)).get(30))
        .isCloseTo(0.8 * 0.8 * projected.get(30), within(1e-9));
  }
}
