package org.fahan.study.herds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fahan.model.herds.Fixtures.settings;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.fahan.chart.Notice;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Households;
import org.fahan.model.herds.Story;
import org.fahan.study.Evaluation;
import org.fahan.study.Paper;
import org.fahan.study.Paper.Verdict;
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
        .containsEntry(Measures.CATTLE, new Reading.Undefined("no run survived"));
    assertThat(evaluation.summary().sentence()).isEqualTo("Every run dies out within 250 years.");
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
    FamilyPage.Telling first = evaluation.result(FamilyPage.TELLING);
    assertThat(first.story().orElseThrow().number()).isEqualTo(survivors.get(0).number());
    assertThat(first.story().orElseThrow().lives()).hasSize(survivors.get(0).everExisted());
    assertThat(first.nextSurvivor()).hasValue(survivors.get(1).number());
  }

  @Test
  void laysOutEveryHouseholdInsideTheChartWithHeirsOnTheirFather() {
    Story story = evaluate("years=600", 1).result(FamilyPage.TELLING).story().orElseThrow();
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

  /** A 95% interval over 400 samples: fewer than 355 hits would come once in 10^4. */
  @Test
  void givesAPairedRatioAnIntervalThatCoversIt() {
    Random random = new Random(1);
    int hits = 0;
    for (int sample = 0; sample < 400; sample++) {
      PairedRatio ratio = new PairedRatio();
      for (int run = 0; run < 300; run++) {
        double before = random.nextDouble() < 0.6 ? 0 : 100 * random.nextDouble();
        ratio.add(before, 1.2 * before * 2 * random.nextDouble());
      }
      Reading.Value change = (Reading.Value) ratio.change();
      hits += change.low() < 0.2 && 0.2 < change.high() ? 1 : 0;
    }
    assertThat(hits).isBetween(355, 396);
  }

  /** The paper's F and adjusted r² of Figure 3 follow from each other. */
  @Test
  void analysesVarianceAsThePaperDoes() {
    Households.Fit fit = new Households.Fit(6367, 0, 1, 114.6 / (114.6 + 6365));
    assertThat(fit.f()).isCloseTo(114.6, within(1e-9));
    assertThat(fit.adjustedRSquared()).isCloseTo(0.01753, within(0.000005));
    assertThat(new Households.Fit(12, 0, 1, 4.965 / 14.965).p())
        .as("the 5% point of F(1, 10)")
        .isCloseTo(0.05, within(1e-4));
  }

  @Test
  void reportsTheMissesAsMisses() {
    Map<String, Verdict> verdicts =
        Reproduction.PAPER.reproduce().apply(Work.unattended(2)).stream()
            .flatMap(section -> section.findings().stream())
            .collect(Collectors.toMap(Paper.Finding::what, Paper.Finding::verdict));
    assertThat(verdicts)
        .containsEntry("Runs that survive, %", Verdict.FITTED)
        .containsEntry("Herds only: runs that survive, %", Verdict.AGREES)
        .containsEntry("Strongest effects on cattle", Verdict.AGREES)
        .containsEntry("Which is sloughed more often", Verdict.NOT_REPRODUCED)
        .containsEntry("Starting age, herds of 101+", Verdict.NOT_REPRODUCED)
        .containsEntry("Milk deficit, L a day, herds of 1–50", Verdict.NOT_REPRODUCED);
  }
}
