package org.fahan.model.kinship;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fahan.model.RandomStreams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimulationTest {
  private static final BirthRules USUAL = new BirthRules(0.5112, 9, true);
  private static final MarriageRules MONOGAMY = MarriageRules.of(0.04, 0.02, 0, 5, 0);

  static LongStream seeds() {
    return LongStream.range(0, 25);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyChildIsBornToALivingWifeAndHerHusband(long seed) {
    Society society = Societies.random(seed);
    Population run = Societies.run(society, 200, 120, seed);
    Pedigree people = run.people();
    Unions unions = run.unions();
    assertThat(people.size()).isGreaterThan(300);
    for (int child = 201; child <= people.size(); child++) {
      int born = people.birth(child);
      int mother = people.parent(child, Sex.FEMALE);
      int father = people.parent(child, Sex.MALE);
      assertThat(people.death(mother)).isGreaterThan(born);
      assertThat(people.death(child)).isGreaterThanOrEqualTo(born);
      assertThat((born - people.birth(mother)) / 12).isBetween(14, 49);
      assertThat(chain(unions, mother, Sex.FEMALE))
          .anyMatch(
              union ->
                  unions.spouse(union, Sex.MALE) == father
                      && unions.start(union) < born
                      && born <= unions.end(union));
      int older = people.olderSibling(child, Sex.FEMALE);
      assertThat(
              older == Pedigree.NOBODY || born - people.birth(older) >= society.births().spacing())
          .isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void unionsKeepTheRules(long seed) {
    Society society = Societies.random(seed);
    Population run = Societies.run(society, 200, 120, seed);
    Pedigree people = run.people();
    Unions unions = run.unions();
    Set<List<Integer>> couples = new HashSet<>();
    assertThat(unions.size()).isGreaterThan(50);
    for (int union = 1; union <= unions.size(); union++) {
      int wife = unions.spouse(union, Sex.FEMALE);
      int husband = unions.spouse(union, Sex.MALE);
      assertThat(List.of(people.sex(wife), people.sex(husband)))
          .containsExactly(Sex.FEMALE, Sex.MALE);
      assertThat(couples.add(List.of(wife, husband))).isTrue();
      assertThat(people.birth(wife) - people.birth(husband)).isBetween(-60, 480);
      assertThat(closeKin(people, wife, 2))
          .doesNotContainAnyElementsOf(closeKin(people, husband, 2));
      int firstDeath = Math.min(people.death(wife), people.death(husband));
      assertThat(unions.end(union))
          .isBetween(unions.endedInDivorce(union) ? unions.start(union) : firstDeath, firstDeath);
      assertThat(unions.start(union)).isLessThanOrEqualTo(unions.end(union));
      for (Sex sex :
          society.marriage().husbands().chance() > 0
              ? List.of(Sex.FEMALE)
              : List.of(Sex.values())) {
        assertThat(unions.end(unions.previous(union, sex)))
            .as("one spouse at a time")
            .isLessThanOrEqualTo(unions.start(union));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void chainsListEveryChildAndUnionNewestFirst(long seed) {
    Population run = Societies.run(Societies.random(seed), 100, 80, seed);
    Pedigree people = run.people();
    Unions unions = run.unions();
    people
        .everyone()
        .forEach(
            person -> {
              Sex sex = people.sex(person);
              List<Integer> children = new ArrayList<>();
              people.eachChild(person, child -> children.add(0, child));
              assertThat(children)
                  .isEqualTo(
                      people
                          .everyone()
                          .filter(each -> people.parent(each, sex) == person)
                          .boxed()
                          .toList());
              assertThat(chain(unions, person, sex))
                  .isEqualTo(
                      IntStream.rangeClosed(1, unions.size())
                          .filter(each -> unions.spouse(each, sex) == person)
                          .boxed()
                          .toList());
            });
  }

  /** Each tolerance is over five standard errors: a false failure in under 1 seed of 10,000. */
  @Test
  void simulatedRatesRecoverTheInputs() {
    Society society = Societies.of(USUAL, MONOGAMY).withFertility(Societies.ACHE);
    Population run = Societies.run(society, 60_000, 60, 1);
    for (Sex sex : Sex.values()) {
      assertThat(Exposure.observe(run, sex, run.start()).lifeExpectancy())
          .isCloseTo(45, within(0.6));
    }
    Exposure women = Exposure.observe(run, Sex.FEMALE, run.midway());
    for (int age = 20; age < 45; age += 5) {
      assertThat(women.wivesFertility(age, age + 5))
          .isCloseTo(Societies.ACHE.rate(age), withinPercentage(5));
    }
    double boys =
        run.people()
            .everyone()
            .skip(60_000)
            .map(each -> run.people().sex(each) == Sex.MALE ? 1 : 0)
            .average()
            .orElseThrow();
    assertThat(boys).isCloseTo(0.5112, within(0.005));
  }

  /** About 10,000 divorces, so 5% is five standard errors. */
  @Test
  void marriagesEndInDivorceAtTheGivenRate() {
    Population run =
        Societies.run(Societies.of(USUAL, MarriageRules.of(0.04, 0.02, 0, 5, 0.1)), 10_000, 60, 1);
    Unions unions = run.unions();
    double years =
        IntStream.rangeClosed(1, unions.size())
                .map(each -> Math.min(run.end(), unions.end(each)) - unions.start(each))
                .sum()
            / 12.0;
    long divorces = IntStream.rangeClosed(1, unions.size()).filter(unions::endedInDivorce).count();
    assertThat(divorces / years).isCloseTo(-Math.log(0.9), withinPercentage(5));
  }

  @Test
  void womensMultipliersHaveSocsimsMeanAndVariance() {
    double[] multipliers = USUAL.multipliers();
    assertThat(Arrays.stream(multipliers).average().orElseThrow()).isCloseTo(1, within(0.002));
    assertThat(
            Arrays.stream(multipliers).map(each -> (each - 1) * (each - 1)).average().orElseThrow())
        .isCloseTo(0.417, within(0.003));
  }

  @Test
  void runawayGrowthStopsAtTheLimit() {
    Population run =
        Societies.run(
            Societies.of(USUAL, MONOGAMY).withFertility(Societies.ACHE.times(2)), 1000, 5000, 1);
    assertThat(run.outgrown()).isTrue();
    assertThat(run.people().everyone().filter(run.people()::isAlive).count())
        .isBetween(100_000L, 101_000L);
  }

  @Test
  void aRunStopsWhenAsked() {
    Simulator simulator = new Simulator(Societies.of(USUAL, MONOGAMY), 100, 5000);
    AtomicInteger checks = new AtomicInteger();
    assertThatThrownBy(
            () -> simulator.run(RandomStreams.forRun(1, 0), () -> checks.incrementAndGet() > 20))
        .isInstanceOf(CancellationException.class);
  }

  /** Oldest first. */
  private static List<Integer> chain(Unions unions, int person, Sex sex) {
    List<Integer> chain = new ArrayList<>();
    for (int union = unions.latest(person);
        union != Unions.NONE;
        union = unions.previous(union, sex)) {
      chain.add(0, union);
    }
    return chain;
  }

  private static Set<Integer> closeKin(Pedigree people, int person, int generations) {
    Set<Integer> kin = new HashSet<>();
    if (person != Pedigree.NOBODY && generations >= 0) {
      kin.add(person);
      kin.addAll(closeKin(people, people.parent(person, Sex.MALE), generations - 1));
      kin.addAll(closeKin(people, people.parent(person, Sex.FEMALE), generations - 1));
    }
    return kin;
  }
}
