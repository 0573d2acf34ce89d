package org.fahan.study.rendille;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fahan.study.rendille.Rendille.AGE_SETS;
import static org.fahan.study.rendille.Rendille.LINEAGE;
import static org.fahan.study.rendille.Rendille.at;
import static org.fahan.study.rendille.Rendille.chart;
import static org.fahan.study.rendille.Rendille.column;

import java.util.Arrays;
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
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Reference;
import org.fahan.study.Evaluation;
import org.fahan.study.Preset;
import org.fahan.study.Study;
import org.fahan.text.Cell;
import org.fahan.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Watch scene, read from what it draws. */
class CampsTest {
  private static final Pattern KEY = Pattern.compile("\\| = ([\\d,]+) wom[ae]n");
  private static final Ink TEERIA = LineStyle.ink(Line.X);

  private static Drawn scene(Study<?> study, String preset, String... assignments) {
    return Drawn.of(chart(at(study, preset, assignments), "camps"));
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
    long figures = Math.round(waiting / scale(held));
    assertThat(held.count(TEERIA, Ink.GOLD)).isEqualTo(figures).isGreaterThan(4);
    assertThat(held.text())
        .contains(
            "1836", "Irbaandf", "Sepaade makes " + Math.round(waiting) + " Teeria daughters wait");
    assertThat(scene(AGE_SETS, "history", "watchTime=1843").count(TEERIA, Ink.GOLD))
        .isEqualTo(figures);

    Drawn wed = scene(AGE_SETS, "history", "watchTime=1850");
    assertThat(wed.boxes).noneMatch(box -> box.ink() == Ink.GOLD);
    assertThat(wed.count(TEERIA, TEERIA)).isBetween(figures, figures + 2);
    assertThat(wed.text())
        .contains(
            "Ilkibugu",
            "The " + Math.round(waiting) + " who waited marry at home",
            "1.63 wives a man");
  }

  /**
   * At a wedding, the camp holds its brides and the few late-born who will wait: five groups, each
   * rounded.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {"history", "symmetric", "complete-sepaade", "level-effect", "all-survive"})
  void theFiguresAtEachWeddingAddUpToTheModelsBrides(String preset) {
    Evaluation run = at(AGE_SETS, preset);
    double[] young = column(run, "periods", "marryYoung");
    double[] old = column(run, "periods", "marryOld");
    double[] late = column(run, "periods", "lateBorn");
    double waitingShare = 1 - run.settings().get(RateParameters.P_PRIME);
    for (int set = 1; set <= 30; set++) {
      Drawn drawn = scene(AGE_SETS, preset, "watchTime=" + (1766 + 14 * set));
      Ink camp = LineStyle.ink(Line.ofSet(set));
      long figures =
          Arrays.stream(Line.values())
              .mapToLong(line -> drawn.count(LineStyle.ink(line), camp))
              .sum();
      double brides = young[set] + old[set];
      assertThat((double) figures)
          .as("set %d", set)
          .isCloseTo((brides + waitingShare * late[set - 1]) / scale(drawn), within(2.5));
      if (brides >= 1.5) {
        assertThat(drawn.words).contains(Numbers.fixed(brides, 0) + " brides");
      }
    }
  }

  @Test
  void theDaughtersOfEachFahanAreThoseOfTheProjection() {
    Evaluation run = at(LINEAGE, "calibrated");
    for (int fahan = 1; fahan < 12; fahan++) {
      for (Line line : Line.values()) {
        double born = column(run, "projection", line.name())[fahan];
        Drawn drawn =
            scene(LINEAGE, "calibrated", "watchTime=" + (42 * fahan - 21 + 14 * line.ordinal()));
        assertThat(drawn.words).contains(Numbers.fixed(born, 0) + " daughters");
      }
    }
  }

  @Test
  void everyStillDrawsTheFiguresOfItsTableInsideTheirCamps() {
    for (Study<?> study : List.of(LINEAGE, AGE_SETS)) {
      for (Preset preset : study.presets()) {
        for (int moment = 0; moment < 40; moment++) {
          Chart chart =
              chart(
                  at(
                      study,
                      preset.id(),
                      "watchTime=" + ((study == LINEAGE ? 0 : 1766) + 7 * moment)),
                  "camps");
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
          assertThat(drawn.figures)
              .hasSize((int) expected.values().stream().mapToLong(each -> each).sum())
              .hasSizeLessThan(150);
        }
      }
    }
  }

  @Test
  void bridesWalkThroughTheOpenAndNobodyJumps() {
    List<Drawn> frames =
        IntStream.rangeClosed(30, 140)
            .mapToObj(i -> scene(AGE_SETS, "history", "watchTime=" + (1843 + 0.05 * i)))
            .toList();
    for (int i = 1; i < frames.size(); i++) {
      List<Drawn.Figure> before = frames.get(i - 1).figures;
      List<Drawn.Figure> after = frames.get(i).figures;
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
                frame.figures.stream()
                    .anyMatch(
                        figure ->
                            figure.ink() == LineStyle.ink(Line.Y)
                                && frame.boxes.stream().noneMatch(box -> box.holds(figure))));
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
        .contains("This run keeps it.");
    assertThat(scene(AGE_SETS, "symmetric", "watchTime=1836").text())
        .doesNotContain("Sepaade makes");
    assertThat(scene(LINEAGE, "complete-sepaade", "watchTime=504").text())
        .contains("The camps are empty");
  }
}
