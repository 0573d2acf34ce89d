package org.fahan.study.kinship;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fahan.files.Csv;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Contrast;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.census.KinCounts;
import org.fahan.model.kinship.experiment.VitalRates;
import org.fahan.study.Evaluation;
import org.fahan.study.Measure;
import org.fahan.study.Reading;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.study.vital.VitalTables;
import org.fahan.text.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KinshipStudyTest {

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
        KinshipScript.of("egos=all runs=80 marriage=" + marriage + " pattern=" + pattern);
    KinCounts kin = evaluation.result(KinshipComputations.CENSUS).census().kin();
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
    assertThat(KinshipScript.measure(evaluation, "growthPerYear")).isCloseTo(0, within(0.0005));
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
    Evaluation evaluation = KinshipScript.of(assignments + " runs=80");
    assertThat(KinshipScript.measure(evaluation, "growthPerYear"))
        .isCloseTo(evaluation.settings().get(KinshipParameters.GROWTH) / 100, within(0.0005));
  }

  /** Both tolerances are over five standard errors from what the preset gives. */
  @Test
  void theGambianPresetComesCloseToMensFertilityAndPolygyny() {
    Evaluation evaluation =
        KinshipScript.of(KinshipPresets.GAMBIA_GROWING.with(KinshipParameters.RUNS, 15));
    assertThat(KinshipScript.measure(evaluation, "tfrMale")).isCloseTo(12, within(0.9));
    assertThat(KinshipScript.measure(evaluation, "polygynous")).isCloseTo(0.4, within(0.04));
  }

  @Test
  void resultsDependOnTheSeedAndNotOnThreads() {
    Settings settings =
        KinshipScript.with(Settings.DEFAULTS, "founders=300", "runs=12", "marriage=polygyny");
    Map<Measure<?>, Reading> alone =
        new Evaluation(KinshipScript.STUDY, settings, Work.unattended(1)).readings();
    assertThat(new Evaluation(KinshipScript.STUDY, settings, Work.unattended(8)).readings())
        .isEqualTo(alone);
    assertThat(KinshipScript.of(settings.withSeed(2)).readings()).isNotEqualTo(alone);
  }

  @Test
  void theTableOfEgosHoldsThoseWhoWereCounted() {
    Evaluation evaluation = KinshipScript.of("founders=300 runs=3 cousins=side count=born");
    List<Double> counts =
        KinshipScript.column(KinshipScript.table(evaluation, "egos"), "paternalCousins");
    assertThat(counts).hasSize(150);
    assertThat(counts.stream().mapToDouble(each -> each).average().orElseThrow())
        .isCloseTo(KinshipScript.measure(evaluation, "paternalCousins"), within(1e-12));
  }

  @Test
  void theSocsimFilesHoldTheFirstRun(@TempDir Path folder) throws IOException {
    Evaluation simulated =
        KinshipScript.of("founders=300 runs=1 egos=all marriage=polygyny divorce=0.02");
    SocsimBundle.BUNDLE.write(simulated, folder);
    Settings files =
        KinshipScript.with(
            Settings.DEFAULTS,
            "population=" + folder.resolve("result.opop"),
            "unions=" + folder.resolve("result.omar"));
    Evaluation counted = KinshipScript.of(files);
    for (String id :
        List.of(
            "paternalCousins",
            "maternalCousins",
            "egos",
            "everLived",
            "polygynous",
            "patrilineSize")) {
      assertThat(KinshipScript.measure(counted, id))
          .as(id)
          .isEqualTo(KinshipScript.measure(simulated, id));
    }
    // A file ends at its last birth or death, so a few egos are a month younger in it.
    assertThat(allKin(counted)).isPositive().isCloseTo(allKin(simulated), within(1e-6));
    assertThat(KinshipScript.measure(counted, "sistersOverExpected"))
        .isCloseTo(KinshipScript.measure(simulated, "sistersOverExpected"), within(0.05));
    assertThat(
            KinshipScript.measure(KinshipScript.of(KinshipScript.with(files, "egos=50")), "egos"))
        .isEqualTo(50);
    assertThat(Files.readAllLines(folder.resolve("init.opop"))).hasSize(300);
  }

  private static double allKin(Evaluation evaluation) {
    Table table = KinshipScript.table(evaluation, "by-age");
    List<Double> egos = KinshipScript.column(table, "egos");
    List<Double> each = KinshipScript.column(table, "counted");
    return IntStream.range(0, egos.size()).mapToDouble(row -> egos.get(row) * each.get(row)).sum();
  }

  @Test
  void exportingFirstChangesNoResult(@TempDir Path folder) {
    String assignments = "founders=200 runs=3 years=130 divorce=0.01";
    Map<Measure<?>, Reading> plain = KinshipScript.of(assignments).readings();
    Evaluation exporting = KinshipScript.of(assignments);
    SocsimBundle.BUNDLE.write(exporting, folder);
    assertThat(SocsimBundle.exported(exporting.settings())).isPresent();
    assertThat(SocsimBundle.exported(exporting.settings().withSeed(2))).isEmpty();
    assertThat(exporting.readings()).isEqualTo(plain);
  }

  @Test
  void anExportedLifeTableReadsBackWithItsOwnLifeExpectancy() throws IOException {
    StringBuilder csv = new StringBuilder();
    Csv.write(
        KinshipScript.table(
            KinshipScript.of("runs=1 years=1 founders=100 e0Men=38 e0Women=61 pattern=3"),
            "life-table"),
        csv);
    VitalRates rates =
        KinshipComputations.rates(
            Settings.DEFAULTS.withFile(VitalTables.LIFE_TABLE, "own", csv.toString()));
    assertThat(rates.table(Sex.MALE).lifeExpectancy()).isCloseTo(38, within(1e-9));
    assertThat(rates.table(Sex.FEMALE).lifeExpectancy()).isCloseTo(61, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "years=1, '', three generations; raise Years",
    "womenRate=0, cannot be standardised, everyone has died",
    "growth=-3 years=600, died out, everyone has died",
    "boysDeaths=300 e0=25 birthSpacing=60, too long, ''",
    "standardise=off e0=75 years=400, outgrew the limit of 100, ''"
  })
  void extremesAreExplainedOnEveryPageOfTheMainResult(
      String assignments, String warning, String sentence) {
    Evaluation evaluation = KinshipScript.of("runs=2 founders=100 " + assignments);
    assertThat(String.join(" ", evaluation.summary().warnings())).contains(warning);
    assertThat(evaluation.summary().sentence()).contains(sentence);
    KinshipScript.STUDY.charts().stream()
        .filter(chart -> chart.source() == KinshipComputations.CENSUS)
        .forEach(
            chart ->
                assertThat(evaluation.chart(chart).summary()).doesNotContain("NaN", "Infinity"));
  }
}
