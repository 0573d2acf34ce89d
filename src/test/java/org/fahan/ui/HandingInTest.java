package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.fahan.study.Studies;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A lesson from the teacher's making of it to the student's handing it in. */
@Tag("window")
class HandingInTest {
  private static final Studies STUDIES = Studies.builtIn();
  private static final Path LESSON = Path.of("src/test/resources/format-2/lesson.lesson");
  private static final String HOSTILE = "<script>alert(1)</script> **so** x_{1}";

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

  @Test
  void aStudentsWorkSurvivesARestartAndReopensFromTheFileSheHandsIn() throws Exception {
    app.open(LESSON);
    assertThat(app.reading(".root")).as("the answer is hidden").doesNotContain("4.2", "Grows");
    assertThat(app.get(app.window::cards)).isEmpty();
    app.fill("#lesson-number", "four");
    app.fill("#lesson-reason", HOSTILE);
    app.next();
    assertThat(app.text("#lesson-missing")).contains("'four' cannot be read");
    app.fill("#lesson-number", "4,5");
    app.sleep(600);
    app.next();
    assertThat(
            app.get(
                () ->
                    app.window.cards().stream().filter(Node::isVisible).map(Node::getId).toList()))
        .containsExactly("chart-populations");
    assertThat(app.words("#pin-name-0")).contains("Before");
    app.set("pX=0.2");
    app.next();
    assertThat(app.words(".explanation .question"))
        .isEqualTo("You predicted well. The model gives +4.2%.");
    app.fill("#lesson-notes", "my notes");

    app.close();
    open();
    assertThat(app.text("#lesson-notes")).isEqualTo("my notes");
    app.clickOn("Figure 1");
    assertThat(app.setting("pX")).isEqualTo("0.2");
    app.next();
    assertThat(app.words(".recap .rich")).contains("You said: 4,5%", "+4.2%");
    assertThat(app.reading(".recap")).contains("Your reason: " + HOSTILE);
    app.clickOn("#lesson-hand-in");
    assertThat(app.text("#lesson-unsigned")).startsWith("Type your name");
    assertThat(app.asked).hasValue(0);
    app.fill("#lesson-student", "A <b>student");
    app.fill("#lesson-student-id", "s007");
    app.settle();
    app.clickOn("#lesson-hand-in");
    app.settle();
    Path handedIn = app.chosen;
    assertThat(Files.readString(handedIn).replaceAll("src=\"data:[^\"]*\"", "PICTURE"))
        .contains(
            "&lt;script&gt;alert(1)&lt;/script&gt; **so** x_{1}",
            "A &lt;b&gt;student", "my notes", "PICTURE")
        .doesNotContain("<script", "src=");

    app.doubleClickOn("#lesson-again");
    assertThat(app.text("#lesson-number")).isEmpty();
    app.open(handedIn);
    assertThat(app.lookup("#lesson-whose").queryLabeled().getText())
        .isEqualTo("Handed in by A <b>student (s007)");
    app.open(LESSON);
    assertThat(app.text("#lesson-number")).as("one's own work is kept apart").isEmpty();
  }

  @Test
  void theRoomVotesAndThenTheModelAnswers() {
    app.resize(1280, 720);
    app.open(Path.of("src/test/resources/format-1/lesson.lesson"));
    app.type(KeyCode.F5);
    app.settle();
    app.clickOn("#hands-0").write("2x3").type(KeyCode.ENTER).write("46");
    app.settle();
    List<Double> bars =
        app.get(
            () ->
                Hands.shown(app.stage.getScene().getRoot())
                    .filter(node -> node.getStyleClass().contains("hands"))
                    .map(node -> node.getLayoutBounds().getWidth())
                    .toList());
    assertThat(bars.get(0) / bars.get(1)).isCloseTo(0.5, within(0.01));
    assertThat(app.reading(".root")).doesNotContain("4.2%");
    app.type(KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN);
    app.settle();
    assertThat(app.reading(".lettered")).containsSubsequence("A", "23", "B", "✓", "46");
    assertThat(app.words(".explained")).contains("+4.2%");
  }

  @Test
  void onTheStageAClickerStepsThroughALessonBesideALargeChart() {
    app.resize(1280, 720);
    app.open(Path.of("src/test/resources/format-1/lesson.lesson"));
    app.type(KeyCode.F5);
    app.settle();
    app.type(KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN);
    app.settle();
    assertThat(app.words(".explained")).contains("+16.4% to +4.2%");
    assertThat(app.chartShare()).isGreaterThanOrEqualTo(0.45);
    app.type(KeyCode.PAGE_DOWN);
    assertThat(app.words(".step-title")).isEqualTo("What you found");
    app.type(KeyCode.PAGE_UP);
    app.settle();
    assertThat(app.words(".explained")).contains("+16.4% to +4.2%");
  }

  @Test
  void axesHoldWithinAStepAndAreFittedAfreshForTheNext() throws IOException {
    app.open(
        Files.writeString(
            folder.resolve("axes.lesson"),
            """
            format: 2
            title: Axes
            step: Fast
            model: lineage
            preset: symmetric
            sliders: pX
            goal: pX=0.3125
            step: Slow
            set: ny1=0.5
            sliders: pX
            """));
    double top = app.get(() -> app.card("populations").axes()).orElseThrow().y().high();
    app.next();
    assertThat(app.get(() -> app.card("populations").axes()).orElseThrow().y().high())
        .isEqualTo(top);
    app.next();
    assertThat(app.get(() -> app.card("populations").axes()).orElseThrow().y().high())
        .isLessThan(top);
  }
}
