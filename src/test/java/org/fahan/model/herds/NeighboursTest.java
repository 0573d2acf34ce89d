package org.fahan.model.herds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.model.Cancellation;
import org.fahan.study.herds.HerdsStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NeighboursTest {
  private static final List<String> RULES =
      List.of(
          "herders=kin",
          "adoption=on",
          "leavers=clients",
          "loanSize=6",
          "droughtChance=0.05",
          "inheritance=primogeniture");
  private static final String THRIVING = "startingHerd=120 caloricNeed=1.15 setUpHerd=8";

  static Stream<String> combinations() {
    return IntStream.range(0, 1 << RULES.size())
        .mapToObj(
            bits ->
                IntStream.range(0, RULES.size())
                    .filter(i -> (bits >> i & 1) == 1)
                    .mapToObj(RULES::get)
                    .collect(Collectors.joining(" ", THRIVING + " ", "")));
  }

  private static List<Story> stories(String rules) {
    Model model = Fixtures.model(rules);
    return IntStream.rangeClosed(1, 12).mapToObj(run -> Fixtures.story(model, run, 220)).toList();
  }

  private static Stream<Story.Year> years(List<Story> stories) {
    return stories.stream()
        .flatMap(story -> story.lives().stream())
        .flatMap(life -> life.years().stream());
  }

  @ParameterizedTest
  @MethodSource("combinations")
  void everyAnimalAndPersonIsAccountedForEachYear(String rules) {
    Model model = Fixtures.model(rules);
    for (Story story : stories(rules)) {
      Run run = new Run(model, 1, story.number());
      for (Annals.Entry entry : Annals.of(model.rules, story, 1).years()) {
        run.until(entry.year(), Cancellation.NEVER);
        assertThat(entry.totals())
            .isEqualTo(
                new Ensemble.Totals(entry.year(), run.households(), run.people(), run.cattle()));
        checkWages(story, entry.year());
      }
      story.lives().forEach(life -> checkLife(story, life));
    }
  }

  /** What one household pays to another arrives there. */
  private static void checkWages(Story story, int year) {
    List<Story.Life> living =
        story.lives().stream()
            .filter(life -> life.founded() < year && year <= life.lastYear())
            .toList();
    for (Story.Life life : living) {
      List<Story.Year> all = living.stream().map(each -> each.in(year)).toList();
      assertThat(life.in(year).ties().earned())
          .isEqualTo(
              all.stream()
                  .filter(each -> each.ties().hiredFrom() == life.number())
                  .mapToInt(Story.Year::paid)
                  .sum());
      assertThat((long) life.in(year).ties().clients())
          .isEqualTo(all.stream().filter(each -> each.ties().patron() == life.number()).count());
    }
  }

  private static void checkLife(Story story, Story.Life life) {
    for (Story.Year now : life.years()) {
      Story.Year before = life.in(now.year() - 1);
      assertThat(now.herd())
          .isEqualTo(
              before.herd()
                  + now.calves()
                  + now.borrowed()
                  + now.ties().earned()
                  - now.died()
                  - now.sold()
                  - now.paid());
      long arrived = now.members().stream().filter(Member::arrives).count();
      assertThat((long) now.members().size())
          .isEqualTo(before.remaining().size() + arrived - now.daughtersMarried());
      // An unmarried heir's bride is among his founders, but was never in his father's household.
      long adopted =
          story.lives().stream()
              .filter(heir -> heir.adoptedFrom() == life.number() && heir.founded() == now.year())
              .count();
      long gone =
          now.members().stream().filter(member -> !member.dies()).count() - now.remaining().size();
      assertThat(gone).isGreaterThanOrEqualTo(adopted);
      if (adopted == 0
          && now.members().stream().noneMatch(member -> member.dies() && member.kin().isMale())) {
        assertThat(gone).isZero();
      }
    }
    if (life.ending() == Ending.INHERITED) {
      assertThat(life.heirs().stream().mapToInt(heir -> story.life(heir).startingHerd()).sum())
          .isEqualTo(life.in(life.lastYear()).herd());
    }
  }

  @Test
  void aHiredSonsMealsMoveWithHimAndNoneIsLost() {
    Model model = Fixtures.model(THRIVING + " herders=kin");
    List<Story> stories = stories(THRIVING + " herders=kin");
    assertThat(years(stories)).anyMatch(year -> year.ties().earned() > 0);
    for (Story story : stories) {
      Map<Integer, Double> balance =
          years(List.of(story))
              .collect(
                  Collectors.groupingBy(
                      Story.Year::year,
                      Collectors.summingDouble(
                          year ->
                              year.need()
                                  - year.members().stream()
                                          .mapToDouble(
                                              each ->
                                                  (each.kin().isMale()
                                                          ? model.maleNeed
                                                          : model.femaleNeed)
                                                      [each.age()])
                                          .sum()
                                      * model.rules.food().needMultiplier())));
      assertThat(balance.values()).allMatch(kcal -> Math.abs(kcal) < 1e-6);
    }
  }

  @Test
  void anAdoptedHeirIsAYoungerSonAndHisNewFatherHadNone() {
    Rules.People people = Fixtures.rules("").people();
    int seen = 0;
    for (Story story : stories(THRIVING + " adoption=on")) {
      for (Story.Life heir :
          story.lives().stream().filter(life -> life.adoptedFrom() > 0).toList()) {
        assertThat(story.life(heir.parent()).in(heir.founded()).remaining())
            .noneMatch(people::canInherit);
        assertThat(story.life(heir.adoptedFrom()).in(heir.founded()).remaining())
            .anyMatch(son -> people.canInherit(son) && son.age() >= heir.founders().get(0).age());
        seen++;
      }
    }
    assertThat(seen).isPositive();
  }

  @Test
  void clientsSellNothingLeaveOnlyWhenNobodyHasCattleAndSetUpWithTheStatedHerd() {
    int setUp = 0;
    for (Story story : stories(THRIVING + " leavers=clients herders=kin")) {
      for (Story.Life life : story.lives()) {
        for (Story.Year year : life.years()) {
          if (year.ties().patron() > 0) {
            assertThat(year.sold()).isZero();
            if (year.herd() >= 8 && year.year() < life.lastYear()) {
              assertThat(life.in(year.year() + 1).ties().patron()).isZero();
              setUp++;
            }
          }
        }
        if (life.ending() == Ending.NO_CATTLE) {
          assertThat(story.lives())
              .filteredOn(
                  other -> other.founded() <= life.lastYear() && other.lastYear() > life.lastYear())
              .allMatch(other -> other.in(life.lastYear()).herd() < 8);
        }
      }
    }
    assertThat(setUp).isPositive();
  }

  @Test
  void theCattleOfMaliGrowAsTheirRatesSay() {
    Rules rules = HerdsStudy.rules(HerdsStudy.STUDY.preset("mali").settings());
    assertThat(rules.cattle().freeGrowth()).isBetween(0.0206, 0.0208);
  }
}
