package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.fahan.chart.Comparison;
import org.fahan.study.Parameter;
import org.fahan.study.Playback;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Start, Watch, the glossary, the stage, and the ways between them. */
@Tag("window")
class NewcomerTest {
  private static final Studies STUDIES = Studies.builtIn();

  @TempDir Path folder;
  private Driver app;

  @BeforeEach
  void open() throws Exception {
    app = new Driver(STUDIES, folder);
  }

  @AfterEach
  void close() {
    app.close();
  }

  private double time() {
    return app.desk
        .workspace()
        .settings()
        .get(app.desk.workspace().page().playback().orElseThrow().time());
  }

  private void watch(String model) {
    Study<?> study = STUDIES.find(model);
    app.act(
        () ->
            app.desk
                .workspace()
                .open(Scenario.of(study, Settings.DEFAULTS).showing(study, study.openingPage())));
    app.settle();
  }

  @Test
  void exploreLeadsToASceneThatPlaysAndFollowsASlider() {
    app.clickOn("#home");
    app.settle();
    app.settle();
    app.clickOn("#explore-lineage");
    double start = app.get(this::time);
    app.await(() -> time() > start);
    app.enter("pX", "0.1");
    double moved = app.get(this::time);
    app.await(
        () -> time() > moved && app.frame().scenario().settings().toString().contains("pX=0.1 "));
    app.clickOn("#play");
    assertThat(app.get(() -> app.desk.player().clock().playing().get())).isFalse();
    app.shortcut(KeyCode.Z);
    assertThat(app.setting("pX")).as("play leaves nothing to undo").isEqualTo("0.3125");
  }

  @Test
  void withoutMotionPlayShowsOnlyStills() {
    watch("lineage");
    Playback playback = app.get(() -> app.desk.workspace().page().playback().orElseThrow());
    double start = app.get(this::time);
    Set<Double> seen = ConcurrentHashMap.newKeySet();
    app.act(
        () -> {
          app.desk.preferences().motion().set(false);
          app.desk.player().clock().speed().set(20);
          app.desk.workspace().scenarioProperty().subscribe(scenario -> seen.add(time()));
        });
    app.clickOn("#play");
    app.await(() -> seen.size() > 2);
    app.act(app.desk::stop);
    assertThat(seen)
        .allSatisfy(
            time ->
                assertThat(Math.IEEEremainder(time - start, playback.stride()))
                    .isCloseTo(0, within(1e-9)));
  }

  @Test
  void aStepIsPlayedAndEndsOnTheNextStill() {
    watch("lineage");
    double start = app.get(this::time);
    app.act(() -> app.desk.player().clock().speed().set(8));
    app.clickOn("#step-on");
    app.await(() -> !app.desk.player().clock().playing().get());
    assertThat(app.get(this::time))
        .isEqualTo(start + app.desk.workspace().page().playback().orElseThrow().stride());
    app.clickOn("#step-back");
    assertThat(app.get(this::time)).isEqualTo(start);
  }

  @Test
  void aTermExplainsItself() {
    app.clickOn(app.node("#sentence .term"));
    assertThat(app.lookup(".meaning").query().getAccessibleText())
        .startsWith("Sepaade")
        .contains("waited 14 more years");
  }

  @Test
  void theTwoRendilleTabsShareTheirRatesUntilUnlinked() {
    app.set("pX=0.2");
    app.show("age-sets", "history");
    assertThat(app.setting("pX")).isEqualTo("0.2");
    app.clickOn("#link");
    app.set("pX=0.6");
    app.show("lineage", "overview");
    assertThat(app.setting("pX")).isEqualTo("0.2");
    app.clickOn("#link");
    app.show("age-sets", "history");
    assertThat(app.setting("pX")).isEqualTo("0.2");
  }

  @Test
  void aScenarioWhoseTabsDifferOpensAsItIs() {
    app.act(
        () ->
            app.desk
                .workspace()
                .open(
                    ScenarioReader.read(
                        "s",
                        "{'model': 'lineage', 'parameters': {'pX': 0.1}, 'others': [{'model':"
                            + " 'age-sets'}]}",
                        STUDIES)));
    assertThat(app.setting("pX")).isEqualTo("0.1");
    assertThat(((CheckBox) app.node("#link")).isSelected()).isFalse();
    app.show("age-sets", "history");
    assertThat(app.setting("pX")).isEqualTo("0.3125");
  }

