package org.fahan.study.rendille;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fahan.study.rendille.Rendille.AGE_SETS;
import static org.fahan.study.rendille.Rendille.LINEAGE;
import static org.fahan.study.rendille.Rendille.at;
import static org.fahan.study.rendille.Rendille.chart;
import static org.fahan.study.rendille.Rendille.column;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.XyChart;
import org.fahan.model.agesets.Counterfactual;
import org.fahan.model.agesets.History;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Reference;
import org.fahan.study.Evaluation;
import org.fahan.study.Preset;
import org.fahan.study.Study;
import org.fahan.study.kinship.RecordingSketch.Box;
import org.fahan.text.Cell;
import org.fahan.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Watch scene, read from what it draws. */
class CampsTest {
  private static final Pattern KEY = Pattern.compile("\\| (?:=|now) ([\\d,]+) wom[ae]n");
  private static final Ink TEERIA = LineStyle.ink(Line.X);

  private static Drawn scene(Study<?> study, String preset, String... assignments) {
    return Drawn.of(chart(at(study, preset, assignments), "camps"));
  }

  private static History history(String preset) {
    return ((Counterfactual) at(AGE_SETS, preset).result(AGE_SETS.main())).with();
  }

  private static double scale(Drawn drawn) {
    Matcher key = KEY.matcher(drawn.text());
    assertThat(key.find()).as(drawn.text()).isTrue();
    return Double.parseDouble(key.group(1).replace(",", ""));
  }

