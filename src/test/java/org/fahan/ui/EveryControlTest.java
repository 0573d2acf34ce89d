package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TitledPane;
import javafx.stage.Window;
import org.fahan.ControlTour;
import org.fahan.Small;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioWriter;
import org.fahan.study.scenario.Viewing;
import org.fahan.web.Browser;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every control of the window, found by the test itself and worked by a real click or key. */
@Tag("window")
class EveryControlTest implements ControlTour.Front {
  private static final Studies STUDIES = Studies.builtIn();

  /**
   * Each of these has a test of its own: they end the window, take minutes, come and go, or lead to
   * a teacher's screens.
   */
  private static final Set<String> APART =
      Set.of(
          "item Quit",
          "item Reproduce the papers…",
          "stop",
          "item Write a lesson",
          "item Add this view as a step",
          "item Edit this lesson",
          "item Mark hand-ins");

  @TempDir Path folder;
  private Driver app;
  private Hands hands;
  private Optional<Page> place = Optional.empty();

  @BeforeEach
  void open() throws IOException, TimeoutException {
    Path home = Files.createTempDirectory(folder, "home");
    app = new Driver(STUDIES, home);
    hands = new Hands(app);
    Path recent = home.resolve("recent.fahan");
    ScenarioWriter.save(Scenario.of(STUDIES.find("age-sets"), Settings.DEFAULTS), recent);
    app.act(() -> app.desk.preferences().addRecent(recent));
  }

  @AfterEach
  void close() {
    app.close();
  }

  @Override
  public List<String> controls() {
    return app.get(
        () -> {
          app.stage.getScene().getRoot().applyCss();
          app.stage.getScene().getRoot().layout();
          // Another page has a tour of its own.
          if (place
              .filter(
                  page ->
                      !page.equals(app.desk.workspace().page())
                          || app.stage.getScene().lookup("#lesson-next") != null)
              .isPresent()) {
            return List.of();
          }
          return hands.controls().keySet().stream().filter(name -> !APART.contains(name)).toList();
        });
  }

  private List<Object> effect(Node node) {
    return app.get(
        () ->
            List.of(
                app.desk.workspace().scenario(),
                app.desk.look().get(),
                app.asked.get(),
                app.desk.workspace().linked().get(),
                app.desk.workspace().explorer().lessons().workbook(),
                app.desk.player().playing().get(),
                app.desk.player().clock().playing().get(),
                app.desk.player().clock().speed().get(),
                app.desk.preferences().motion().get(),
                String.valueOf(app.stage.getScene().getFocusOwner() instanceof Slider),
                hands.seen(node)));
  }

  @Override
  public boolean work(String control) {
    Node node = app.get(() -> hands.controls().get(control));
    if (control.equals("lesson-hand-in")) {
      app.fill("#lesson-student", "Ada");
    }
    if (control.startsWith("parameter")) {
      String id = node.getId().replace("-field", "");
      String before = app.setting(id);
      app.act(() -> app.desk.message().set(Optional.empty()));
      hands.work(node);
      return !app.setting(id).equals(before)
          || app.get(
              () -> app.desk.message().get().filter(said -> said.text().contains("7")).isPresent());
    }
    calm();
    List<Object> before = effect(node);
    hands.work(node);
    boolean atOnce = !effect(node).equals(before);
    calm();
    return atOnce || !effect(node).equals(before);
  }

  @Override
  public void pass(String control) {
    hands.work(app.get(() -> hands.controls().get(control)));
    calm();
  }

  @Override
  public Optional<String> submit() {
    return app.get(hands::completeForm)
        .map(
            button -> {
              app.chosen = null;
              hands.work(button);
              calm();
              try {
                assertThat(app.chosen)
                    .as("what %s wrote: %s", button, app.get(() -> hands.seen(button)))
                    .exists();
                return Files.readString(app.chosen, StandardCharsets.ISO_8859_1);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  private void calm() {
    app.act(
        () -> {
          app.desk.player().pause();
          app.desk.player().clock().pause();
        });
    app.settle();
  }

  private void arrive(Scenario start) {
    if (app.get(() -> app.desk.workspace().explorer().lessons().workbook().isPresent())
        || app.chosen != null && app.chosen.toString().endsWith(".lesson")) {
      // What was answered or written would otherwise be found there again.
      close();
      assertThatCode(this::open).doesNotThrowAnyException();
    }
    app.act(
        () -> {
          List.copyOf(Window.getWindows()).stream()
              .filter(window -> window != app.stage)
              .forEach(Window::hide);
          if (app.stage.getScene().lookup("#leave-stage") instanceof Button button) {
            button.fire();
          }
          app.stage.requestFocus();
          app.chosen = null;
          app.desk.stop();
          app.desk.preferences().textSize().set(1.15);
          app.desk.preferences().motion().set(false);
          app.desk.message().set(Optional.empty());
          app.desk.workspace().open(start);
        });
    app.settle();
    app.act(
        () ->
            app.stage
                .getScene()
                .getRoot()
                .lookupAll(".titled-pane")
                .forEach(
                    pane -> {
                      ((TitledPane) pane).setAnimated(false);
                      ((TitledPane) pane).setExpanded(true);
                    }));
  }

  @Test
  void everyControlHasItsEffect() {
    Browser.requireModule();
    ControlTour tour = new ControlTour(this);
    Scenario small = Scenario.of(STUDIES.all().get(0), Settings.DEFAULTS);
    for (Study<?> study : STUDIES.all()) {
      small = small.with(study, Small.settings(study).withSeed(2)).viewed(study, Viewing.PLAIN);
    }
    for (Study<?> study : STUDIES.all()) {
      for (Page page : study.pages()) {
        Scenario start = small.showing(study, page);
        place = Optional.of(page);
        tour.from(() -> arrive(start));
      }
    }
    place = Optional.empty();
    Scenario start = small;
    tour.from(
        () -> {
          arrive(start);
          app.act(() -> app.window.open(Path.of("src/test/resources/format-2/lesson.lesson")));
          app.settle();
          app.settle();
          app.act(
              () ->
                  List.of("#lesson-number", "#lesson-reason")
                      .forEach(
                          id -> ((TextInputControl) app.stage.getScene().lookup(id)).setText("4")));
        });
    assertThat(tour.dead()).isEmpty();
    assertThat(tour.worked())
        .contains(
            "item Glossary", "lesson-hand-in", "grid-add", "leave-stage", "Export: export-dpi");
  }

  @Test
  void aControlThatDoesNothingIsFound() {
    app.act(() -> ((Button) app.stage.getScene().lookup("#pin")).setOnAction(null));
    assertThat(work("pin")).isFalse();
    assertThat(work("home")).isTrue();
  }
}
