package org.fahan.model.kinship.expected;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.fahan.model.Cancellation;
import org.fahan.model.Runner;
import org.fahan.model.kinship.BirthRules;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Indepth;
import org.fahan.model.kinship.MarriageRules;
import org.fahan.model.kinship.Pedigree;
import org.fahan.model.kinship.Population;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.Societies;
import org.fahan.model.kinship.Unions;
import org.fahan.model.kinship.census.Counted;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.census.Sampling;
import org.fahan.model.kinship.experiment.Design;
import org.fahan.model.kinship.experiment.Ensemble;
import org.fahan.model.kinship.experiment.EnsembleCensus;
import org.junit.jupiter.api.Test;

class CountedKinTest {
  /** Each kind by its definition, asked of every woman in turn. */
  private static boolean isKin(Pedigree people, int ego, int woman, Kin kin) {
    IntUnaryOperator up = person -> people.parent(person, Sex.FEMALE);
    IntPredicate isChild = person -> person != 0 && people.parent(person, people.sex(ego)) == ego;
    BiPredicate<Integer, Integer> sisters =
        (one, other) ->
            one != 0
                && !one.equals(other)
                && up.applyAsInt(one) != 0
                && up.applyAsInt(one) == up.applyAsInt(other);
    BiPredicate<Integer, Integer> older =
        sisters.and((one, other) -> people.birth(one) < people.birth(other));
    BiPredicate<Integer, Integer> younger =
        sisters.and((one, other) -> people.birth(one) > people.birth(other));
    int mother = up.applyAsInt(ego);
    int hers = up.applyAsInt(woman);
    return switch (kin) {
      case DAUGHTERS -> isChild.test(woman);
      case GRANDDAUGHTERS -> isChild.test(hers);
      case GREAT_GRANDDAUGHTERS -> isChild.test(up.applyAsInt(hers));
      case MOTHER -> woman == mother;
      case GRANDMOTHER -> woman == up.applyAsInt(mother);
      case GREAT_GRANDMOTHER -> woman == up.applyAsInt(up.applyAsInt(mother));
      case OLDER_SISTERS -> older.test(woman, ego);
      case YOUNGER_SISTERS -> younger.test(woman, ego);
      case NIECES_BY_OLDER_SISTERS -> older.test(hers, ego);
      case NIECES_BY_YOUNGER_SISTERS -> younger.test(hers, ego);
      case AUNTS_OLDER_THAN_MOTHER -> older.test(woman, mother);
      case AUNTS_YOUNGER_THAN_MOTHER -> younger.test(woman, mother);
      case COUSINS_BY_OLDER_AUNTS -> older.test(hers, mother);
      case COUSINS_BY_YOUNGER_AUNTS -> younger.test(hers, mother);
    };
  }

  @Test
  void countsMatchAPlainReadingOfTheDefinitions() {
    long[] found = new long[Kin.values().length];
    for (long seed = 0; seed < 3; seed++) {
      Pedigree people = Societies.run(Societies.random(seed), 120, 110, seed).people();
      LivingKin living = new LivingKin(people);
      int[] women =
          people
              .everyone()
              .filter(each -> people.isAlive(each) && people.sex(each) == Sex.FEMALE)
              .toArray();
      for (int ego : people.everyone().filter(people::isAlive).toArray()) {
        int[] plain =
            Arrays.stream(Kin.values())
                .mapToInt(
                    kin ->
                        (int)
                            Arrays.stream(women)
                                .filter(woman -> isKin(people, ego, woman, kin))
                                .count())
                .toArray();
        assertThat(living.of(ego)).isEqualTo(plain);
        Arrays.setAll(found, i -> found[i] + plain[i]);
      }
    }
    assertThat(found).doesNotContain(0);
  }

  @Test
  void datesDecideWhoIsOlderAndUnknownAncestorsAreNotCountedAsDead() {
    Pedigree people = new Pedigree();
    int mother = people.add(Sex.FEMALE, 1, 0, 0, 0);
    people.add(Sex.FEMALE, 400, mother, 0, 0);
    people.add(Sex.MALE, 300, mother, 0, 0);
    CountedKin men =
        CountedKin.of(
                new Population(people, new Unions(), id -> id, 1, 421, false), Cancellation.NEVER)
            .male();
    assertThat(men.mean(Kin.YOUNGER_SISTERS, 10)).isEqualTo(1);
    assertThat(men.mean(Kin.OLDER_SISTERS, 10)).isZero();
    assertThat(men.mean(Kin.MOTHER, 10)).isEqualTo(1);
    assertThat(men.egos(Kin.GRANDMOTHER, 10)).isZero();
  }

  private static EnsembleCensus census(boolean unequal) {
    Design design =
        new Design(
            Indepth.ONE.at(new BySex<>(45.0, 45.0)),
            0,
            Societies.ACHE,
            0,
            new BirthRules(0.5112, 9, unequal),
            MarriageRules.of(0.04, 0.02, 0, 5, 0),
            OptionalDouble.of(0),
            new Design.Size(2500, 200, 20),
            1);
    return Ensemble.of(design, Cancellation.NEVER)
        .census(new Sampling(1, CousinRule.LINEAL, Counted.LIVING), Runner.SERIAL);
  }

  /** A simulation and a formula that share no code. Standard errors are about 0.02 or less. */
  @Test
  void theFormulaHoldsUnlessFertilityIsUnequal() {
    for (boolean unequal : new boolean[] {false, true}) {
      EnsembleCensus census = census(unequal);
      for (Sex egos : Sex.values()) {
        KinAgainstFormula both = census.againstFormula(egos).orElseThrow();
        for (KinGroup group :
            List.of(
                KinGroup.MOTHER,
                KinGroup.GRANDMOTHER,
                KinGroup.DAUGHTERS,
                KinGroup.GRANDDAUGHTERS)) {
          assertThat(both.ratio(group).value()).as("%s", group).isCloseTo(1, within(0.08));
        }
        for (KinGroup group :
            List.of(KinGroup.SISTERS, KinGroup.NIECES, KinGroup.AUNTS, KinGroup.COUSINS)) {
          assertThat(both.ratio(group).value())
              .as("%s", group)
              .isCloseTo(unequal ? 1.3 : 0.96, within(0.1));
        }
      }
    }
  }
}