  @Test
  void theDaughtersHeldBackIn1836MarryAtHomeIn1850() {
    // The girls born in period 4 are Teeria daughters, and all but p_X of them wait.
    Reference born = Reference.read("age-sets-calibrated.csv").get(4);
    double waiting = born.get("earlyBorn") * (1 - 0.3125);
    Drawn held = scene(AGE_SETS, "history", "watchTime=1836");
    long figures = Math.round(10 * waiting / history("history").warriors(6));
    assertThat(held.count(TEERIA, Ink.GOLD)).isEqualTo(figures).isGreaterThan(4);
    assertThat(held.text())
        .contains(
            "1836", "Irbaandf", "Sepaade makes " + Math.round(waiting) + " Teeria daughters wait");
    assertThat(scene(AGE_SETS, "history", "watchTime=1843").count(TEERIA, Ink.GOLD))
        .isEqualTo(figures);

    Drawn wed = scene(AGE_SETS, "history", "watchTime=1850");
    assertThat(wed.count(TEERIA, Ink.GOLD)).isZero();
    assertThat(wed.count(TEERIA, TEERIA)).isBetween(figures, figures + 2);
    assertThat(wed.text())
        .contains(
            "Ilkibugu", "The " + Math.round(waiting) + " who waited stay", "1.63 wives per man");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"history", "symmetric", "complete-sepaade", "level-effect", "all-survive"})
  void tenMenStandWithTheModelsWivesAtEachWedding(String preset) {
    History history = history(preset);
    for (int set = 1; set <= 30 && history.warriors(set) >= 0.5; set++) {
      Drawn drawn = scene(AGE_SETS, preset, "watchTime=" + (1766 + 14 * set));
      assertThat(drawn.count(Ink.TEXT, LineStyle.ink(Line.ofSet(set)))).isEqualTo(10);
      assertThat((double) drawn.womenOf(Line.ofSet(set)))
          .as("set %d", set)
          .isCloseTo(Math.min(40, 10 * history.polygyny(set)), within(0.501));
      assertThat(drawn.text()).contains(Numbers.fixed(history.polygyny(set), 2) + " wives per man");
    }
  }

  @Test
  void growthIsSeenAsMoreFiguresOfOneWorth() {
    Drawn early = scene(LINEAGE, "calibrated", "watchTime=56");
    Drawn late = scene(LINEAGE, "calibrated", "watchTime=476");
    assertThat(scale(late)).isEqualTo(scale(early));
    assertThat(late.women()).hasSizeGreaterThan(2 * early.women().size());
  }

  @Test
  void theChartIsOfAllThreeLinesTogether() {
    Evaluation run = at(LINEAGE, "calibrated", "watchTime=126");
    double all = column(run, "projection", "total")[3];
    Map<String, Double> ends = new HashMap<>();
    for (Layer layer : ((XyChart) chart(run, "brides")).layers()) {
      if (layer instanceof Layer.Line line) {
        ends.put(line.name(), line.ys()[line.ys().length - 1]);
      }
    }
    assertThat(ends.get("With Sepaade")).isCloseTo(all, within(1e-9));
    assertThat(ends.get("Without Sepaade"))
        .isCloseTo(column(run, "projection", "totalWithoutSepaade")[3], within(1e-9));
  }

  @Test
  void theDaughtersOfEachFahanAreThoseOfTheProjection() {
    Evaluation run = at(LINEAGE, "calibrated");
    for (int fahan = 1; fahan < 12; fahan++) {
      for (Line line : Line.values()) {
        double born = column(run, "projection", line.name())[fahan];
        Drawn drawn =
            scene(LINEAGE, "calibrated", "watchTime=" + (42 * fahan - 21 + 14 * line.ordinal()));
        assertThat(drawn.sketch().texts).contains(Numbers.fixed(born, 0) + "\ndaughters");
      }
    }
  }

  @Test
  void everyStillDrawsTheFiguresOfItsTableInsideTheirCamps() {
    for (Preset preset : LINEAGE.presets()) {
      for (int moment = 0; moment < 40; moment++) {
        Chart chart = chart(at(LINEAGE, preset.id(), "watchTime=" + 7 * moment), "camps");
        Drawn drawn = Drawn.of(chart);
        Map<List<Ink>, Long> expected = new HashMap<>();
        for (List<Cell> row : chart.data().rows()) {
          List<Ink> key =
              Stream.of(row.get(2), row.get(0))
                  .map(cell -> LineStyle.ink(Line.valueOf(cell.shown())))
                  .toList();
          double figures = ((Cell.Figure) row.get(5)).value() / scale(drawn);
          expected.merge(key, Math.round(figures), Long::sum);
        }
        expected.forEach(
            (key, figures) -> assertThat(drawn.count(key.get(0), key.get(1))).isEqualTo(figures));
        assertThat(drawn.women())
            .hasSize((int) expected.values().stream().mapToLong(each -> each).sum())
            .hasSizeLessThan(500);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {91, 1843})
  void bridesWalkThroughTheOpenAndNobodyJumps(int year) {
    List<Drawn> frames =
        IntStream.rangeClosed(30, 140)
            .mapToObj(
                i ->
                    scene(
                        year < 1766 ? LINEAGE : AGE_SETS,
                        "calibrated",
                        "watchTime=" + (year + 0.05 * i)))
            .toList();
    for (int i = 1; i < frames.size(); i++) {
      List<Box> before = frames.get(i - 1).women();
      List<Box> after = frames.get(i).women();
      assertThat(after).hasSameSizeAs(before);
      for (int each = 0; each < after.size(); each++) {
        assertThat(
                Math.hypot(
                    after.get(each).x() - before.get(each).x(),
                    after.get(each).y() - before.get(each).y()))
            .isLessThan(12);
      }
    }
    assertThat(frames)
        .anyMatch(
            frame ->
                frame.women().stream()
                    .anyMatch(
                        figure ->
                            figure.pen().ink() == LineStyle.ink(Line.Y)
                                && frame.isInTheOpen(figure)));
  }

  @Test
  void theChartHidesTheFutureOnAxesThatHoldStill() {
    XyChart early = (XyChart) chart(at(AGE_SETS, "history", "watchTime=1850"), "brides");
    XyChart late = (XyChart) chart(at(AGE_SETS, "history", "watchTime=2186"), "brides");
    assertThat(early.x()).isEqualTo(late.x());
    assertThat(early.y()).isEqualTo(late.y());
    assertThat(
            early.data().rows().stream()
                .mapToDouble(row -> ((Cell.Figure) row.get(1)).value())
                .max())
        .hasValue(1850);
    assertThat(early.layers())
        .filteredOn(Layer.Span.class::isInstance)
        .containsExactly(new Layer.Span("Sepaade", 1825, 1850, Ink.GOLD));
  }

  @Test
  void theCaptionsMarkTheCustomsStartAndEnd() {
    assertThat(scene(AGE_SETS, "history").text()).contains("In 1825 the custom of Sepaade begins.");
    assertThat(scene(AGE_SETS, "history", "watchTime=1997").text())
        .contains("In 1998 Sepaade is abolished.");
    assertThat(scene(AGE_SETS, "history", "watchTime=2004").text()).doesNotContain("Sepaade makes");
    assertThat(scene(AGE_SETS, "calibrated", "watchTime=1997").text())
        .contains("What if Sepaade had not ended in 1998?");
    assertThat(scene(AGE_SETS, "symmetric", "watchTime=1836").text())
        .doesNotContain("Sepaade makes");
    assertThat(scene(LINEAGE, "complete-sepaade", "watchTime=504").text())
        .contains("The camps are empty");
  }
}
