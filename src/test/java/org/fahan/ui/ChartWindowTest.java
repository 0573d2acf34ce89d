package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import org.fahan.chart.paint.Painted;
import org.fahan.chart.paint.View;
import org.fahan.chart.surface.Box;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.fahan.ui.pages.ChartCard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Zooming, panning, locking, hiding and reading, in the real window. */
@Tag("window")
class ChartWindowTest {
  private Driver app;

  @BeforeEach
  void open(@TempDir Path folder) throws Exception {
    app = new Driver(Studies.builtIn(), folder);
    app.resize(1280, 720);
    app.show("lineage", "overview");
  }

  @AfterEach
  void close() {
    app.close();
  }

  private ChartCard card(String id) {
    app.settle();
    return app.get(() -> app.card(id));
  }

  private View.Hold axes(String id) {
    return app.get(card(id)::axes).orElseThrow();
  }

  private Painted painted(String id) {
    return app.get(card(id)::painted).orElseThrow();
  }

  private Point2D onScreen(String id, double x, double y) {
    ChartCard card = card(id);
    return app.get(() -> card.localToScreen(x + 1, y + 1));
  }

  private Point2D middle(String id) {
    Box plot = painted(id).plotNear(0, 0).orElseThrow();
    return onScreen(id, plot.centreX(), plot.centreY());
  }

  /** Three notches; the headless robot's own wheel moves by one pixel, and backward. */
  private void wheelUp(String id) {
    Node surface = card(id).getChildren().get(0);
    Point2D screen = middle(id);
    app.act(
        () -> {
          Point2D at = surface.localToScene(surface.screenToLocal(screen));
          surface.fireEvent(
              new ScrollEvent(
                  ScrollEvent.SCROLL,
                  at.getX(),
                  at.getY(),
                  0,
                  0,
                  false,
                  false,
                  false,
                  false,
                  false,
                  false,
                  0,
                  120,
                  0,
                  120,
                  ScrollEvent.HorizontalTextScrollUnits.NONE,
                  0,
                  ScrollEvent.VerticalTextScrollUnits.NONE,
                  0,
                  0,
                  null));
        });
  }

  @Test
  void theWheelZoomsADragPansAndADoubleClickGoesHome() {
    View.Hold home = axes("roots");
    Node button = app.node("#chart-roots .home-axes");
    assertThat(app.get(button::isVisible)).isFalse();
    wheelUp("roots");
    View.Hold closer = axes("roots");
    assertThat(closer.x().high() - closer.x().low())
        .isLessThan(0.8 * (home.x().high() - home.x().low()));
    assertThat(app.get(button::isVisible)).isTrue();
    app.drag(middle("roots")).dropBy(60, 40);
    assertThat(axes("roots").x().low()).isLessThan(closer.x().low());
    assertThat(axes("roots").y().low()).isGreaterThan(closer.y().low());
    app.sleep(600).doubleClickOn(middle("roots"));
    assertThat(axes("roots")).isEqualTo(home);

    Node surface = card("roots").getChildren().get(0);
    app.act(
        () -> {
          Point2D at = surface.localToScene(200, 200);
          surface.fireEvent(
              new ZoomEvent(
                  ZoomEvent.ZOOM,
                  at.getX(),
                  at.getY(),
                  0,
                  0,
                  false,
                  false,
                  false,
                  false,
                  true,
                  false,
                  2,
                  2,
                  null));
        });
    assertThat(axes("roots").x().high()).isLessThan(home.x().high());
    app.clickOn(button);
    assertThat(axes("roots")).isEqualTo(home);
  }

  @Test
  void tabReachesAChartWhoseKeysZoomPanAndLock() {
    ChartCard card = card("populations");
    for (int presses = 0; presses < 120 && !app.get(card::isFocused); presses++) {
      app.type(KeyCode.TAB);
    }
    View.Hold home = axes("populations");
    app.type(KeyCode.EQUALS, KeyCode.EQUALS);
    View.Hold closer = axes("populations");
    assertThat(closer.x().low()).isPositive();
    app.press(KeyCode.SHIFT).type(KeyCode.LEFT, 5).release(KeyCode.SHIFT);
    assertThat(axes("populations").x().low()).isZero();
    assertThat(app.get(card::isFocused)).isTrue();
    app.type(KeyCode.HOME, KeyCode.K);
    app.set("pX=0.02");
    assertThat(axes("populations").y().low()).isCloseTo(home.y().low(), within(1e-9));
    app.type(KeyCode.K);
    assertThat(axes("populations").y().low()).isLessThan(home.y().low() - 1);
  }

