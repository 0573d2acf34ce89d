package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.fahan.chart.Comparison;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Work;
import org.fahan.study.scenario.Scenario;
import org.fahan.ui.pages.ChartCard;
import org.fahan.web.Browser;
import org.fahan.web.WebPage;
import org.fahan.web.wire.Contents;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * One script, played with real clicks and keys in the window and in the page. Both must show the
 * same.
 */
@Tag("window")
@Tag("browser")
class TwinFrontsTest {
  private static final Studies STUDIES = Studies.builtIn();

  private Driver app;
  private Browser browser;

  private void both(String inWindow, String inPage) {
    if (inWindow.equals("#lesson-next")) {
      app.next();
    } else {
      app.clickOn(inWindow);
    }
    browser.click(inPage);
    compare(inWindow);
  }

  private void click(String id) {
    both(id, id);
  }

  private void enter(String id, String text) {
    app.enter(id, text);
    browser.type("#panel-" + id + "-typed", Browser.ALL + text + Browser.TAB);
    compare(id + "=" + text);
  }

  private void undo() {
    app.shortcut(KeyCode.Z);
    browser.click("#undo");
    compare("Undo");
  }

  private String shown(String selector) {
    return app.get(
        () ->
            app.stage.getScene().getRoot().lookupAll(selector).stream()
                .filter(
                    node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent)
                            .allMatch(Node::isVisible))
                .map(
                    node ->
                        node instanceof Labeled label
                            ? label.getText()
                            : node instanceof TextInputControl field
                                ? field.getText()
                                : node.getAccessibleText())
                .collect(Collectors.joining("\n")));
  }

  private void compare(String after) {
    app.settle();
    assertThat(browser.has("#sentence") ? browser.text("#sentence") : "")
        .as("the sentence after " + after)
        .isEqualTo(shown("#sentence"));
    assertThat(browser.run("return document.querySelectorAll('tr.pin').length").asLong())
        .as("pins after " + after)
        .isEqualTo(
            IntStream.range(0, Comparison.MOST_PINS)
                .filter(i -> app.node("#pin-name-" + i) != null)
                .count());
    assertThat(browser.has("#panel-pX-typed") ? browser.value("#panel-pX-typed") : "")
        .as("the slider after " + after)
        .isEqualTo(shown("#pX-field"));
    assertThat(browser.text("#lesson h2"))
        .as("the step after " + after)
        .isEqualTo(shown(".step-title"));
    assertThat(browser.text("#lesson-next"))
        .as("the button after " + after)
        .isEqualTo(shown("#lesson-next"));
    assertThat(browser.text("#lesson-verdict"))
        .as("the verdict after " + after)
        .isEqualTo(shown(".explanation .question"));
    for (ChartCard card :
        app.get(() -> app.window.cards().stream().filter(Node::isVisible).toList())) {
      assertThat(
              browser
                  .run(
                      "return document.querySelector(arguments[0]).ariaLabel",
                      "#" + card.getId() + " canvas")
                  .asText())
          .as(card.getId() + " after " + after)
          .isEqualTo(app.get(card::getAccessibleText));
    }
  }

  @Test
  void theSameActionsShowTheSame() throws IOException, TimeoutException {
    Path folder =
        Files.createTempDirectory(Files.createDirectories(Path.of("target", "web-tests")), "twins")
            .toAbsolutePath();
    try (Browser opened = new Browser(folder);
        Driver window = new Driver(STUDIES, folder)) {
      browser = opened;
      app = window;
      Path page = folder.resolve("page.html");
      WebPage.write(
          new Contents(
              "",
              Scenario.of(STUDIES.all().get(0), Settings.DEFAULTS),
              new Contents.Explorer(false)),
          STUDIES,
          Work.unattended(1),
          page);
      browser.screen(1280, 720, false);
      browser.open(page, "");
      // A page does not link its tabs.
      app.clickOn("#link");
      settingsAndPins();
      lesson();
    }
  }

  private void settingsAndPins() {
    enter("pX", "0.2");
    click("#pin");
    enter("pX", "0.5");
    both("Reset", "#reset");
    undo();
    app.clickOn("#presets").clickOn("#preset-symmetric");
    browser.click("#preset option[value=symmetric]");
    enter("pX", "0.6");
    both("Reset", "#reset");
    click("#tab-age-sets");
    click("#tab-lineage");
    undo();
  }

  private void lesson() {
    app.clickOn("_Lessons").clickOn("What Sepaade does (10 min)");
    browser.go("lesson=sepaade");
    both(".radio-button", ".choice input");
    for (int i = 0; i < 3; i++) {
      click("#lesson-next");
    }
    both(".radio-button", ".choice input");
    app.clickOn("#lesson-reason").write("So");
    browser.type("#lesson-reason", "So");
    click("#lesson-next");
    enter("pX", "0.7");
    click("#lesson-show");
    click("#lesson-next");
    click("#lesson-back");
    click("#lesson-again");
    click("#lesson-close");
  }
}
