package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TableView;
import javafx.scene.image.PixelReader;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.fahan.Contrast;
import org.fahan.Small;
import org.fahan.study.Page;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lessons, keyboard and screen-reader access, and whether everything fits. */
@Tag("window")
class ClassroomTest {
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
  void aLessonCanBeTakenByKeyboardAndLeavesTheSettingsAsTheyWere() {
    app.set("no=2");
    app.act(() -> app.window.open(Path.of("src/test/resources/format-1/lesson.lesson")));
    app.settle();
    app.await(() -> app.stage.getScene().getFocusOwner() instanceof RadioButton);

    app.type(KeyCode.DOWN, KeyCode.TAB, KeyCode.SPACE);
    assertThat(app.get(() -> app.stage.getScene().getRoot().lookupAll(".lesson .slider")))
        .hasSize(2);
    app.type(KeyCode.HOME);
    assertThat(app.setting("pX")).isEqualTo("0");
    for (int tabs = 0; tabs < 8 && !app.node("#lesson-next").isFocused(); tabs++) {
      app.type(KeyCode.TAB);
    }
    app.type(KeyCode.SPACE);
    app.settle();
    assertThat(app.words(".explanation .question")).isEqualTo("You predicted well.");
    assertThat(app.words(".explained")).contains("+16.4% to +4.2%");
    app.type(KeyCode.SPACE);
    app.next();
    assertThat(app.setting("no") + " " + app.setting("pX")).isEqualTo("2 0.3125");
  }

  @Test
  void tabReachesSlidersChartsAndPages() {
    Set<String> reached = new HashSet<>();
    for (int i = 0; i < 60; i++) {
      app.type(KeyCode.TAB);
      reached.add(app.get(() -> app.stage.getScene().getFocusOwner().getId()));
    }
    assertThat(reached)
        .contains(
            "tab-lineage",
            "presets",
            "pin",
            "export",
            "pX",
            "pX-field",
            "page-overview",
            "chart-roots");
    app.shortcut(KeyCode.PAGE_DOWN);
    app.shortcut(KeyCode.DIGIT2);
    app.shortcut(KeyCode.DIGIT1);
    assertThat(app.get(() -> app.desk.workspace().page()))
        .isEqualTo(STUDIES.all().get(0).page("flows"));
  }

  @ParameterizedTest
  @CsvSource({"1024,700,1", "1280,720,1.3"})
  void onEveryPageEachControlIsNamedAndFits(int width, int height, double textSize) {
    app.resize(width, height);
    app.act(() -> app.desk.preferences().textSize().set(textSize));
    for (Study<?> study : STUDIES.all()) {
      app.act(() -> app.desk.workspace().open(Scenario.of(study, Small.settings(study))));
      for (Page page : study.pages()) {
        app.act(() -> app.desk.workspace().show(study, page));
        app.await(
            () -> app.frame().scenario().page().equals(page) && app.frame().summary().isPresent());
        app.act(() -> check(study.id() + " " + page.id()));
      }
    }
  }

  private void check(String where) {
    Parent root = app.stage.getScene().getRoot();
    root.applyCss();
    root.layout();
    for (Node node : visible(root).filter(Node::isFocusTraversable).toList()) {
      String name =
          node.getAccessibleText() == null && node instanceof Labeled labeled
              ? labeled.getText()
              : node.getAccessibleText();
      assertThat(name).as("the name of %s on %s", node, where).isNotBlank();
      assertThat(node.localToScene(node.getLayoutBounds()).getMaxX())
          .as("%s on %s", node, where)
          .isLessThanOrEqualTo(root.getScene().getWidth());
      if (node instanceof ButtonBase button) {
        assertThat(button.getWidth())
            .as("%s on %s", node, where)
            .isGreaterThan(button.prefWidth(-1) - 1);
      }
    }
    app.window
        .cards()
        .forEach(
            card -> assertThat(card.getHeight()).as("%s on %s", card, where).isGreaterThan(120));
  }

  private static Stream<Node> visible(Node node) {
    if (!node.isVisible()) {
      return Stream.empty();
    }
    return node instanceof Parent parent
            && !(node instanceof ComboBox<?> || node instanceof TableView<?>)
        ? Stream.concat(
            Stream.of(node),
            parent.getChildrenUnmodifiable().stream().flatMap(ClassroomTest::visible))
        : Stream.of(node);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void textMeetsWcagAa(boolean dark) {
    app.act(() -> app.desk.preferences().dark().set(dark));
    app.act(() -> app.desk.workspace().togglePin());
    app.set("pPrime=0.1");
    app.settle();
    app.act(
        () -> {
          Scene scene = app.stage.getScene();
          List<Text> texts =
              visible(scene.getRoot())
                  .filter(
                      node ->
                          node instanceof Text text
                              && !text.getText().isBlank()
                              && !text.isDisabled())
                  .map(Text.class::cast)
                  .toList();
          texts.forEach(text -> text.setOpacity(0));
          PixelReader ground = scene.snapshot(null).getPixelReader();
          assertThat(texts).hasSizeGreaterThan(50);
          for (Text text : texts) {
            Bounds place = text.localToScene(text.getBoundsInLocal());
            Color ink = (Color) text.getFill();
            int rgb =
                (int) (255 * ink.getRed()) << 16
                    | (int) (255 * ink.getGreen()) << 8
                    | (int) (255 * ink.getBlue());
            assertThat(
                    Contrast.between(
                        rgb, ground.getArgb((int) place.getCenterX(), (int) place.getCenterY())))
                .as(text.getText())
                .isGreaterThanOrEqualTo(4.5);
          }
        });
  }

  @Test
  void leavingTheStageBringsThePageBackAsItWas() {
    app.show("lineage", "flows");
    Callable<List<Bounds>> places =
        () ->
            app.window.cards().stream()
                .map(card -> card.localToScene(card.getLayoutBounds()))
                .toList();
    List<Bounds> before = app.get(places);
    for (int press = 0; press < 2; press++) {
      app.type(KeyCode.F5);
      app.settle();
    }
    assertThat(app.get(places)).isEqualTo(before);
  }
}
