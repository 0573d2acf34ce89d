package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.fahan.marks.Course;
import org.fahan.study.Studies;
import org.fahan.study.Work;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.lesson.Teller;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writing a lesson and marking it, in the real window. */
@Tag("window")
class TeachersWeekTest {
  private static final Studies STUDIES = Course.STUDIES;

  @TempDir Path folder;
  private Driver app;

  @BeforeEach
  void open() throws TimeoutException {
    app = new Driver(STUDIES, folder);
  }

  @AfterEach
  void close() {
    app.close();
  }

  private void click(String... controls) {
    for (String control : controls) {
      app.settle();
      app.click(
          app.lookup(control).match(node -> node.getScene() != null && node.isVisible()).query());
    }
    app.settle();
  }

  private Lesson saved() {
    click("#editor-save");
    return Lessons.open(app.chosen, STUDIES);
  }

  @Test
  void sheWritesPreviewsAndMendsALessonWithoutItsSyntax() throws TimeoutException {
    app.set("no=0.3");
    app.shortcut(KeyCode.L);
    click("#editor-save");
    assertThat(app.desk.message().get().orElseThrow().text()).isEqualTo("Give the lesson a title.");
    app.fill("#editor-title", "Mine");
    app.fill("#step-title", "The set {X, Y}");
    app.fill("#step-question", "What then?");
    app.fill("#step-choice-0", "More");
    app.fill("#step-choice-1", "Fewer");
    click("#step-choice-1-right", "#step-start");
    app.enter("no", "0.246");
    click("#editor-use", "#step-goal");
    app.enter("pX", "0.1");
    click("#editor-use");
    assertThat(app.reading(".step-form")).contains("from 0.3125 to 0.1");
    assertThat(app.setting("no")).as("her own settings are back").isEqualTo("0.3");
    new Hands(app).work(app.node("#step-number"));
    app.await(() -> !((TextField) app.stage.getScene().lookup("#step-within")).getText().isEmpty());
    click("#step-insert");
    app.await(() -> ((MenuButton) app.stage.getScene().lookup("#step-insert")).isShowing());
    click(".context-menu .menu-item", "#editor-copy-the-step");
    app.fill("#step-title", "Second");
    click(
        "#editor-move-the-step-up",
        "#editor-add",
        "#editor-delete-the-step",
        "#editor-undo",
        "#editor-redo");
    Lesson lesson = saved();
    assertThat(lesson.steps())
        .extracting(Lesson.Step::title)
        .containsExactly("Second", "The set {X, Y}");
    Teller teller = new Teller(lesson.steps().get(1), Work.unattended(1));
    assertThat(teller.explain().text()).isEqualTo("from 1.132 to 0.819");
    assertThat(teller.mark(Answer.BLANK.predicting(1, "0.8", "")).right()).contains(true);
    assertThat(teller.mark(Answer.BLANK.predicting(1, "1.13", "")).right()).contains(false);

    click("#editor-preview", "As a student, from this step");
    assertThat(app.reading(".root"))
        .contains("What then?", "Nothing that you answer is stored")
        .doesNotContain("Grows");
    app.fill("#lesson-number", "5");
    click("#editor-back");
    app.fill("#step-scene", "Not saved yet");
    Path file = app.chosen;
    app.close();
    open();
    app.open(file);
    assertThat(app.text("#lesson-number")).isEmpty();
    click("_Lessons", "Edit this lesson", "2. The set {X, Y}");
    assertThat(app.text("#step-scene")).isEqualTo("Not saved yet");
  }

  @Test
  void aCopyOfABuiltInLessonLeavesTheUnsavedOneUnderEarlierWork() throws IOException {
    app.shortcut(KeyCode.L);
    app.settle();
    app.fill("#editor-title", "Unsaved");
    click("#editor-other", "Copy of “What Sepaade does”");
    assertThat(saved().steps()).isEqualTo(Lessons.builtIn("sepaade", STUDIES).steps());
    Files.writeString(app.chosen, "# elsewhere\n", StandardOpenOption.APPEND);
    app.fill("#step-title", "Mine");
    click("#editor-save");
    assertThat(app.desk.message().get().orElseThrow().text()).contains("changed elsewhere");
    click("_File", "Earlier work…");
    app.clickOn("A lesson you were writing: Unsaved").clickOn("Bring it back");
    app.settle();
    assertThat(app.text("#editor-title")).isEqualTo("Unsaved");
  }

  @Test
  void aMarkGivenToALooseFileStaysWhenTheSameWorkComesInAZip() throws IOException {
    click("_Lessons", "Mark hand-ins");
    app.open(
        Files.write(
            folder.resolve("mail.html"), Course.page("Ada Ø", 1, "=1+1 <b>x_{1}</b>", "4")));
    app.fill("#marks-mark", "40");
    app.open(Course.moodle(folder));
    assertThat(app.text("#marks-name") + app.text("#marks-mark")).isEqualTo("Ada Ø (101)40");
  }

  @Test
  void herMarksSurviveLateWorkAndARestartAndGoIntoTheGradebook() throws Exception {
    Path zip = Course.moodle(folder);
    app.open(zip);
    assertThat(app.reading(".student"))
        .contains("Ada Ø (101)", "It slows  (right)", "=1+1 <b>x_{1}</b>");
    click("#marks-next", "#marks-next");
    app.clickOn("#marks-mark").write("eighty");
    assertThat(app.text("#marks-remarks")).contains("'eighty' is no mark", "Doubled");
    app.fill("#marks-mark", "80");
    app.fill("#marks-comment", "The second counts");
    app.close();
    open();
    app.open(zip);
    app.open(
        Files.write(
            folder.resolve("Dee_104_assignsubmission_file_late.html"),
            Course.page("Dee", 1, "Late", "4")));
    click("#marks-questions");
    assertThat(app.words(".marks-screen .chart-card"))
        .contains("A. It quickens: 1; B. It slows (right): 3");
    assertThat(app.reading("#marks-reasons"))
        .containsSubsequence("A. It quickens", "births", "Ben", "B. It slows", "Late", "Dee");
    click("#marks-hide");
    for (String tab : List.of("#marks-to-check", "#marks-students", "#marks-questions")) {
      click(tab);
      assertThat(app.reading(".root")).doesNotContain("Ada", "Ben", "Dee", "Cy", "103");
    }
    click("#marks-hide", "#marks-export", "A table: CSV…");
    assertThat(Files.readString(app.chosen)).contains(",80,The second counts,");
    app.chosen = Files.writeString(folder.resolve("book.csv"), Course.WORKSHEET);
    click("#marks-export", "Into the gradebook’s own file…");
    assertThat(Files.readString(app.chosen)).contains("Cy,8,10.00", "=Dee,10,10.00");
    assertThat(app.text("#marks-lines"))
        .contains("4 marks", "Replaced: Dee (104) had 3.00", "work.pdf is no hand-in");
  }
}
