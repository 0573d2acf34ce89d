package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.fahan.Small;
import org.fahan.files.AtomicFile;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.fahan.ui.pages.ChartCard;
import org.fahan.ui.state.Memory;
import org.fahan.ui.state.Preferences;
import org.fahan.ui.state.Workspace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The window never loses or mixes up a user's files. */
@Tag("window")
class LostWorkTest {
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

  @Test
  void aLessonIsNeverSavedIntoTheScenariosFile() throws IOException {
    app.show("herds", "overview");
    app.shortcut(KeyCode.S);
    app.settle();
    Path mine = app.chosen;
    String saved = Files.readString(mine);
    app.act(() -> app.window.open(Path.of("src/test/resources/format-1/lesson.lesson")));
    app.settle();
    app.shortcut(KeyCode.S);
    app.settle();
    assertThat(app.chosen).as("it asked for another file").isNotEqualTo(mine).exists();
    assertThat(mine).hasContent(saved);

    app.clickOn("#lesson-close");
    app.chosen = null;
    app.set("runs=7");
    app.shortcut(KeyCode.S);
    app.settle();
    assertThat(app.chosen).isNull();
    assertThat(Files.readString(mine)).contains("\"runs\": 7");
  }

  @Test
  void quittingWaitsForASave() {
    CompletableFuture<Boolean> slow = new CompletableFuture<>();
    Path file = folder.resolve("slow.txt");
    app.act(
        () ->
            app.desk.write(
                file,
                (target, work) -> {
                  slow.join();
                  work.cancellation().check();
                  AtomicFile.writeText(target, out -> out.write("whole"));
                },
                () -> {}));
    app.shortcut(KeyCode.Q);
    assertThat(app.lookup("A file is still being saved").tryQuery()).isPresent();
    assertThat(app.get(app.stage::isShowing)).isTrue();
    slow.complete(true);
    app.await(() -> !app.stage.isShowing());
    assertThat(file).hasContent("whole");
  }

  @ParameterizedTest
  @CsvSource({"Cancel,true,false", "Keep both,false,true", "Replace,false,false"})
  void aResearchersOwnFilesAreAskedAbout(String answer, boolean untouched, boolean kept)
      throws IOException {
    Path rates =
        Files.writeString(Files.createDirectory(folder.resolve("bundle")).resolve("rates"), "mine");
    Study<?> kinship = STUDIES.find("kinship");
    app.act(() -> app.desk.workspace().open(Scenario.of(kinship, Small.settings(kinship))));
    app.clickOn("#export").clickOn("SOCSIM files…");
    app.await(() -> Window.getWindows().stream().filter(Stage.class::isInstance).count() > 1);
    app.clickOn(answer);
    app.settle();
    assertThat(Files.readString(rates).equals("mine")).isEqualTo(untouched);
    assertThat(Files.exists(rates.resolveSibling("rates.old"))).isEqualTo(kept);
  }

  private void restart() throws Exception {
    app.close();
    open();
  }

  private void openFile(String name) {
    app.act(() -> app.window.open(Path.of("src/test/resources", name)));
    app.settle();
    app.settle();
  }

