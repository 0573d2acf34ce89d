package org.fahan.model.kinship;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.fahan.model.RandomStreams;
import org.junit.jupiter.api.Test;

class MarriagePoolTest {
  @Test
  void findsTheMatchThatScoringEveryoneWould() {
    UniformRandomProvider random = RandomStreams.forRun(2, 0);
    Pedigree people = new Pedigree();
    MarriagePool pool = new MarriagePool(people, random);
    Set<Integer> waiting = new HashSet<>();
    int found = 0;
    for (int i = 0; i < 3000; i++) {
      int newcomer = people.add(Sex.FEMALE, random.nextInt(1, 400), 0, 0, 1);
      pool.add(newcomer);
      waiting.add(newcomer);
      int ideal = random.nextInt(400);
      int banned = random.nextInt(3);
      IntPredicate allowed = person -> person % 3 != banned;
      IntUnaryOperator cost =
          person -> Math.max(2 * (ideal - people.birth(person)), people.birth(person) - ideal);
      OptionalInt least =
          waiting.stream()
              .mapToInt(each -> each)
              .filter(allowed)
              .filter(each -> people.birth(each) >= ideal - 10 && people.birth(each) <= ideal + 30)
              .map(cost)
              .min();
      int match = pool.best(new MarriagePool.Wish(ideal - 10, ideal, ideal + 30, 2, 1), allowed);
      assertThat(
              match == Pedigree.NOBODY
                  ? OptionalInt.empty()
                  : OptionalInt.of(cost.applyAsInt(match)))
          .isEqualTo(least);
      found += waiting.remove(match) ? 1 : 0;
      pool.remove(match);
    }
    assertThat(found).isBetween(2000, 2999);
  }
}
