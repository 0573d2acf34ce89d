package org.fahan.study.expectedkin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.model.kinship.expected.KinGroup;
import org.fahan.study.Evaluation;
import org.fahan.study.Measure;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.Summary;
import org.fahan.study.TableSpec;
import org.fahan.study.Work;
import org.fahan.study.kinship.KinshipStudy;
import org.fahan.study.kinship.RecordingSketch;
import org.fahan.study.vital.VitalTables;
import org.fahan.text.Cell;
import org.fahan.text.Ids;
import org.fahan.text.Numbers;
import org.fahan.text.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpectedKinStudyTest {
  private static final Study<?> STUDY = ExpectedKinStudy.STUDY;
  private static final String TABLES = "src/test/resources/tables/";

  private static Evaluation of(String assignments) {
    Settings settings = Settings.DEFAULTS;
    for (String assignment : assignments.split(" ", -1)) {
      settings = STUDY.assign(settings, assignment);
    }
    return new Evaluation(STUDY, settings, Work.unattended(1));
  }

  private static double measure(Evaluation evaluation, String id) {
    return evaluation
        .readings()
        .get(Ids.find("measure", id, STUDY.measures(), Measure::id))
        .number()
        .orElseThrow();
  }

  private static Table table(Evaluation evaluation, String id) {
    return evaluation.table(Ids.find("table", id, STUDY.tables(), TableSpec::id));
  }

  @Test
  void theTableOfKinHasDemoKinsColumnsAndAddsUpToTheHeadline() {
    Evaluation evaluation = of("age=40 pattern=2 e0=60 fertility=gambia shareBoys=0.5");
    Table table = table(evaluation, "kin");
    assertThat(String.join(",", table.columns()))
        .isEqualTo("age,d,gd,ggd,m,gm,ggm,os,ys,nos,nys,oa,ya,coa,cya");
    assertThat(table.rows()).hasSize(101);
    assertThat(
            table.rows().get(40).stream()
                .skip(1)
                .mapToDouble(cell -> ((Cell.Figure) cell).value())
                .sum())
        .isCloseTo(measure(evaluation, "livingKin"), within(1e-12));
    assertThat(measure(evaluation, "totalFertility")).isCloseTo(6.8, within(1e-12));
    assertThat(measure(evaluation, "e0Female")).isCloseTo(60, within(1e-9));
  }

  @Test
  void twiceTheBirthsGiveTwiceTheDaughters() {
    assertThat(measure(of("tfr=4"), "daughters"))
        .isCloseTo(2 * measure(of("tfr=2"), "daughters"), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"age=0", "age=30", "age=100 tfr=20 e0=75", "age=70 tfr=0.1 e0=25"})
  void theFiguresInTheDiagramAddUpToTheModels(String assignments) {
    Evaluation evaluation = of(assignments);
    Relatives relatives = evaluation.result(Relatives.COMPUTATION);
    RecordingSketch sketch =
        new RecordingSketch((Diagram) evaluation.chart(RelativesPage.DIAGRAM), 560, 400);
    int each =
        Integer.parseInt(
            sketch.texts.stream()
                .filter(text -> text.startsWith("1 figure = "))
                .findFirst()
                .orElseThrow()
                .substring("1 figure = ".length())
                .replaceAll("\\D", ""));
    int figures = 0;
    for (KinGroup group : KinGroup.values()) {
      double living = relatives.living(group.kinds());
      figures += (int) Math.ceil(living / each - 0.005);
      assertThat(sketch.texts).contains(Relatives.shown(living));
    }
    assertThat(sketch.heads).filteredOn(head -> head.pen().ink() != Ink.PAPER).hasSize(figures);
    assertThat(sketch.texts.toString() + sketch.tips).doesNotContain(Numbers.NOT_DEFINED);
  }

  @Test
  void theYearTakesItsOwnRatesFromBothTables() {
    String tables =
        "lifeTableChoice=2000 fertilityTableChoice=2000 lifeTable="
            + TABLES
            + "hmd-two-years.txt fertilityTable="
            + TABLES
            + "hfd-two-years.txt";
    Evaluation later = of(tables + " year=2001");
    assertThat(measure(of(tables), "totalFertility")).isCloseTo(1.8401, within(1e-4));
    assertThat(measure(later, "totalFertility")).isCloseTo(1.6561, within(1e-4));
    assertThat(measure(later, "e0Female")).isCloseTo(67.38, within(0.02));
    assertThat(later.summary().sentence()).startsWith("With the rates of 2001, a woman");
    assertThat(of(tables + " year=1900").summary().sentence()).startsWith("With the rates of 2000");
  }

  @Test
  void aTableThatDoesNotReachTheYearIsNamed() {
    Settings deaths =
        of("lifeTableChoice=2000 lifeTable="
                + TABLES
                + "hmd-two-years.txt fertilityTableChoice=1960 year=1960")
            .settings();
    String births =
        "year,age,asfr\n1960,20-24,0.2\n1960,25-29,0.2\n1961,20-24,0.1\n1961,25-29,0.2\n";
    Summary summary =
        new Evaluation(
                STUDY,
                deaths.withFile(VitalTables.FERTILITY_TABLE, "births.csv", births),
                Work.unattended(1))
            .summary();
    assertThat(summary.sentence()).startsWith("With the births of 1960");
    assertThat(summary.warnings())
        .contains("The life table does not reach 1960, so its rates of 2000 are used.");
  }

  @Test
  void aFewAreNotShownAsNone() {
    assertThat(Relatives.shown(0.001)).isEqualTo("<0.01");
    assertThat(Relatives.shown(0)).isEqualTo("0.00");
    assertThat(of("age=5 kin=daughters").chart(RelativesPage.AGES).summary())
        .contains("none at this age. Drag Ego's age");
  }

  @Test
  void theTabHasFourPagesInView() {
    assertThat(
            Stream.of(KinshipStudy.STUDY, STUDY)
                .flatMap(study -> study.pages().stream())
                .filter(page -> !page.isCommon() && page.depth() == Page.Depth.MAIN)
                .map(Page::id))
        .containsExactlyInAnyOrder("watch", "overview", "family", "relatives");
  }

  @ParameterizedTest
  @CsvSource({"female,false", "male,true"})
  void aTableOfOneSexIsWarnedOfUnlessItIsTheWomens(String sex, boolean warned, @TempDir Path folder)
      throws IOException {
    String rows =
        IntStream.range(0, 90)
            .mapToObj(age -> sex + "," + age + ",0.02\n")
            .collect(Collectors.joining());
    Path table = Files.writeString(folder.resolve("life.csv"), "sex,age,qx\n" + rows);
    assertThat(of("lifeTable=" + table).summary().warnings().toString().contains("one schedule"))
        .isEqualTo(warned);
  }
}
