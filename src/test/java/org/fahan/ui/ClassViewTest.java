package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.fahan.chart.paint.Java2dSurface;
import org.fahan.chart.paint.SurfacePainter;
import org.fahan.chart.paint.View;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Lettering;
import org.fahan.study.Evaluation;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Summary;
import org.fahan.study.TabPages;
import org.fahan.study.Work;
import org.fahan.ui.pages.ChartCard;
import org.fahan.ui.widgets.Widgets;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kordamp.ikonli.javafx.FontIcon;

/** The class view, the stage and larger text, as a lecturer meets them at 1280×720. */
@Tag("window")
class ClassViewTest {
  private static final Studies STUDIES = Studies.builtIn();

  @TempDir Path folder;
  private Driver app;

  @BeforeEach
  void open() throws TimeoutException {
    app = new Driver(STUDIES, folder, false);
    app.resize(1280, 720);
  }

  @AfterEach
  void close() {
    app.close();
  }

  private List<Node> shown(String selector) {
    return app.get(
        () -> {
          Set<Node> all =
              Stream.of(selector.split(", "))
                  .flatMap(each -> app.stage.getScene().getRoot().lookupAll(each).stream())
                  .collect(Collectors.toSet());
          return Hands.shown(app.stage.getScene().getRoot()).filter(all::contains).toList();
        });
  }

  private boolean scrolls() {
    return shown(".chart-card, .side .parameter").stream()
        .anyMatch(node -> app.get(() -> Widgets.scrolls(node)));
  }

  private List<Lettering.Line> lettering(String chart) {
    return app.get(
        () -> {
          ChartCard card = app.card(chart);
          return Lettering.of(
              Java2dSurface.TYPEFACE,
              surface ->
                  SurfacePainter.paint(
                      surface,
                      new Box(0, 0, card.getWidth(), card.getHeight()),
                      card.picture().orElseThrow().chart(),
                      View.PLAIN,
                      app.desk.look().get()));
        });
  }

  private void stage() {
    app.type(KeyCode.F5);
    // The headless screen is larger than a projector.
    app.act(() -> app.stage.setFullScreen(false));
    app.resize(1280, 720);
    app.settle();
  }

  @Test
  void aFirstRunShowsSixSlidersThreeHeadlinesAndFourPagesAndNothingScrolls() {
    for (Study<?> study : STUDIES.all()) {
      for (TabPages.Stop stop :
          TabPages.of(STUDIES, study, study.openingPage(), Settings.DEFAULTS).stops()) {
        if (stop.isInFront() && stop.study().equals(study)) {
          app.show(study.id(), stop.page().id());
          assertThat(shown(".side .parameter")).as(study.id()).hasSizeBetween(3, 6);
          assertThat(shown(".tile-box")).hasSize(3);
          assertThat(shown(".page-bar .tab-button")).hasSize(4);
          assertThat(scrolls()).as("%s %s scrolls", study, stop.page().id()).isFalse();
        }
      }
    }
    app.show("lineage", "overview");
    assertThat(app.words("#marks")).isEqualTo("Fitted: pX, p, p′.");
  }

  @Test
  void theSwitchIsRememberedAndSomeoneFromTheLastReleaseKeepsTheFullView() throws Exception {
    app.clickOn("#pages-more").clickOn("Show everything");
    app.close();
    app = new Driver(STUDIES, folder, false);
    assertThat(shown("#pages-check"))
        .singleElement()
        .extracting(node -> ((Labeled) node).getText())
        .isEqualTo("Check Kang and Engineer 2006");
    app.close();
    Path older = Files.createDirectories(folder.resolve("older/home"));
    Files.copy(
        Path.of("src/test/resources/format-2/home/settings.json"), older.resolve("settings.json"));
    app = new Driver(STUDIES, older.getParent(), false);
    assertThat(shown("#pages-tools")).hasSize(1);
  }

  @Test
  void theFullViewListsAtMostFortyFivePagesAndTheOthersCanBeFound() {
    assertThat(
            STUDIES.all().stream()
                .filter(study -> study.tab().equals(study))
                .mapToInt(
                    study ->
                        TabPages.of(STUDIES, study, study.openingPage(), Settings.DEFAULTS)
                            .stops()
                            .size())
                .sum())
        .isLessThanOrEqualTo(45);
    app.shortcut(KeyCode.F);
    app.clickOn("#find").write("distance from", 0).type(KeyCode.ENTER);
    app.settle();
    assertThat(app.get(() -> app.desk.workspace().page().id())).isEqualTo("stable");
  }

  @Test
  void eachTabOpensOnTheAnswerToItsCardButKeepsWhatWasSet() {
    app.clickOn("#tab-kinship");
    app.settle();
    assertThat(app.words("#sentence")).contains("father's side has", "more");
    app.clickOn("#tab-age-sets");
    app.settle();
    assertThat(app.words("#sentence")).contains("Teeria men gain", "1998");
    app.clickOn("#tab-kinship");
    app.set("marriage=monogamy");
    app.clickOn("#home");
    app.settle();
    app.clickOn("#explore-kinship");
    assertThat(app.setting("marriage")).isEqualTo("monogamy");
  }

  @Test
  void resetGoesToTheChosenPresetAndNotToOneThatASliderReached() {
    app.enter("pX", "0");
    app.clickOn("#reset");
    assertThat(app.setting("pX")).isEqualTo("0.3125");
  }

