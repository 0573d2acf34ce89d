package org.fahan.model.agesets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.fahan.model.lineage.Daughters;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.ProjectedWeddings;
import org.fahan.model.lineage.Rates;
import org.fahan.model.lineage.Sisters;
import org.fahan.model.lineage.Weddings;
import org.fahan.model.lineage.Weddings.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both models told wedding by wedding, against their own equations. */
class WeddingsTest {
  private static final Rates CALIBRATED = Rates.of(0.3125, 0.88, 0.945, 1.286, 0.246, 0.246);
  private static final Offset<Double> ROUNDING = within(1e-9);

  private static double brides(Weddings weddings, int set, boolean young) {
    return Sisters.marrying(set).stream()
        .filter(sisters -> sisters.young() == young)
        .mapToDouble(weddings::brides)
        .sum();
  }

  @Test
  void aDaughterWhoWaitsMarriesIntoHerOwnLine() {
    for (int set = 0; set < 3; set++) {
      assertThat(Line.ofSet(new Sisters(set, false, false).husbands())).isEqualTo(Line.ofSet(set));
      assertThat(Sisters.marrying(set)).extracting(Sisters::husbands).containsOnly(set);
    }
    assertThat(Line.ofSet(new Sisters(0, false, true).husbands())).isEqualTo(Line.Z);
  }

  @Test
  void theProjectionsDaughtersAreRearedByTheBridesOfEachWedding() {
    Random random = new Random(3);
    for (int trial = 0; trial < 50; trial++) {
      double[] r = random.doubles(16).toArray();
      Rates rates = new Rates(r[0], r[1], r[2], r[3], r[4], r[5], 2 * r[6], r[7], r[8]);
      List<Daughters> fahans =
          new Daughters(r[9], r[10], r[11], r[12], r[13], r[14], r[15]).project(rates, 4);
      Weddings weddings = new ProjectedWeddings(fahans, rates, 1);
      for (int set = 3; set <= weddings.last() / 2; set++) {
        Daughters born = fahans.get(set / 3);
        assertThat(
                rates.ny1() * brides(weddings, set, true)
                    + rates.no() * brides(weddings, set, false))
            .isCloseTo(born.in(Line.ofSet(set).earlyBorn()), ROUNDING);
        assertThat(rates.ny2() * brides(weddings, set, true))
            .isCloseTo(born.in(Line.ofSet(set).lateBorn()), ROUNDING);
      }
    }
  }

  @Test
  void theHistorysBridesHerdersAndBirthsAreThoseOfTheCamps() {
    Society society =
        new Society(
            CALIBRATED,
            new Custom(5, 17),
            1,
            new Survival(List.of(0.9, 0.8, 0.95, 0.7, 0.6)),
            0,
            0);
    Counterfactual run = Counterfactual.of(society, 25);
    Weddings weddings = DatedWeddings.with(run);
    for (int t = 1; t <= 25; t++) {
      assertThat(brides(weddings, t, true)).isCloseTo(run.with().marryYoung(t), ROUNDING);
      assertThat(weddings.count(Line.ofSet(t), Stage.MARRIED, 2 * t))
          .isCloseTo(run.with().marryYoung(t) + run.with().marryOld(t), ROUNDING);
      assertThat(weddings.daughters(t - 1, false)).isCloseTo(run.with().earlyBorn(t), ROUNDING);
      for (Line line : Line.values()) {
        assertThat(weddings.count(line, Stage.WAITING, 2 * t - 1))
            .isCloseTo(run.with().heldBack(line, t), ROUNDING);
      }
      double youngest =
          weddings.census(2 * t).stream()
              .filter(women -> women.age() <= 3)
              .mapToDouble(Weddings.Women::count)
              .sum();
      assertThat(youngest)
          .isCloseTo(
              run.with().women(t, 1) + run.with().women(t, 2) + run.with().women(t, 3), ROUNDING);
    }
    assertThat(IntStream.range(0, 25).filter(weddings::holdsBack)).containsExactly(3, 6, 9, 12);
  }

  @ParameterizedTest
  @CsvSource({"1825, 5", "1836, 5", "1837, 6", "1993, 17", "1998, 17"})
  void aYearNamesTheNextSetToMarry(int year, int set) {
    assertThat(Chronicle.nextToMarry(year)).isEqualTo(set);
  }
}