  @Test
  void theStageGivesOneChartMostOfTheScreenAndKeepsTheTickedSliders() {
    app.resize(1280, 720);
    watch("lineage");
    app.type(KeyCode.F5);
    app.settle();
    assertThat(app.chartShare()).isGreaterThanOrEqualTo(0.55);
    app.clickOn("#stage-sliders")
        .clickOn(app.<Node>lookup(".check-menu-item").nth(5).<Node>query());
    assertThat(
            app.get(
                () ->
                    Hands.shown(app.stage.getScene().lookup(".side"))
                        .filter(Slider.class::isInstance)
                        .toList()))
        .extracting(Node::getId)
        .containsExactlyInAnyOrder("pX", "p", "pPrime", "ny1", "ny2");
    double start = app.get(this::time);
    app.type(KeyCode.PAGE_DOWN);
    app.await(() -> time() > start);
  }

  @Test
  void f6ReachesEachPartWithARing() {
    Set<String> reached = new HashSet<>();
    for (int i = 0; i < 4; i++) {
      app.type(KeyCode.F6);
      Node focused = app.get(() -> app.stage.getScene().getFocusOwner());
      assertThat(focused.getPseudoClassStates()).contains(PseudoClass.getPseudoClass("reached"));
      reached.add(focused.getId());
    }
    assertThat(reached)
        .containsExactlyInAnyOrder("tab-lineage", "pX", "page-overview", "chart-populations");
  }

  @Test
  void aMessageCoversNeitherHeadlinesNorCharts() {
    app.act(() -> app.desk.tell("Opened a file"));
    app.settle();
    assertThat(app.node("#message").localToScene(0, 0).getY())
        .isGreaterThan(
            app.node(".page-view")
                .localToScene(0, app.node(".page-view").getLayoutBounds().getHeight())
                .getY());
  }

  @Test
  void theWindowOpensWithItsTitleBarOnASmallScreen() {
    Rectangle2D screen = new Rectangle2D(0, 27, 1366, 741);
    Rectangle2D place = Placement.on(screen, 1280, 800);
    assertThat(
            screen.contains(
                place.getMinX(), place.getMinY(), place.getWidth(), place.getHeight() + 37))
        .isTrue();
  }

  @Test
  void resetReturnsToAHandoutWithItsPinsAndZoom() {
    app.act(() -> app.window.open(Path.of("src/test/resources/format-2/scenario.fahan")));
    app.settle();
    Scenario opened = app.get(() -> app.desk.workspace().scenario().alone());
    assertThat(app.words("#pin-name-1")).contains("Strict <custom>");
    app.set("no=2");
    app.clickOn("#pin-remove-0").clickOn("Reset");
    assertThat(app.get(() -> app.desk.workspace().scenario().alone())).isEqualTo(opened);
  }

  @Test
  void fourPinsAreNamedAndAFifthIsRefused() {
    for (String value : List.of("0.1", "0.2", "0.3", "0.4", "0.5")) {
      app.set("pX=" + value);
      app.clickOn("#pin");
    }
    assertThat(app.get(() -> app.desk.message().get().orElseThrow().text()))
        .contains("4 pins at most");
    app.settle();
    app.clickOn("#pin-rename-1").write("Mine").type(KeyCode.ENTER);
    app.settle();
    assertThat(app.picture("roots").comparison().pins())
        .extracting(Comparison.Pin::name)
        .containsExactly("p_{X} = 0.1", "Mine", "p_{X} = 0.3", "p_{X} = 0.4");
  }

  @Test
  void formatTwoSettingsOpen() throws Exception {
    app.close();
    Files.copy(
        Path.of("src/test/resources/format-2/settings.json"),
        folder.resolve("home/settings.json"),
        StandardCopyOption.REPLACE_EXISTING);
    open();
    assertThat(
            app.get(
                () ->
                    List.of(
                        app.desk.preferences().motion().get(),
                        app.desk.workspace().linked().get())))
        .containsOnly(false);
    assertThat(
            app.get(
                () -> app.desk.preferences().onStage(STUDIES.find("lineage"), Settings.DEFAULTS)))
        .extracting(Parameter::id)
        .containsExactly("pX", "no");
  }
}
