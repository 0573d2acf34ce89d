package org.fahan.study.rendille;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fahan.study.rendille.Rendille.AGE_SETS;
import static org.fahan.study.rendille.Rendille.CALIBRATION;
import static org.fahan.study.rendille.Rendille.LINEAGE;
import static org.fahan.study.rendille.Rendille.at;
import static org.fahan.study.rendille.Rendille.chart;
import static org.fahan.study.rendille.Rendille.measure;
import static org.fahan.study.rendille.Rendille.press;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Notice;
import org.fahan.chart.XyChart;
import org.fahan.study.Evaluation;
import org.fahan.study.Page;
import org.fahan.study.Preset;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Summary;
import org.fahan.study.Work;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a class must not meet: a label with two meanings, a dead end, or a warning out of nowhere.
 */
class ClassroomFaultsTest {
  @ParameterizedTest
  @ValueSource(strings = {"calibrated", "symmetric", "complete-sepaade", "strictest"})
  void aLabelInBothTabsHasOneValue(String preset) {
    Function<Evaluation, Map<String, String>> labels =
        run -> {
          Map<String, String> shown = new HashMap<>();
          run.summary().headlines().forEach(each -> shown.put(each.label(), each.text()));
          run.readings()
              .forEach(
                  (measure, reading) -> shown.put(measure.name(), reading.shown(measure.format())));
          return shown;
        };
    Map<String, String> lineages = labels.apply(at(LINEAGE, preset));
    Map<String, String> ageSets = labels.apply(at(AGE_SETS, preset));
    lineages.keySet().retainAll(ageSets.keySet());
    assertThat(lineages).hasSize(3);
    assertThat(ageSets).containsAllEntriesOf(lineages);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sepaade", "elders", "largest-root", "conjectures", "survey"})
  void noStepOfALessonOpensOnAWarning(String id) {
    for (Lesson.Step step : Lessons.builtIn(id, Studies.builtIn()).steps()) {
      assertThat(
              new Evaluation(step.study(), step.start(), Work.unattended(1)).summary().warnings())
          .as(step.title())
          .isEmpty();
    }
  }

  @Test
  void aPresetThatBreaksAnAssumptionSaysThatThePaperDid() {
    for (Study<?> study : List.of(LINEAGE, AGE_SETS, CALIBRATION)) {
      for (Preset preset : study.presets()) {
        assertThat(at(study, preset.id()).summary().warnings())
            .as(preset.id())
            .allMatch(each -> each.startsWith("As in the paper's own example"));
      }
    }
    assertThat(at(LINEAGE, "example-1", "pX=0.6").summary().warnings())
        .containsExactly("p_{X} is above 0.4; n^{y}_{2} is 0: outside the paper's assumptions.");
  }

  @Test
  void theCustomsYearsAreTypedAsTheyAreShownAndStoredAsPeriods() {
    Settings typed =
        at(AGE_SETS, "calibrated", "sepaadeStart=1853", "sepaadeEnd=1998", "period=1900")
            .settings();
    assertThat(typed)
        .isEqualTo(
            at(AGE_SETS, "calibrated", "sepaadeStart=7", "sepaadeEnd=17", "period=10").settings());
    assertThat(typed.shown(AGE_SETS.parameter("sepaadeEnd"))).isEqualTo("1998");
    assertThat(typed.text(AGE_SETS.parameter("sepaadeEnd"))).isEqualTo("17");
    for (String id : List.of("sepaadeStart", "sepaadeEnd", "period")) {
      Quantity quantity = (Quantity) AGE_SETS.parameter(id);
      for (double period = quantity.typed().min(); period <= quantity.typed().max(); period++) {
        assertThat(quantity.parse(quantity.shown(period))).isEqualTo(period);
      }
    }
    assertThatThrownBy(() -> at(AGE_SETS, "calibrated", "sepaadeStart=1700"))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("from 1769");
  }

  @Test
  void sepaadeIsNeverShadedPastItsAbolitionAsIfItWereHistory() {
    Function<Evaluation, List<Layer>> spans =
        run ->
            ((XyChart) chart(run, "elders"))
                .layers().stream().filter(Layer.Span.class::isInstance).toList();
    Layer real = new Layer.Span("Sepaade", 1825, 1998, Ink.GOLD);
    assertThat(spans.apply(at(AGE_SETS, "history"))).containsExactly(real);
    assertThat(spans.apply(at(AGE_SETS, "calibrated")))
        .containsExactly(real, new Layer.Span("if kept", 1998, 2189, Ink.MUTED));
    Page.Move end =
        press(AGE_SETS.page("votes").actions().get(0), at(AGE_SETS, "calibrated")).orElseThrow();
    assertThat(end.change().apply(Settings.DEFAULTS))
        .isEqualTo(AGE_SETS.preset("history").settings());
  }

  @Test
  void aSurveyOutsideTheBandShowsItsNearestMatchAndScriptsStillGetNull() {
    Evaluation run = at(CALIBRATION, "survey", "shareYoung=0.92", "shareYoungX=0.34");
    assertThat(measure(run, "pX")).isNaN();
    // The paper's table has this survey at p′ = P, where its NSR is highest.
    assertThat(run.summary().headlines())
        .extracting(Summary.Headline::text)
        .containsExactly("0.189", "0.920", "0.920", "0.795");
    assertThat(run.summary().sentence()).contains("these are the nearest", "would fit");
  }

  @Test
  void calibrationsSweepOpensOnACurve() {
    Layer.Line curve =
        (Layer.Line) ((XyChart) chart(at(CALIBRATION, "survey"), "sweep")).layers().get(0);
    assertThat(Arrays.stream(curve.ys()).filter(Double::isFinite).count()).isGreaterThan(8);
  }

  @Test
  void everySurveyThatFailsHasAButtonThatLeadsToOneThatFits() {
    Page.Action<?> rescue = CALIBRATION.page("calibration").actions().get(2);
    Random random = new Random(2);
    int rescued = 0;
    for (int i = 0; i < 60; i++) {
      Evaluation run =
          at(
              CALIBRATION,
              "survey",
              "shareYoung=" + (0.6 + 0.4 * random.nextDouble()),
              "shareYoungX=" + random.nextDouble(),
              "nrrX=" + (i % 3 == 0 ? 2 * random.nextDouble() : 0.76),
              "pPrime=" + (i % 2 == 0 ? "fit" : "0.95"));
      Optional<Page.Move> move = press(rescue, run);
      rescued += move.isPresent() ? 1 : 0;
      assertThat(
              measure(
                  move.map(each -> run.at(each.change().apply(run.settings()))).orElse(run), "pX"))
          .as("%s", run.settings())
          .isBetween(0.0, 1.0);
    }
    assertThat(rescued).isGreaterThan(30);
  }

  @Test
  void aChartOfNobodySaysSo() {
    assertThat(chart(at(LINEAGE, "calibrated", "ny1=0", "ny2=0", "no=0"), "populations").note())
        .isEqualTo("No daughters are born after year 0.");
    assertThat(chart(at(LINEAGE, "calibrated", "start=typed", "startX=0"), "populations"))
        .isInstanceOf(Notice.class);
    assertThat(chart(at(AGE_SETS, "calibrated", "ny1=0", "ny2=0", "no=0"), "population").note())
        .startsWith("Nobody is left after");
  }

  @Test
  void eachTabHasFourPagesInViewAndOpensOnWatch() {
    for (Study<?> tab : List.of(LINEAGE, AGE_SETS)) {
      assertThat(tab.openingPage().id()).isEqualTo("watch");
      assertThat(
              Stream.of(LINEAGE, AGE_SETS, CALIBRATION)
                  .filter(study -> study.tab() == tab)
                  .flatMap(study -> study.pages().stream())
                  .filter(page -> page.depth() == Page.Depth.MAIN && !page.isCommon()))
          .hasSize(4);
    }
    assertThat(LINEAGE.pages().get(0).id()).isEqualTo("overview");
    assertThat(AGE_SETS.pages().get(0).id()).isEqualTo("history");
  }
}
