package org.fahan.study.herds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fahan.model.herds.Fixtures.settings;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.fahan.chart.Notice;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Replay;
import org.fahan.model.herds.Story;
import org.fahan.study.Evaluation;
import org.fahan.study.Reading;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.text.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HerdsStudyTest {
  private static final Study<Ensemble> STUDY = HerdsStudy.STUDY;

  private static Evaluation evaluate(String assignments, int threads) {
    return new Evaluation(STUDY, settings(assignments), Work.unattended(threads));
  }

  private static List<Table> tables(Evaluation evaluation) {
    return STUDY.tables().stream().map(evaluation::table).toList();
  }

  @Test
  void givesTheSameOutputOnOneThreadAndOnEight() {
    String busy = "runs=60 years=150 droughtChance=0.02 loanSize=5";
    assertThat(tables(evaluate(busy, 8))).isEqualTo(tables(evaluate(busy, 1)));
    assertThat(evaluate(busy, 8).readings()).isEqualTo(evaluate(busy, 1).readings());
  }

  @Test
  void isUnchangedByTheDetailsOfExtensionsThatAreOff() {
    assertThat(tables(evaluate("runs=60 droughtSeverity=0.8 loanYears=1 lenderHerd=30", 2)))
        .isEqualTo(tables(evaluate("runs=60", 2)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "calving=0.8 cattleMortality=0.5",
        "variant=herds-only calving=0.8 cattleMortality=0.5",
        "variant=households-only birth=1 birthGap=1 firstMarriageAge=15 sonMarriage=1"
            + " humanMortality=0.5 adultMortality=0"
      })
  void stopsARunThatOutgrowsTheLimitAndSaysSo(String explosive) {
    Evaluation evaluation = evaluate(explosive + " runs=3 years=5000", 2);
    Ensemble ensemble = evaluation.result(STUDY.main());
    assertThat(ensemble.survivors())
        .isNotEmpty()
        .allMatch(run -> run.outgrown() && run.last().year() < 5000);
    assertThat(ensemble.outgrown()).isEqualTo(ensemble.survivors().size());
    assertThat(evaluation.summary().warnings())
        .singleElement()
        .asString()
        .contains("outgrew the limit of 10,000 households");
    assertThat(evaluation.chart(OverviewPage.CHARTS.get(0)).note()).contains("outgrew");
    assertThat(evaluation.chart(OverviewPage.CHARTS.get(2))).isInstanceOf(Notice.class);
  }

  @Test
  void saysWhyNothingIsDefinedWhenEveryRunDies() {
    Evaluation evaluation = evaluate("termsOfTrade=1 calving=0.4", 2);
    assertThat(evaluation.readings())
        .containsEntry(HerdMeasures.CATTLE, new Reading.Undefined("no run survived"));
    assertThat(evaluation.summary().sentence()).startsWith("Every run dies out within 250 years.");
  }

  @Test
  void stopsWithinOneSimulatedYear() {
    AtomicInteger checks = new AtomicInteger();
    Work<Ensemble> work =
        new Work<>(1, () -> checks.incrementAndGet() > 100, progress -> {}, partial -> {});
    assertThatThrownBy(
            () -> STUDY.main().compute(settings("variant=herds-only runs=1 years=5000"), work))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void tellsTheStoriesOfTheSurvivorsThatItCounted() {
    Evaluation evaluation = evaluate("runs=40", 2);
    List<Ensemble.Survivor> survivors = evaluation.result(STUDY.main()).survivors();
    Replay first = evaluation.result(FamilyPage.REPLAY);
    assertThat(first.story().orElseThrow().number()).isEqualTo(survivors.get(0).number());
    assertThat(first.story().orElseThrow().lives()).hasSize(survivors.get(0).everExisted());
    assertThat(first.nextSurvivor()).hasValue(survivors.get(1).number());
  }

  @Test
  void laysOutEveryHouseholdInsideTheChartWithHeirsOnTheirFather() {
    Story story = evaluate("years=600", 1).result(FamilyPage.REPLAY).story().orElseThrow();
    List<TreeLayout.Branch> branches =
        new TreeLayout(story, story.life(1), 600, Story.Year::herd, 300)
            .branches().stream()
                .sorted(Comparator.comparingInt(branch -> branch.life().number()))
                .toList();
    assertThat(branches).hasSameSizeAs(story.lives());
    for (TreeLayout.Branch branch : branches) {
      assertThat(Arrays.stream(branch.middles()).map(Math::abs).max().orElseThrow())
          .isLessThan(150);
      for (int heir : branch.life().heirs()) {
        assertThat(branches.get(heir - 1).middles()[0])
            .isCloseTo(
                branch.middles()[branch.years()],
                within(branch.thicknesses()[branch.years()] / 2 + 1e-9));
      }
    }
  }
}