  @Test
  void aChartThatSetsParametersStillDoesAndPansWithShift() {
    app.show("lineage", "maps");
    wheelUp("map");
    View.Hold closer = axes("map");
    app.drag(middle("map")).dropBy(40, 0);
    String set = app.setting("pX");
    assertThat(Double.parseDouble(set)).isBetween(0.51, 0.6);
    assertThat(axes("map")).isEqualTo(closer);
    app.sleep(600).press(KeyCode.SHIFT).drag(middle("map")).dropBy(-40, 0).release(KeyCode.SHIFT);
    assertThat(axes("map").x().low()).isGreaterThan(closer.x().low());
    assertThat(app.setting("pX")).isEqualTo(set);
  }

  @Test
  void aClickOnALabelHidesItsLineFromTheCrosshair() {
    Node tip = app.node("#chart-populations .chart-tip");
    app.moveTo(middle("populations"));
    assertThat(app.get(tip::getAccessibleText)).contains("\nY: ", "\nZ: ");
    for (boolean shown : List.of(false, true)) {
      Painted painted = painted("populations");
      double x = painted.plotNear(0, 0).orElseThrow().right() + 12;
      int y =
          IntStream.range(0, 700)
              .filter(each -> painted.labelAt(x, each).equals(Optional.of("Y")))
              .findFirst()
              .orElseThrow();
      app.clickOn(onScreen("populations", x, y + 6)).moveTo(middle("populations"));
      assertThat(app.get(tip::getAccessibleText).contains("\nY: ")).isEqualTo(shown);
    }
  }

  @Test
  void f6ReachesAChartWhoseZoomIsStoredAndComesBack() {
    ChartCard card = card("populations");
    for (int presses = 0; presses < 8 && !app.get(card::isFocused); presses++) {
      app.type(KeyCode.F6);
    }
    View.Hold home = axes("populations");
    app.type(KeyCode.UP);
    assertThat(axes("populations")).isEqualTo(home);
    app.type(KeyCode.EQUALS);
    app.await(() -> app.desk.viewed().viewing().of(card.spec()).hasRanges());
    View.Hold closer = axes("populations");
    app.show("lineage", "maps");
    app.show("lineage", "overview");
    assertThat(axes("populations")).isEqualTo(closer).isNotEqualTo(home);
  }

  @Test
  void aDragThroughAnExtremeLeavesTheAxesAsTheyWere() {
    View.Hold before = axes("populations");
    app.act(app.desk.drag()::begin);
    app.set("pX=0");
    assertThat(axes("populations").y().low()).isGreaterThan(-2);
    app.set("pX=0.4");
    assertThat(axes("populations")).isEqualTo(before);
    app.act(app.desk.drag()::end);
  }

  @Test
  void aNameGoesToItsOwnPinAndARowWithoutOneDoesNothing() {
    app.show("age-sets", "history");
    app.act(app.desk.workspace().explorer()::pinOrUnpin);
    app.show("lineage", "overview");
    app.act(app.desk.workspace().explorer()::pinOrUnpin);
    app.settle();
    app.clickOn("#pin-rename-0").write("Mine");
    Study<?> lineage = app.get(app.desk.workspace()::study);
    app.show("age-sets", "history");
    app.act(app.node("#pin")::requestFocus);
    app.settle();
    Scenario after = app.get(app.desk.workspace()::scenario);
    assertThat(after.viewing(lineage).pins().get(0).name()).isEqualTo("Mine");
    assertThat(after.viewing().pins().get(0).name()).isEmpty();

    Button rename = (Button) app.node("#pin-rename-0");
    app.act(
        () -> {
          app.desk.workspace().explorer().pinOrUnpin();
          rename.fire();
        });
    assertThat(app.node("#pin-field")).isNull();
  }
}
