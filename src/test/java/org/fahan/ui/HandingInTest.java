package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.fahan.study.Parameter;
import org.fahan.study.Studies;
import org.fahan.study.Work;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.lesson.Teller;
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

  private void fill(String selector, String text) {
    TextInputControl field = app.lookup(selector).query();
    app.act(() -> field.setText(text));
  }

  private String text(String selector) {
    return ((TextInputControl) app.node(selector)).getText();
  }

  private void next() {
    app.clickOn("#lesson-next");
    app.settle();
  }

  private void begin(Path file) {
    app.act(() -> app.window.open(file));
    app.settle();
    app.settle();
  }

  @Test
  void aStudentsWorkSurvivesARestartAndReopensFromTheFileSheHandsIn() throws Exception {
    begin(LESSON);
    assertThat(
            app.get(
                () ->
                    app.window.cards().stream().filter(Node::isVisible).map(Node::getId).toList()))
        .containsExactly("chart-populations");
    fill("#lesson-number", "four");
    fill("#lesson-reason", HOSTILE);
    assertThat(app.node("#lesson-next").isDisabled()).isTrue();
    fill("#lesson-number", "4,5");
    next();
    assertThat(app.words("#pin-name-0")).contains("Before");
    app.set("pX=0.2");
    next();
    assertThat(app.words(".explanation .question"))
        .isEqualTo("You predicted well. The model gives +4.2%.");
    fill("#lesson-notes", "my notes");

    app.close();
    open();
    assertThat(text("#lesson-notes")).isEqualTo("my notes");
    app.clickOn("Figure 1");
    assertThat(app.setting("pX")).isEqualTo("0.2");
    next();
    assertThat(app.words(".recap .rich")).contains("You said: 4,5%", "+4.2%");
    fill("#lesson-student", "A <b>student");
    app.clickOn("#lesson-hand-in");
    app.settle();
    Path handedIn = app.chosen;
    assertThat(Files.readString(handedIn).replaceAll("src=\"data:[^\"]*\"", "PICTURE"))
        .contains(
            "&lt;script&gt;alert(1)&lt;/script&gt; **so** x_{1}",
            "A &lt;b&gt;student", "my notes", "PICTURE")
        .doesNotContain("<script", "src=");

    app.doubleClickOn("#lesson-again");
    assertThat(text("#lesson-number")).isEmpty();
    begin(handedIn);
    assertThat(app.lookup("#lesson-whose").queryLabeled().getText())
        .isEqualTo("Handed in by A <b>student");
    begin(LESSON);
    assertThat(text("#lesson-number")).as("one's own work is kept apart").isEmpty();
  }

  @Test
  void aTeacherMakesALessonWithoutItsSyntax() throws IOException {
    app.clickOn("#pin");
    app.set("pX=0.1");
    app.shortcut(KeyCode.L);
    app.clickOn("Add the step");
    assertThat(app.lookup("Give the step a title.").tryQuery()).isPresent();
    fill("#step-lesson-title", "Mine");
    fill("#step-title", "The set {X, Y}");
    fill("#step-question", "What then?");
    fill("#step-choice-0", "More");
    fill("#step-choice-2", "Fewer");
    fill("#step-explanation", "From {rStar} to {rStar with goal}, in {braces}.\nstep: no new step");
    app.clickOn("#step-choice-2-right").clickOn("Add the step");
    app.shortcut(KeyCode.L);
    fill("#step-title", "Another");
    app.clickOn("Add the step");

    Lesson lesson = Lessons.open(app.chosen, STUDIES);
    Lesson.Step step = lesson.steps().get(0);
    assertThat(lesson.steps())
        .extracting(Lesson.Step::title)
        .containsExactly("The set {X, Y}", "Another");
    assertThat(step.choices().get(step.answer())).isEqualTo("Fewer");
    assertThat(step.sliders()).extracting(Parameter::id).containsExactly("pX");
    assertThat(new Teller(step, Work.unattended(1)).explain().text())
        .isEqualTo("From 1.132 to 0.819, in {braces}. step: no new step");
  }

  @Test
  void onTheStageAClickerStepsThroughALessonBesideALargeChart() {
    app.resize(1280, 720);
    begin(Path.of("src/test/resources/format-1/lesson.lesson"));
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
    begin(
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
    next();
    assertThat(app.get(() -> app.card("populations").axes()).orElseThrow().y().high())
        .isEqualTo(top);
    next();
    assertThat(app.get(() -> app.card("populations").axes()).orElseThrow().y().high())
        .isLessThan(top);
  }
}
