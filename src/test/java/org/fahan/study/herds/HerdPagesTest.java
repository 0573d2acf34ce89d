package org.fahan.study.herds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fahan.model.herds.Fixtures.settings;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.chart.Chart;
import org.fahan.chart.Layer;
import org.fahan.chart.Notice;
import org.fahan.chart.XyChart;
import org.fahan.model.Runner;
import org.fahan.model.herds.Design;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Rules;
import org.fahan.model.herds.Story;
import org.fahan.study.ChartSpec;
import org.fahan.study.Evaluation;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Summary;
import org.fahan.study.Work;
import org.fahan.study.lesson.Lessons;
import org.fahan.text.Ids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a reader sees: text that agrees with its picture, fits, and shows a way out. */
class HerdPagesTest {
  private static final Study<Ensemble> STUDY = HerdsStudy.STUDY;

  private static Evaluation evaluate(String assignments) {
    return new Evaluation(STUDY, settings(assignments), Work.unattended(2));
  }

  private static Chart chart(String id, Evaluation evaluation) {
    return evaluation.chart(Ids.find("chart", id, STUDY.charts(), ChartSpec::id));
  }

  @Test
  void fourPagesAreInViewAndScriptsStillGetTheOverview() {
    assertThat(STUDY.pages())
        .filteredOn(page -> page.depth() == Page.Depth.MAIN && !page.isCommon())
        .extracting(Page::id)
        .containsExactly("overview", "family", "inequality", "watch");
  }

  @Test
  void aHerderIsPaidBesideTheHerdThatNeededHim() {
    assertThat(Drawing.tight(chart("household", evaluate("year=8"))).text())
        .contains("87 head, 107 after calving", "Calves bring the herd to 107", "4 paid");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run=1",
        "run=1 loanSize=8 droughtChance=0.1 calving=0.8 labourCost=10 years=120",
        "run=1 variant=households-only birth=1 years=100"
      })
  void aHouseholdsStoryKeepsClearOfItsLabelsInLargeType(String assignments) {
    Story story = evaluate(assignments + " runs=1").result(FamilyPage.REPLAY).story().orElseThrow();
    Rules rules = HerdsStudy.rules(settings(assignments));
    for (Story.Life life : story.lives()) {
      for (int year = life.founded(); year <= life.lastYear(); year++) {
        Chart chart =
            HouseholdDiagram.chart(new HouseholdMoment(rules, story, life, life.in(year)));
        assertThat(Drawing.tight(chart).clashes()).as(chart.title()).isEmpty();
      }
    }
  }

  @Test
  void oneSurvivorOfManyIsNotRoundedAway() {
    Ensemble one =
        IntStream.rangeClosed(1, 50)
            .mapToObj(
                seed ->
                    new Design(seed, 300, 250)
                        .run(HerdsStudy.rules(settings("calving=0.52")), Runner.SERIAL))
            .filter(ensemble -> ensemble.survivors().size() == 1)
            .findFirst()
            .orElseThrow();
    Summary summary = HerdSummary.of(one);

    assertThat(summary.headlines().get(0).text()).isEqualTo("0.3%");
    assertThat(summary.sentence())
        .startsWith("Of 300 simulated families (runs), 299 die out; in the one left,");
  }

  @Test
  void milkThatFallsShortNeverMeetsTheWholeNeed() {
    assertThat(
            HouseholdMoment.sale(new Story.Year(1, List.of(), 0, 50, 20, 0, 1, 0, 0, 7490, 7500)))
        .startsWith("Milk meets 99% of the need");
  }

  @Test
  void feralGrowthIsGivenBothForTheseYearsAndForTheLongRun() {
    Summary summary = evaluate("variant=herds-only runs=100 years=50").summary();

    assertThat(summary.headlines()).extracting(Summary.Headline::text).contains("+2.30%");
    assertThat(summary.sentence())
        .endsWith("+2.30% a year over these 50 years, and by +2.04% in the long run.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"coupling-people", "coupling-cattle", "growth-rates"})
  void aSingleSurvivorIsAMarkAndNoCurve(String id) {
    XyChart chart = (XyChart) chart(id, evaluate("runs=1"));

    assertThat(chart.layers())
        .noneMatch(Layer.Line.class::isInstance)
        .anyMatch(Layer.Points.class::isInstance);
    assertThat(chart.note()).contains("Too few runs");
  }

  @ParameterizedTest
  @CsvSource({
    "calving=0.4 termsOfTrade=1, more Runs",
    "variant=herds-only years=50, Set Model to Coupled",
    "variant=households-only years=50, Set Model to Coupled",
    "calving=0.8 cattleMortality=0.5 years=1000 runs=1, fewer Years"
  })
  void everyMissingChartShowsAWayOut(String assignments, String wayOut) {
    Evaluation evaluation = evaluate("runs=10 " + assignments);

    assertThat(
            STUDY.charts().stream()
                .filter(spec -> !spec.source().isSlow())
                .map(evaluation::chart)
                .filter(Notice.class::isInstance))
        .isNotEmpty()
        .allSatisfy(notice -> assertThat(notice.summary()).contains(wayOut));
  }

  @ParameterizedTest
  @ValueSource(strings = {"herds-for-ever", "herds-inheritance"})
  void noLessonStepBringsAWarning(String id) {
    Stream<Settings> all =
        Lessons.builtIn(id, Studies.builtIn()).steps().stream()
            .flatMap(step -> Stream.concat(Stream.of(step.start()), step.goal().stream()));

    assertThat(all.map(STUDY::withoutControls).distinct())
        .allSatisfy(
            settings ->
                assertThat(new Evaluation(STUDY, settings, Work.unattended(2)).summary().warnings())
                    .isEmpty());
  }
}
