package org.fahan.study.kinship;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.fahan.chart.Diagram;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.Cancellation;
import org.fahan.model.kinship.Ages;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Pedigree;
import org.fahan.model.kinship.Population;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Counted;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.census.FamilyHistory;
import org.fahan.model.kinship.census.Kindred;
import org.fahan.model.kinship.census.Sampling;
import org.fahan.model.kinship.experiment.FamilyCohort;
import org.fahan.study.Evaluation;
import org.fahan.study.Preset;
import org.fahan.study.Settings;
import org.fahan.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WatchPageTest {
  private static final double WIDTH = 560;
  private static final double HEIGHT = 370;

  /** The key is drawn below this. */
  private static final double TREE_ENDS = HEIGHT - 25;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "marriage=monogamy",
        "marriage=polygyny cousins=side count=born",
        "marriage=polygyny cousins=parallel standardise=off ageGap=13 founders=100 years=125",
        "divorce=0.2 years=60"
      })
  void theFiguresAddUpToTheRunsOwnPeople(String assignments) {
    Evaluation start = KinshipScript.of("runs=1 founders=500 years=160 " + assignments);
    Population run =
        KinshipComputations.ensemble(start.settings(), Cancellation.NEVER)
            .first(Cancellation.NEVER);
    Sampling sampling = KinshipComputations.sampling(start.settings());
    FamilyCohort cohort = start.result(WatchPage.COHORT).orElseThrow();
    int lit = 0;
    for (int family = 1; family <= 5; family++) {
      for (int year = FamilyCohort.FIRST_YEAR; year <= cohort.lastYear(); year += 3) {
        Evaluation now =
            start.at(
                KinshipScript.with(start.settings(), "watchTime=" + year, "watchFamily=" + family));
        int ego = WatchPage.family(cohort, now.settings()).ego().id();
        RecordingSketch sketch =
            new RecordingSketch((Diagram) now.chart(WatchPage.SCENE), WIDTH, HEIGHT);
        for (Sex side : Sex.values()) {
          int cousins = cousinsThen(run, ego, side, year, sampling);
          lit += cousins;
          assertThat(sketch.filledBoxes)
              .filteredOn(
                  box ->
                      box.y() < TREE_ENDS
                          && box.pen().opacity() > 0.4
                          && box.pen().ink() == KinshipStyle.INK.of(side))
              .hasSize(cousins);
          String name = GrowingTreeDiagram.PARENT.of(side) + "'s side";
          assertThat(sketch.texts).contains(name + ": " + Numbers.count(cousins, "cousin"));
          Layer.Line line = line((XyChart) now.chart(WatchPage.CHART), name);
          assertThat(line.ys()).endsWith(cousins);
          assertThat(Arrays.stream(line.xs()).max()).hasValue(year);
        }
        assertThat(sketch.heads)
            .filteredOn(head -> head.y() < TREE_ENDS)
            .hasSameSizeAs(sketch.tips)
            .allSatisfy(head -> assertThat(head.x()).isBetween(0.0, WIDTH - head.width()));
      }
    }
    assertThat(lit).isPositive();
  }

  private static Layer.Line line(XyChart chart, String name) {
    return (Layer.Line)
        chart.layers().stream()
            .filter(layer -> layer.name().equals(name))
            .findFirst()
            .orElseThrow();
  }

  /** The census's own count, on the pedigree as it stood in that year. */
  private static int cousinsThen(Population run, int ego, Sex side, int year, Sampling sampling) {
    Pedigree people = run.people();
    int month = people.birth(ego) + year * Ages.YEAR;
    Pedigree then = new Pedigree();
    for (int person = 1; person <= people.size(); person++) {
      then.add(
          people.sex(person),
          people.birth(person),
          people.parent(person, Sex.FEMALE),
          people.parent(person, Sex.MALE),
          0);
      if (people.birth(person) > month
          || (sampling.counted() == Counted.LIVING && people.death(person) <= month)) {
        then.die(person, month);
      }
    }
    return new Kindred(then, ego, side).cousins(Counted.LIVING)[sampling.rule().ordinal()];
  }

  @Test
  void aCaptionTellsOfEveryYearInWhichTheCountChanges() {
    Evaluation evaluation = KinshipScript.of("runs=1 founders=500 marriage=polygyny");
    Sampling sampling = KinshipComputations.sampling(evaluation.settings());
    for (FamilyHistory family : evaluation.result(WatchPage.COHORT).orElseThrow().families()) {
      int[] counts = family.sides().male().cousins(0, 60, sampling.rule(), sampling.counted());
      FamilyCaptions captions = new FamilyCaptions(family, sampling);
      assertThat(captions.latest(0)).contains("is born. We call");
      for (int year = 1; year < counts.length; year++) {
        if (counts[year] != counts[year - 1]) {
          assertThat(captions.told(year)).isEqualTo(year);
          assertThat(captions.latest(year)).contains("cousin");
        }
      }
    }
  }

  /** As the first step of the malaria lesson says. */
  @Test
  void theAveragePersonHasMostCousinsAsAYoungAdult() {
    FamilyCohort cohort = KinshipScript.of("pattern=2").result(WatchPage.COHORT).orElseThrow();
    for (Sex side : Sex.values()) {
      assertThat(
              IntStream.rangeClosed(0, cohort.lastYear())
                  .boxed()
                  .max(
                      Comparator.comparingDouble(
                          year -> cohort.mean(side, year, CousinRule.LINEAL, Counted.LIVING)))
                  .orElseThrow())
          .isBetween(18, 36);
    }
  }

  @Test
  void anotherRuleLightsTheSameFamily() {
    Evaluation lineal = KinshipScript.of("runs=2 founders=300");
    assertThat(
            KinshipScript.of("runs=2 founders=300 cousins=side")
                .result(WatchPage.COHORT)
                .orElseThrow()
                .families())
        .isEqualTo(lineal.result(WatchPage.COHORT).orElseThrow().families());
  }

  @Test
  void withoutEgosItSaysWhatToChange() {
    assertThat(KinshipScript.of("runs=1 founders=100 years=5").chart(WatchPage.SCENE).summary())
        .contains("more years");
  }

  @Test
  void theStartCardShowsWhatItAsksAbout() {
    RecordingSketch sketch =
        new RecordingSketch(
            (Diagram) KinshipScript.of(Settings.DEFAULTS).chart(KinshipInvitation.CARD.picture()),
            280,
            150);
    BySex<Long> lit =
        BySex.each(
            side ->
                sketch.filledBoxes.stream()
                    .filter(box -> box.pen().equals(Pen.of(KinshipStyle.INK.of(side))))
                    .count());
    assertThat(lit.male()).isGreaterThan(lit.female());
    assertThat(sketch.texts).isEmpty();
  }

  @Test
  void noPresetWarnsOfWhatTheUserDidNotDo() {
    for (Preset preset : KinshipPresets.ALL) {
      assertThat(
              KinshipScript.of(preset.settings().with(KinshipParameters.RUNS, 2))
                  .summary()
                  .warnings())
          .as(preset.id())
          .isEmpty();
    }
  }
}
