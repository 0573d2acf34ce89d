package org.fahan.study.kinship;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fahan.files.Csv;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.LifeTable;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Contrast;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.census.KinCounts;
import org.fahan.study.Evaluation;
import org.fahan.study.Measure;
import org.fahan.study.Reading;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class KinshipStudyTest {
  @ParameterizedTest
  @EnumSource(Indepth.class)
  void theComponentsRebuildEachPublishedPatternAtAnyLevel(Indepth pattern) {
    for (Sex sex : Sex.values()) {
      double[][] published = Indepth.Fitted.figures("indepth-patterns.csv", sex);
      LifeTable table = pattern.of(sex).shifted(0);
      int[] ages = table.ages();
      for (int i = 0; i < 18; i++) {
        double q = 1 - table.survival(ages[i + 1]) / table.survival(ages[i]);
        assertThat(Math.log(q / (1 - q)) / 2)
            .isCloseTo(published[i][pattern.ordinal()], within(4e-5));
      }
      for (int e0 : new int[] {25, 45, 75}) {
        assertThat(pattern.of(sex).at(e0).lifeExpectancy()).isCloseTo(e0, within(1e-9));
      }
    }
  }

  /**
   * The figures are rsocsim 1.9.14's, from 40 runs. Every limit is over three of our standard
   * errors from our long-run mean: a false failure for about 1 seed in 300.
   */
  @ParameterizedTest
  @CsvSource({
    "monogamy, 1, 4.22, 4.24, 1.96, 2.02",
    "monogamy, 2, 4.08, 4.13, 1.94, 2.02",
    "polygyny, 1, 5.68, 5.68, 2.70, 2.15",
    "polygyny, 2, 5.00, 5.03, 2.41, 1.97"
  })
  void cousinsAgreeWithSocsim(
      String marriage, int pattern, double sideP, double sideM, double linealP, double linealM) {
    Evaluation evaluation =
        Trial.of("egos=all runs=80 marriage=" + marriage + " pattern=" + pattern);
    KinCounts kin = evaluation.result(Outcome.MAIN).census().kin();
    Map.of(
            CousinRule.SIDE,
            new BySex<>(sideP, sideM),
            CousinRule.LINEAL,
            new BySex<>(linealP, linealM))
        .forEach(
            (rule, socsim) -> {
              Contrast ours = kin.cousins(rule).best();
              assertThat(ours.mean().male().value()).isCloseTo(socsim.male(), withinPercentage(10));
              assertThat(ours.mean().female().value())
                  .isCloseTo(socsim.female(), withinPercentage(10));
              assertThat(ours.ratio().value())
                  .isCloseTo(socsim.male() / socsim.female(), within(0.08));
            });
    assertThat(Trial.measure(evaluation, "growthPerYear")).isCloseTo(0, within(0.0005));
  }

  /**
   * The limit is over three standard errors, the pilot's included: 1 false failure in about 200.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "boysDeaths=200",
        "divorce=0.2 birthSpacing=36",
        "e0=75 fertility=gambia smoothing=0.4 ageGap=20",
        "growth=1 founders=1000",
        "growth=-0.5"
      })
  void standardisingGivesTheWantedGrowth(String assignments) {
    Evaluation evaluation = Trial.of(assignments + " runs=80");
    assertThat(Trial.measure(evaluation, "growthPerYear"))
        .isCloseTo(evaluation.settings().get(Inputs.GROWTH) / 100, within(0.0005));
  }

  /** Both tolerances are over five standard errors from what the preset gives. */
  @Test
  void theGambianPresetComesCloseToMensFertilityAndPolygyny() {
    Evaluation evaluation = Trial.of(Presets.GAMBIA_GROWING.with(Inputs.RUNS, 15));
    assertThat(Trial.measure(evaluation, "tfrMale")).isCloseTo(12, within(0.9));
    assertThat(Trial.measure(evaluation, "polygynous")).isCloseTo(0.4, within(0.04));
  }

  @Test
  void resultsDependOnTheSeedAndNotOnThreads() {
    Settings settings =
        Trial.with(Settings.DEFAULTS, "founders=300", "runs=12", "marriage=polygyny");
    Map<Measure<?>, Reading> alone =
        new Evaluation(Trial.STUDY, settings, Work.unattended(1)).readings();
    assertThat(new Evaluation(Trial.STUDY, settings, Work.unattended(8)).readings())
        .isEqualTo(alone);
    assertThat(Trial.of(settings.withSeed(2)).readings()).isNotEqualTo(alone);
  }

  @Test
  void theTableOfEgosHoldsThoseWhoWereCounted() {
    Evaluation evaluation = Trial.of("founders=300 runs=3 cousins=side count=born");
    List<Double> counts = Trial.column(Trial.table(evaluation, "egos"), "paternalCousins");
    assertThat(counts).hasSize(150);
    assertThat(counts.stream().mapToDouble(each -> each).average().orElseThrow())
        .isCloseTo(Trial.measure(evaluation, "paternalCousins"), within(1e-12));
  }

  @Test
  void theSocsimFilesHoldTheFirstRun(@TempDir Path folder) throws IOException {
    Evaluation simulated = Trial.of("founders=300 runs=1 egos=all marriage=polygyny divorce=0.02");
    SocsimBundle.BUNDLE.write(simulated, folder);
    Settings files =
        Trial.with(
            Settings.DEFAULTS,
            "population=" + folder.resolve("result.opop"),
            "unions=" + folder.resolve("result.omar"));
    Evaluation counted = Trial.of(files);
    for (String id :
        List.of(
            "paternalCousins",
            "maternalCousins",
            "egos",
            "everLived",
            "polygynous",
            "patrilineSize")) {
      assertThat(Trial.measure(counted, id)).as(id).isEqualTo(Trial.measure(simulated, id));
    }
    assertThat(Trial.measure(Trial.of(Trial.with(files, "egos=50")), "egos")).isEqualTo(50);
    assertThat(Files.readAllLines(folder.resolve("init.opop"))).hasSize(300);
  }

  @Test
  void anExportedLifeTableReadsBackWithItsOwnLifeExpectancy() throws IOException {
    StringBuilder csv = new StringBuilder();
    Csv.write(
        Trial.table(
            Trial.of("runs=1 years=1 founders=100 e0Men=38 e0Women=61 pattern=3"), "life-table"),
        csv);
    Rates rates = Rates.of(Settings.DEFAULTS.withFile(Inputs.LIFE_TABLE, "own", csv.toString()));
    assertThat(rates.table(Sex.MALE).lifeExpectancy()).isCloseTo(38, within(1e-9));
    assertThat(rates.table(Sex.FEMALE).lifeExpectancy()).isCloseTo(61, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "years=1, '', four known grandparents",
    "womenRate=0, cannot be standardised, everyone has died",
    "growth=-3 years=600, died out, everyone has died",
    "boysDeaths=300 e0=25 birthSpacing=60, too long, ''",
    "standardise=off e0=75 years=400, outgrew the limit of 100, ''"
  })
  void extremesAreExplainedOnEveryPageOfTheMainResult(
      String assignments, String warning, String sentence) {
    Evaluation evaluation = Trial.of("runs=2 founders=100 " + assignments);
    assertThat(String.join(" ", evaluation.summary().warnings())).contains(warning);
    assertThat(evaluation.summary().sentence()).contains(sentence);
    Trial.STUDY.charts().stream()
        .filter(chart -> chart.source() == Outcome.MAIN)
        .forEach(
            chart ->
                assertThat(evaluation.chart(chart).summary()).doesNotContain("NaN", "Infinity"));
  }
}
