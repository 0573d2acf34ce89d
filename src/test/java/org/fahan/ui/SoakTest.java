package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.event.ActionEvent;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DialogPane;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javax.management.JMException;
import javax.management.ObjectName;
import org.fahan.Small;
import org.fahan.chart.Chart;
import org.fahan.chart.Notice;
import org.fahan.study.Evaluation;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;
import org.fahan.ui.pages.ChartCard;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Preferences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rough use of the real window. -Dfahan.soak=5000 makes it long. */
class SoakTest {
  private static final int ACTIONS = Integer.getInteger("fahan.soak", 400);
  private static final Studies STUDIES = Studies.builtIn();
  private final Random random = new Random(Long.getLong("fahan.soak.seed", 1));
  @TempDir Path folder;
  private Driver app;
  private int compared;
  private String histogram = "";

  @Test
  void nothingBreaksGoesStaleOrGrows() throws Exception {
    try (Driver driver = new Driver(STUDIES, folder)) {
      app = driver;
      app.act(
          () ->
              app.desk
                  .presenter()
                  .frame()
                  .addListener(
                      (value, before, frame) ->
                          assertThat(frame.scenario())
                              .as("a stale frame")
                              .isEqualTo(app.desk.workspace().scenario())));
      play(ACTIONS / 2);
      long[] halfway = footprint();
      long canvases = live(name -> name.endsWith(".NGCanvas"), 1);
      play(ACTIONS / 2);
      long[] end = footprint();
      System.out.printf(
          "Soak: %d actions, %d charts compared; heap %d then %d MB; %d then %d threads%n",
          ACTIONS, compared, halfway[0] >> 20, end[0] >> 20, halfway[1], end[1]);
      assertThat(compared).isPositive();
      assertThat(end[0] - halfway[0])
          .as("growth of the heap, to%n%.1500s", histogram)
          .isLessThan(20 << 20);
      assertThat(live(name -> name.endsWith(".NGCanvas"), 1)).isBetween(1L, canvases + 8);
      assertThat(end[1] - halfway[1]).as("growth in threads").isLessThan(8);
    }
  }

  private long[] footprint() {
    app.resize(1280, 720);
    app.act(() -> app.desk.preferences().textSize().set(1));
    for (Study<?> study : STUDIES.all()) {
      app.act(
          () -> {
            app.desk.workspace().open(Scenario.of(study, Small.settings(study)));
            app.desk.workspace().pin(study, Optional.empty());
          });
      app.settle();
    }
    // Cancelled runs take a moment to let go.
    long heap = Long.MAX_VALUE;
    for (int i = 0; i < 4; i++) {

      app.sleep(200);
      heap = Math.min(heap, liveBytes());
    }
    return new long[] {heap, ManagementFactory.getThreadMXBean().getThreadCount()};
  }

  /**
   * Live bytes without int arrays: the software renderer keeps its textures in those, and they
   * swing by 60 MB either way. A chart that kept its texture would show in the count of canvases.
   */
  private long liveBytes() {
    try {
      histogram =
          (String)
              ManagementFactory.getPlatformMBeanServer()
                  .invoke(
                      new ObjectName("com.sun.management:type=DiagnosticCommand"),
                      "gcClassHistogram",
                      new Object[] {null},
                      new String[] {String[].class.getName()});
    } catch (JMException e) {
      throw new AssertionError(e);
    }
    return live(name -> !name.equals("[I"), 2);
  }

  /** Sums a column of the histogram over classes: 1 is instances, and 2 is bytes. */
  private long live(Predicate<String> classes, int column) {
    return histogram
        .lines()
        .map(line -> line.strip().split(" +"))
        .filter(row -> row[0].endsWith(":") && classes.test(row[3]))
        .mapToLong(row -> Long.parseLong(row[column]))
        .sum();
  }

  private void play(int actions) {
    footprint();
    for (int i = 1; i <= actions; i++) {
      app.act(this::anything);
      app.sleep(random.nextInt(4) == 0 ? random.nextInt(80) : 0);
      if (i % 20 == 0) {
        compareWithAFreshRun();
      }
      assertThat(app.faults).as("after action %d", i).isEmpty();
    }
  }