  @Test
  void theClickerGoesThroughWatchAndThenEveryChartAndBBlanks() {
    app.show("lineage", "watch");
    app.act(() -> app.desk.preferences().motion().set(false));
    app.set("watchTime=497");
    stage();
    assertThat(shown(".side .slider")).hasSize(6);
    List<String> seen = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      app.type(KeyCode.PAGE_DOWN);
      app.settle();
      seen.add(shown(".chart-card").get(0).getId());
    }
    assertThat(seen.stream().distinct())
        .startsWith("chart-camps", "chart-brides", "chart-populations", "chart-roots");
    app.type(KeyCode.B);
    assertThat(shown("#blank")).hasSize(1);
    app.type(KeyCode.PAGE_DOWN);
    assertThat(shown("#blank")).isEmpty();
    assertThat(shown(".chart-card").get(0).getId()).isEqualTo(seen.get(5));
  }

  @Test
  void aSeventhSliderIsRefusedAndNoneIsTakenAway() {
    stage();
    app.clickOn("#stage-sliders").clickOn("Projection: Length");
    assertThat(app.words("#message")).contains("Untick one first");
    assertThat(shown(".side .slider"))
        .extracting(Node::getId)
        .containsExactly("pX", "p", "pPrime", "ny1", "ny2", "no");
  }

  @Test
  void onTheStageNothingIsUnderEighteenPixels() {
    stage();
    app.clickOn("#stage-pin");
    app.show("lineage", "overview");
    assertThat(lettering("populations")).allMatch(line -> line.size() >= 18);
    assertThat(
            shown("Text").stream()
                .filter(
                    node ->
                        !node.getStyleClass().contains("sub")
                            && !node.getStyleClass().contains("super")
                            && !(node instanceof FontIcon)))
        .isNotEmpty()
        .allMatch(node -> ((Text) node).getFont().getSize() >= 18);
    assertThat(shown("#pin-name-0")).hasSize(1);
  }

  @Test
  void aPausedSceneRestsOnAWholeYearSoThatItsNumbersAgree() {
    app.show("herds", "watch");
    app.clickOn("#watchTime");
    app.settle();
    double year = app.get(() -> ((Slider) app.stage.getScene().lookup("#watchTime")).getValue());
    assertThat(year).isPositive().isEqualTo(Math.rint(year));
    app.clickOn("#play").sleep(900).clickOn("#play");
    app.settle();
    List<String> lines = lettering("watch-scene").stream().map(line -> line.text()).toList();
    String sum = lines.stream().filter(line -> line.matches("= [\\d,]+")).findFirst().orElseThrow();
    assertThat(lines).anyMatch(line -> line.endsWith("people, " + sum.substring(2) + " cattle"));
  }

  @Test
  void aCustomThatEndsBeforeItBeginsSlowsNothing() {
    Study<?> study = STUDIES.find("age-sets");
    Summary summary =
        new Evaluation(
                study, study.assign(Settings.DEFAULTS, "sepaadeEnd=1769"), Work.unattended(1))
            .summary();
    assertThat(summary.headlines().get(2).text()).isEqualTo("Grows 16.4%");
    assertThat(summary.sentence()).doesNotContain("4.2%");
  }

  @Test
  void withLargerTextTheStartScreensCardsTakeRowsAndDoNotOverprint() {
    app.clickOn("#home");
    for (int i = 0; i < 4; i++) {
      app.shortcut(KeyCode.EQUALS);
    }
    app.sleep(200);
    app.settle();
    for (Node card : shown(".start-card")) {
      assertThat(app.get(() -> card.lookup(".strip").getBoundsInParent().getMaxY()))
          .isLessThanOrEqualTo(app.get(() -> card.getLayoutBounds().getHeight()));
    }
    assertThat(shown(".start-card").stream().map(Node::getLayoutY).distinct()).hasSize(2);
  }

  @Test
  void largerTextNeverShrinksACaption() {
    app.show("lineage", "watch");
    double before = 0;
    for (int i = 0; i < 5; i++) {
      app.sleep(100);
      app.settle();
      double size =
          lettering("camps").stream()
              .filter(line -> line.text().contains("wait 14 years"))
              .findFirst()
              .orElseThrow()
              .size();
      assertThat(size).isGreaterThan(i < 4 ? before : 0.999 * before);
      before = size;
      app.shortcut(KeyCode.EQUALS);
    }
  }

  @Test
  void aSmallScreenKeepsEveryButtonInViewAndAFieldShowsEveryDigit() {
    app.act(() -> app.desk.preferences().everything().set(true));
    app.resize(683, 384);
    app.set("pX=0.000123456");
    app.sleep(100);
    app.settle();
    assertThat(
            shown(
                ".top-bar .button, .top-bar .menu-button, .page-bar > .menu-button, .page-bar >"
                    + " .tab-button"))
        .isNotEmpty()
        .allMatch(
            node -> app.get(() -> node.localToScene(node.getLayoutBounds()).getMaxX() <= 683));
    TextField field = (TextField) app.node("#pX-field");
    Text digits = new Text(field.getText());
    digits.setFont(field.getFont());
    assertThat(field.getWidth() - field.getInsets().getLeft() - field.getInsets().getRight())
        .isGreaterThan(digits.getLayoutBounds().getWidth());
  }

  @Test
  void theArrowKeysReadAChart() {
    app.show("lineage", "overview");
    app.act(() -> app.card("populations").requestFocus());
    app.type(KeyCode.RIGHT).type(KeyCode.RIGHT).type(KeyCode.RIGHT).type(KeyCode.LEFT);
    assertThat(app.words("#chart-populations")).contains("Years: 42", "X (Teeria)");
  }
}
