package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("window")
class WindowTest {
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

  private void drag(String slider, double pixels) {
    app.drag(app.node("#" + slider + " .thumb")).moveBy(pixels / 2, 0).dropBy(pixels / 2, 0);
    app.settle();
  }

  @Test
  void aDragRedrawsTheChartsAndIsOneStepToUndo() {
    Table before = app.picture("populations").chart().data();
    assertThat(app.words("#sentence")).contains("16.4%", "4.2%");
    drag("pX", 60);
    String dragged = app.setting("pX");
    assertThat(dragged).matches("0\\.[5-9]\\d{0,2}");
    assertThat(app.picture("populations").chart().data()).isNotEqualTo(before);
    app.shortcut(KeyCode.Z);
    app.settle();
    assertThat(app.picture("populations").chart().data()).isEqualTo(before);
    app.shortcut(KeyCode.Y);
    assertThat(app.setting("pX")).isEqualTo(dragged);
  }

  @Test
  void axesHoldStillWhileTheSliderIsHeld() {
    app.enter("pX", "0");
    app.settle();
    var before = app.get(() -> app.card("populations").axes());
    app.drag(app.node("#pX .thumb")).moveBy(50, 0);
    app.await(() -> app.desk.workspace().settings().toString().matches("pX=0\\.[2-9].*"));
    app.settle();
    assertThat(app.get(() -> app.card("populations").axes())).isEqualTo(before);
    app.drop();
    app.settle();
    assertThat(app.get(() -> app.card("populations").axes()).orElseThrow().y().low())
        .as("fitted again after the drag")
        .isGreaterThan(before.orElseThrow().y().low());
  }

  @Test
  void aTypedValueTakesACommaAndABadOneLeavesTheLast() {
    app.enter("pX", "0,123");
    app.enter("pX", "7");
    assertThat(app.setting("pX")).isEqualTo("0.123");
    assertThat(((TextField) app.node("#pX-field")).getText()).isEqualTo("0.123");
    assertThat(app.get(() -> app.desk.message().get().orElseThrow().text()))
        .contains("'7'", "from 0 to 1");
    app.shortcut(KeyCode.Z);
    assertThat(app.setting("pX")).isEqualTo("0.3125");
  }

  @Test
  void aBrokenAssumptionIsWarnedOf() {
    app.enter("pPrime", "0.1");
    app.settle();
    assertThat(app.words("#warnings")).contains("p′");
  }

  @Test
  void aPinShowsAGhostAndTheChanges() {
    Table pinned = app.picture("roots").chart().data();
    app.clickOn("#pin");
    app.enter("pX", "0.5");
    app.settle();
    assertThat(app.picture("roots").ghost().orElseThrow().data()).isEqualTo(pinned);
    assertThat(app.words("#pin-name-0")).contains("pX = 0.3125");
    assertThat(app.words(".present")).isEqualTo("Now: pX = 0.5");
    app.clickOn("#pin-remove-0");
    app.await(() -> app.card("roots").picture().orElseThrow().ghost().isEmpty());
  }

  @Test
  void anExportedFigureIsWhiteAndReopens() throws IOException {
    app.enter("no", "1.5");
    app.shortcut(KeyCode.D);
    app.shortcut(KeyCode.E);
    app.clickOn("Save…");
    app.await(() -> app.chosen != null && Files.exists(app.chosen));
    var image = ImageIO.read(app.chosen.toFile());
    assertThat(List.of(image.getWidth(), image.getRGB(0, 0))).containsExactly(1920, 0xffffffff);
    app.clickOn("Reset");
    assertThat(app.setting("no")).isEqualTo("0.246");
    app.shortcut(KeyCode.O);
    app.settle();
    assertThat(app.setting("no")).isEqualTo("1.5");
  }

  @Test
  void aChartIsCopiedAndItsDataCanBeReadAndSaved() throws IOException {
    Table data = app.picture("roots").chart().data();
    app.act(() -> app.card("roots").requestFocus());
    app.shortcut(KeyCode.C);
    app.await(() -> Clipboard.getSystemClipboard().hasImage());
    app.act(() -> ((MenuButton) app.card("roots").lookup(".menu-button")).getItems().get(2).fire());
    app.await(() -> app.frame().table().equals(Optional.of(data)));
    app.settle();
    app.clickOn("Save as CSV…");
    app.settle();
    assertThat(Files.readAllLines(app.chosen)).hasSize(data.rows().size() + 1);
  }