  private void compareWithAFreshRun() {
    app.act(
        () -> {
          app.desk.drag().end();
          app.desk.player().clock().pause();
          app.desk.errands().stop();
          app.desk.presenter().runAgain();
        });
    Scenario scenario = app.get(() -> app.desk.workspace().scenario());
    Study<?> study = scenario.study();
    if (study.isRandom()) {
      Settings small = Small.settings(study);
      app.act(
          () -> {
            app.desk.workspace().pin(study, Optional.empty());
            app.desk.workspace().show(study, study.pages().get(0));
            study.parameters().stream()
                .filter(small::isSet)
                .forEach(
                    each -> app.desk.workspace().change(study, now -> now.withCopy(each, small)));
          });
    }
    app.settle();
    Evaluation fresh =
        new Evaluation(study, app.get(() -> app.desk.workspace().settings()), Work.unattended(1));
    for (ChartCard card : app.get(app.window::cards)) {
      Chart expected;
      try {
        expected = fresh.chart(card.spec());
      } catch (BadInput refusal) {
        expected = new Notice("", refusal.getMessage());
      }
      assertThat(app.get(card::picture).orElseThrow().chart().data())
          .as("%s at %s", card.getId(), fresh.settings())
          .isEqualTo(expected.data());
      compared++;
    }
  }

  private void anything() {
    Desk desk = app.desk;
    switch (random.nextInt(20)) {
      case 0, 1, 2, 3, 4 -> any(".slider", Slider.class, this::drag);
      case 5 -> any(".top-bar > .tab-button", ToggleButton.class, ToggleButton::fire);
      case 6, 7 -> any(".page-bar > .tab-button", ToggleButton.class, ToggleButton::fire);
      case 8 ->
          any(".page-bar > .menu-button", MenuButton.class, menu -> any(menu.getItems()).fire());
      case 9 -> any("#presets", MenuButton.class, presets -> any(items(presets)).fire());
      case 10 -> any("#pin", Button.class, Button::fire);
      case 11 ->
          any(List.<Runnable>of(
                  desk.workspace()::undo, desk.workspace()::undo, desk.workspace()::redo))
              .run();
      case 12 -> desk.stop();
      case 13 ->
          any(
              ".combo-box",
              ComboBox.class,
              box -> box.getSelectionModel().select(random.nextInt(box.getItems().size())));
      case 14 -> any(".entry", TextField.class, this::type);
      case 15 ->
          any(
              random.nextBoolean() ? ".parameter .button" : ".page-body .button",
              Button.class,
              Button::fire);
      case 16 -> any(".chart-card", ChartCard.class, this::poke);
      case 17 ->
          any(".titled-pane", TitledPane.class, pane -> pane.setExpanded(!pane.isExpanded()));
      case 18 -> any(List.<Runnable>of(this::resize, this::resize, this::restyle)).run();
      default -> export();
    }
  }

  private static List<MenuItem> items(MenuButton menu) {
    menu.show();
    menu.hide();
    return menu.getItems();
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private <T extends Node> void any(String selector, Class<T> type, Consumer<T> action) {
    app.stage.getScene().getRoot().applyCss();
    List<T> nodes =
        app.stage.getScene().getRoot().lookupAll(selector).stream()
            .filter(node -> type.isInstance(node) && !node.isDisabled())
            .sorted(Comparator.comparing(node -> node.getId() + node.getAccessibleText()))
            .map(type::cast)
            .toList();
    if (!nodes.isEmpty()) {
      action.accept(any(nodes));
    }
  }

  private void drag(Slider slider) {
    app.desk.drag().begin();
    for (int moves = random.nextInt(5); moves >= 0; moves--) {
      slider.adjustValue(
          slider.getMin()
              + (1.4 * random.nextDouble() - 0.2) * (slider.getMax() - slider.getMin()));
    }
    if (random.nextInt(4) > 0) {
      app.desk.drag().end();
    }
  }

  private void type(TextField field) {
    field.setText(any(List.of("0", "1", "0,5", "7", "-1", "NaN", "", "never", "1e300")));
    field.fireEvent(new ActionEvent());
  }

  private void poke(ChartCard card) {
    Node surface = card.getChildren().get(0);
    Point2D at =
        surface.localToScene(
            random.nextDouble() * card.getWidth(), random.nextDouble() * card.getHeight());
    for (var kind :
        List.of(MouseEvent.MOUSE_MOVED, MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)) {
      surface.fireEvent(
          new MouseEvent(
              kind,
              at.getX(),
              at.getY(),
              0,
              0,
              MouseButton.PRIMARY,
              1,
              false,
              false,
              false,
              false,
              true,
              false,
              false,
              true,
              false,
              true,
              null));
    }
  }

  private void resize() {
    app.stage.setWidth(900 + random.nextInt(700));
    app.stage.setHeight(600 + random.nextInt(400));
  }

  private void restyle() {
    app.desk.preferences().dark().set(random.nextBoolean());
    app.desk.preferences().textSize().set(any(Preferences.TEXT_SIZES));
  }

  private void export() {
    any("#export", MenuButton.class, menu -> items(menu).get(random.nextInt(4)).fire());
    for (javafx.stage.Window dialog : List.copyOf(javafx.stage.Window.getWindows())) {
      if (dialog.getScene().getRoot() instanceof DialogPane pane) {
        ((Button) pane.lookupButton(pane.getButtonTypes().get(0))).fire();
      }
    }
  }
}
