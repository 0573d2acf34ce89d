package org.fahan.model.kinship.census;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.fahan.model.RandomStreams;
import org.fahan.model.kinship.Pedigree;
import org.fahan.model.kinship.Population;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.Unions;
import org.junit.jupiter.api.Test;

class KindredTest {
  /** Parents are drawn from the few born just before, so every kind of double kinship occurs. */
  private static Pedigree tangled(long seed) {
    UniformRandomProvider random = RandomStreams.forRun(seed, 0);
    Pedigree people = new Pedigree();
    for (int i = 1; i <= 80; i++) {
      int pair = (i - 1) / 2;
      IntSupplier earlier =
          () ->
              pair < 3 || random.nextInt(12) == 0
                  ? -1
                  : pair - 1 - random.nextInt(Math.min(pair, 4));
      int mother = 2 * earlier.getAsInt() + 2;
      int father = Math.max(0, 2 * earlier.getAsInt() + 1);
      int person = people.add(i % 2 == 1 ? Sex.MALE : Sex.FEMALE, i, mother, father, 0);
      if (random.nextInt(4) == 0) {
        people.die(person, 100);
      }
    }
    return people;
  }

  @Test
  void countsMatchAPlainReadingOfTheDefinitions() {
    int cousins = 0;
    for (long seed = 0; seed < 40; seed++) {
      Pedigree people = tangled(seed);
      for (int ego : Kindred.egos(people)) {
        Family family =
            Family.of(new Population(people, new Unions(), id -> id, 1, 101, false), ego);
        for (Sex side : Sex.values()) {
          for (Counted counted : Counted.values()) {
            int[] plain =
                Arrays.stream(CousinRule.values())
                    .mapToInt(rule -> plainCount(people, ego, side, rule, counted))
                    .toArray();
            assertThat(new Kindred(people, ego, side).cousins(counted)).isEqualTo(plain);
            assertThat(
                    Arrays.stream(CousinRule.values())
                        .mapToInt(rule -> family.sides().of(side).cousins(rule, counted))
                        .toArray())
                .isEqualTo(plain);
            cousins += plain[0];
          }
          assertThat(new Kindred(people, ego, side).unclesOrAunts(Sex.MALE, Counted.BORN))
              .isEqualTo(
                  people
                      .everyone()
                      .filter(
                          each ->
                              people.sex(each) == Sex.MALE
                                  && siblings(people, each, people.parent(ego, side)))
                      .count());
        }
      }
    }
    assertThat(cousins).isGreaterThan(1000);
  }

  private static int plainCount(
      Pedigree people, int ego, Sex side, CousinRule rule, Counted counted) {
    int parent = people.parent(ego, side);
    IntPredicate isCousin =
        person ->
            switch (rule) {
              case LINEAL ->
                  people.parent(people.parent(person, side), side) == people.parent(parent, side);
              case PARALLEL -> siblings(people, people.parent(person, side), parent);
              case SIDE ->
                  siblings(people, people.parent(person, Sex.MALE), parent)
                      || siblings(people, people.parent(person, Sex.FEMALE), parent);
            };
    return (int)
        people
            .everyone()
            .filter(isCousin)
            .filter(each -> each != ego && !siblings(people, each, ego))
            .filter(each -> counted == Counted.BORN || people.isAlive(each))
            .count();
  }

  private static boolean siblings(Pedigree people, int one, int other) {
    return one != other
        && Arrays.stream(Sex.values())
            .anyMatch(
                which ->
                    people.parent(one, which) != 0
                        && people.parent(one, which) == people.parent(other, which));
  }
}