  @Test
  void aZoomThatEndsAfterAChangeOfTabStaysWithItsChart() {
    app.show("lineage", "overview");
    ChartCard card = app.get(() -> app.card("populations"));
    app.act(
        () -> {
          card.fireEvent(
              new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.PLUS, false, false, false, false));
          app.desk.workspace().explorer().showTab(STUDIES.find("age-sets"));
        });
    app.await(
        () -> !app.desk.workspace().scenario().viewing(STUDIES.find("lineage")).charts().isEmpty());
    assertThat(app.get(() -> app.desk.workspace().scenario().viewing().charts())).isEmpty();
  }

  @Test
  void savingTakesWhatIsBeingTypedInACellOrAField() throws IOException {
    app.show("matrix", "matrix");
    app.clickOn("#cell-2-1").write("0.4321");
    app.shortcut(KeyCode.S);
    app.settle();
    assertThat(Files.readString(app.chosen)).contains("0.4321");
    app.show("lineage", "overview");
    app.clickOn("#pX-field").push(KeyCode.SHORTCUT, KeyCode.A).write("7");
    app.shortcut(KeyCode.S);
    app.settle();
    assertThat(app.words("#message")).contains("out of range");
    app.push(KeyCode.SHORTCUT, KeyCode.A).write("0.1234");
    app.shortcut(KeyCode.S);
    app.settle();
    assertThat(Files.readString(app.chosen)).contains("0.1234");
  }

  @Test
  void earlierWorkBringsBackWhatAnOpenedFileReplaced() throws Exception {
    app.enter("pX", "0.1234");
    openFile("format-2/scenario.fahan");
    restart();
    app.clickOn("_File").clickOn("Earlier work…");
    app.settle();
    app.clickOn(
            (Node)
                app.lookup(
                        (Node node) ->
                            node instanceof Label label && label.getText().contains("0.1234"))
                    .query())
        .clickOn("Bring it back");
    assertThat(app.setting("pX")).isEqualTo("0.1234");
  }

  @Test
  void anEditIsStoredDuringPlayWithoutQuitting() {
    app.show("lineage", "watch");
    app.clickOn("#play");
    app.set("pX=0.1234");
    app.await(
        () -> {
          Workspace other = new Workspace(STUDIES);
          new Memory(folder.resolve("home")).restore(other, new Preferences());
          return other.settings().toString().contains("pX=0.1234");
        });
  }

  @Test
  void workThatCannotBeStoredIsToldOfAtOnceAndAtQuitting() throws IOException {
    app.close();
    Files.move(folder.resolve("home"), folder.resolve("elsewhere"));
    Files.writeString(folder.resolve("home"), "a file where the folder should be");
    assertThatCode(this::open).doesNotThrowAnyException();
    app.set("pX=0.1");
    app.await(
        () ->
            app.desk
                .message()
                .get()
                .filter(said -> said.text().contains("not stored"))
                .isPresent());
    app.shortcut(KeyCode.Q);
    app.clickOn("Stay");
    assertThat(app.get(app.stage::isShowing)).isTrue();
  }

  @Test
  void theWordsOfAStepOutlastEscapeAndARestart() throws Exception {
    app.shortcut(KeyCode.L);
    app.settle();
    app.clickOn("#step-question").write("Why?").type(KeyCode.ESCAPE);
    restart();
    app.clickOn("_Lessons").clickOn("Write a lesson");
    assertThat(app.lookup("#step-question").queryTextInputControl().getText()).isEqualTo("Why?");
  }

  @Test
  void aHandInDroppedOnTheStartScreenIsShownAsSomeoneElses() {
    app.clickOn("#home");
    openFile("format-2/handed-in.html");
    assertThat(app.reading(".root")).doesNotContain("Choose a question");
    assertThat(app.lookup("#lesson-whose").queryLabeled().getText()).startsWith("Handed in by");
    app.clickOn("#lesson-adopt");
    assertThat(app.node("#lesson-whose").isVisible()).isFalse();
    assertThat(app.node("#lesson-hand-in")).isNotNull();
  }

  @Test
  void anExplanationThatWasStoppedCanBeComputedAgain() throws IOException {
    Path slow =
        Files.writeString(
            folder.resolve("slow.lesson"),
            "format: 2\ntitle: Slow\nstep: One\nmodel: herds\nset: runs=2\nexplain: It is {"
                + STUDIES.find("herds").measures().get(0).id()
                + " with runs=5000}.");
    app.act(() -> app.window.open(slow));
    app.await(() -> app.stage.getScene().lookup("#lesson-next") != null);
    app.clickOn("#lesson-next").type(KeyCode.ESCAPE);
    app.await(() -> app.stage.getScene().lookup("#lesson-compute") != null);
    app.clickOn("#lesson-compute");
    assertThat(app.get(app.desk.errands().busy()::get)).isTrue();
    app.clickOn("#lesson-close");
    app.settle();
  }
}