  @Test
  void aFileThatFailsChangesNothing() throws IOException {
    Scenario before = app.get(() -> app.desk.workspace().scenario());
    app.chosen =
        Files.writeString(
            folder.resolve("bad.json"),
            "{\"model\": \"herds\",\n\"parameters\": {\"runs\": 5,\n\"years\": -1}}");
    app.shortcut(KeyCode.O);
    app.await(() -> app.desk.message().get().isPresent());
    assertThat(app.get(() -> app.desk.message().get().orElseThrow().text()))
        .contains("bad.json, line 3");
    assertThat(app.get(() -> app.desk.workspace().scenario())).isEqualTo(before);
  }

  @Test
  void aClickOnTheSweepMovesTheSlider() {
    app.show("lineage", "sweep");
    app.settle();
    app.clickOn("#chart-sweep");
    assertThat(Double.parseDouble(app.setting("pX"))).isBetween(0.4, 0.6);
  }

  @Test
  void draggingOnTheMapMovesTwoSlidersInOneStep() {
    app.show("lineage", "maps");
    app.drag("#chart-map").moveBy(30, -30).dropBy(30, -30);
    assertThat(Double.parseDouble(app.setting("pX"))).isGreaterThan(0.6);
    assertThat(Double.parseDouble(app.setting("ny1"))).isGreaterThan(1.6);
    app.shortcut(KeyCode.Z);
    assertThat(app.get(() -> app.desk.workspace().settings())).isEqualTo(Settings.DEFAULTS);
  }

  @Test
  void oneClickUsesASurveysRates() {
    app.show("calibration", "calibration");
    app.set("pPrime=0.945", "shareYoungX=0.34");
    app.settle();
    app.clickOn("Use these rates in Age sets");
    assertThat(app.get(() -> app.desk.workspace().study().id())).isEqualTo("age-sets");
    assertThat(Double.parseDouble(app.setting("pX"))).isCloseTo(0.195, within(0.001));
  }

  @Test
  void theLessonsMenuStartsALesson() {
    app.clickOn("_Lessons")
        .clickOn(
            "What Sepaade does ("
                + Lessons.builtIn("sepaade", STUDIES).minutes().orElseThrow()
                + " min)");
    assertThat(app.words(".lesson-title")).isEqualTo("What Sepaade does");
  }

  @Test
  void itReopensAsItWasLeft() throws Exception {
    app.clickOn("#pin");
    app.enter("pX", "0.7");
    app.show("lineage", "maps");
    app.shortcut(KeyCode.D);
    Scenario left = app.get(() -> app.desk.workspace().whole());
    app.close();
    open();
    assertThat(app.get(() -> app.desk.workspace().whole())).isEqualTo(left);
    assertThat(app.get(() -> app.desk.workspace().pinned())).contains(Settings.DEFAULTS);
    assertThat(app.get(() -> app.desk.look().get().dark())).isTrue();
  }

  @Test
  void formatOneSettingsOpenAndDamagedOnesAreLeftAlone() throws Exception {
    app.close();
    Path home = folder.resolve("home");
    Files.copy(
        Path.of("src/test/resources/format-1/settings.json"),
        home.resolve("settings.json"),
        StandardCopyOption.REPLACE_EXISTING);
    Files.writeString(home.resolve("last.json"), "{\"model\": \"her");
    open();
    assertThat(app.get(() -> app.desk.look().get().dark())).isTrue();
    assertThat(app.get(() -> app.desk.preferences().textSize().get())).isEqualTo(1.15);
    assertThat(app.get(() -> List.copyOf(app.desk.preferences().recent())))
        .containsExactly("class/week 1.fahan");
    assertThat(((ToggleButton) app.node("#chart-populations .log")).isSelected()).isFalse();
    assertThat(home.resolve("last.json")).hasContent("{\"model\": \"her");
  }

  @Test
  void aHomeThatCannotBeWrittenDoesNoHarm() throws Exception {
    app.close();
    app = new Driver(STUDIES, Files.writeString(folder.resolve("a file"), ""));
    drag("pX", -200);
    assertThat(app.setting("pX")).isEqualTo("0");
  }
}
