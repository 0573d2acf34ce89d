package org.fahan.model.herds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fahan.model.Cancellation;
import org.fahan.model.herds.Member.Kin;
import org.fahan.model.herds.Story.Life;
import org.fahan.model.herds.Story.Year;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules, as they can be seen in replayed runs. */
class StoryTest {
  private static final int YEARS = 200;

  private static List<Story> stories(String assignments) {
    Model model = Fixtures.model(assignments);
    return IntStream.rangeClosed(1, 40).mapToObj(run -> Fixtures.story(model, run, YEARS)).toList();
  }

  private static List<Year> years(String assignments) {
    return stories(assignments).stream()
        .flatMap(story -> story.lives().stream())
        .flatMap(life -> life.years().stream())
        .toList();
  }

  private static long sons(List<Member> members, boolean surviving) {
    return members.stream()
        .filter(each -> each.kin() == Kin.SON && each.age() >= 10 && !(surviving && each.dies()))
        .count();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "wage=scaled calving=0.7",
        "droughtChance=0.1 loanSize=6 calving=0.7",
        "inheritance=primogeniture labourCost=2.5"
      })
  void conservesCattleThroughBirthsDeathsSalesLoansAndDivision(String assignments) {
    for (Story story : stories(assignments)) {
      int[] borrowed = new int[YEARS + 1];
      for (Life life : story.lives()) {
        int herd = life.startingHerd();
        for (Year year : life.years()) {
          herd += year.borrowed() + year.calves() - year.died() - year.sold() - year.paid();
          assertThat(year.herd()).isEqualTo(herd).isNotNegative();
          borrowed[year.year()] += year.borrowed();
        }
        if (life.ending() == Ending.INHERITED) {
          assertThat(life.heirs().stream().mapToInt(heir -> story.life(heir).startingHerd()).sum())
              .isEqualTo(herd);
        }
      }
      assertThat(borrowed).containsOnly(0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "droughtChance=0.1 loanSize=6 calving=0.7", "variant=households-only"})
  void replaysTheRunThatTheEnsembleCounts(String assignments) {
    Model model = Fixtures.model(assignments);
    for (Story story : stories(assignments)) {
      Outcome counted = new Outcome(model, 1, story.number(), YEARS, Cancellation.NEVER);
      List<Life> living =
          story.lives().stream().filter(life -> life.ending() == Ending.LIVING).toList();
      assertThat(story.lastYear()).isEqualTo(counted.lastYear);
      assertThat(story.lives()).hasSize(counted.everExisted);
      assertThat(living).hasSize(counted.households[YEARS]);
      assertThat(living.stream().mapToInt(life -> life.in(YEARS).herd()).sum())
          .isEqualTo(counted.cattle[YEARS]);
      assertThat(story.count(Ending.NO_HEIR)).isEqualTo(counted.withoutHeir);
    }
  }

  @Test
  void endsEachHouseholdForItsCause() {
    Set<Ending> seen = EnumSet.noneOf(Ending.class);
    for (Story story : stories("")) {
      for (Life life : story.lives()) {
        Year last = life.in(YEARS);
        boolean managerDied = !life.years().isEmpty() && last.members().get(0).dies();
        long heirs = managerDied ? sons(last.members(), true) : 0;
        Ending expected =
            managerDied
                ? (heirs > 0 ? Ending.INHERITED : Ending.NO_HEIR)
                : last.herd() == 0 ? Ending.NO_CATTLE : Ending.LIVING;
        assertThat(life.ending()).isEqualTo(expected);
        assertThat(life.heirs()).hasSize((int) heirs);
        assertThat(life.founders()).filteredOn(member -> member.kin() == Kin.WIFE).hasSize(1);
        seen.add(life.ending());
      }
    }
    assertThat(seen).containsExactly(Ending.values());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void paysAHerderOnlyForALargeHerdWithNoSon(boolean scaled) {
    List<Year> years = years("calving=0.7 wage=" + (scaled ? "scaled" : "flat"));
    for (Year year : years) {
      // Old age has taken its share by then, and the other deaths have not, so this is a range.
      int least = year.herd() + year.sold() + year.paid();
      int most = least + year.died();
      if (sons(year.members(), false) > 0) {
        assertThat(year.paid()).isZero();
      } else {
        assertThat(year.paid()).isBetween(wage(least, scaled), wage(most, scaled));
      }
    }
    assertThat(years).anyMatch(year -> year.paid() >= (scaled ? 8 : 4));
  }

  private static int wage(int herd, boolean scaled) {
    return herd <= 100 ? 0 : scaled ? 4 * ((herd - 1) / 100) : 4;
  }

  @Test
  void keepsTheSamePeopleWhenOnlyTheCattleChange() {
    Story rich = Fixtures.story(Fixtures.model("calving=0.8"), 2, YEARS);
    Story cattleless = Fixtures.story(Fixtures.model("variant=households-only"), 2, YEARS);
    Function<Life, List<List<Member>>> people =
        life -> life.years().stream().map(Year::members).toList();
    assertThat(rich.lives()).hasSizeGreaterThan(10);
    assertThat(rich.lives().stream().map(people).toList())
        .isEqualTo(cattleless.lives().stream().map(people).toList());
  }

  @Test
  void givesTheWholeHerdToTheEldestUnderPrimogeniture() {
    int contested = 0;
    for (Story story : stories("inheritance=primogeniture")) {
      for (Life life :
          story.lives().stream().filter(each -> each.ending() == Ending.INHERITED).toList()) {
        List<Member> members = life.in(YEARS).members();
        int eldest =
            members.stream()
                .filter(each -> each.kin() == Kin.SON && !each.dies())
                .mapToInt(Member::age)
                .max()
                .orElseThrow();
        assertThat(life.heirs()).hasSize(1);
        assertThat(story.life(life.heirs().get(0)).founders().get(0).age()).isEqualTo(eldest);
        contested += sons(members, true) > 1 ? 1 : 0;
      }
    }
    assertThat(contested).isPositive();
  }

  @Test
  void strikesEveryHouseholdInADroughtYear() {
    int droughts = 0;
    int years = 0;
    for (Story story :
        stories("droughtChance=0.02 droughtSeverity=0.6 calving=0.8 startingHerd=300")) {
      droughts += story.droughts().size();
      years += story.lastYear();
      story.lives().stream()
          .flatMap(life -> life.years().stream())
          .filter(year -> year.herd() + year.died() > 200)
          .forEach(
              year ->
                  assertThat(year.died() > 0.4 * (year.herd() + year.died()))
                      .isEqualTo(story.droughts().contains(year.year())));
    }
    // Five standard errors.
    assertThat(droughts / (double) years).isCloseTo(0.02, within(5 * Math.sqrt(0.02 / years)));
  }

  @Test
  void lendsFromRichToPoorAndTakesTheCowsBack() {
    Model model = Fixtures.model("loanSize=6 loanYears=3");
    Household rich = Household.founding(Fixtures.model("startingHerd=200"), 1);
    Household middling = Household.founding(model, 2);
    Household poor = Household.founding(Fixtures.model("startingHerd=12"), 3);
    Loans loans = new Loans(model.rules.extensions());
    List<List<Integer>> herds = new ArrayList<>();
    for (int year = 1; year <= 4; year++) {
      // Only the first year has anyone looking for a loan.
      loans.repayAndLend(year == 1 ? List.of(poor, middling, rich) : List.of(), year);
      herds.add(List.of(rich.cattle(), middling.cattle(), poor.cattle()));
    }
    assertThat(herds.subList(0, 3)).containsOnly(List.of(194, 50, 18));
    assertThat(herds.get(3)).containsExactly(200, 50, 12);
  }

  @Test
  void isCutShortRatherThanFillTheMemory() {
    Story story = Fixtures.story(Fixtures.model("variant=households-only"), 1, 5000);
    assertThat(story.cutShort()).isTrue();
    assertThat(story.lastYear()).isBetween(250, 1000);
  }
}
