package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCode;
import org.fahan.study.Evaluation;
import org.fahan.study.Studies;
import org.fahan.study.Work;
import org.fahan.text.Numbers;
import org.fahan.ui.pages.ChartCard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Matrix page, in the real window. */
@Tag("window")
class GridEditorTest {
  private Driver app;

  @BeforeEach
  void open(@TempDir Path folder) throws Exception {
    app = new Driver(Studies.builtIn(), folder);
    app.resize(1280, 720);
    app.show("matrix", "matrix");
  }

  @AfterEach
  void close() {
    app.close();
  }

  private void click(String selector) {
    app.settle();
    // The table keeps spare cells, which it does not show.
    app.clickOn(
        app.get(
            () ->
                app.stage.getScene().getRoot().lookupAll(selector).stream()
                    .filter(
                        node ->
                            Stream.iterate(node, Objects::nonNull, Node::getParent)
                                .allMatch(Node::isVisible))
                    .findFirst()
                    .orElseThrow()));
    app.settle();
  }

  private void paste(String text) {
    app.act(
        () -> {
          ClipboardContent content = new ClipboardContent();
          content.putString(text);
          Clipboard.getSystemClipboard().setContent(content);
        });
    click("#grid-paste");
  }

  private double lambda() {
    app.settle();
    double lambda =
        app.get(
            () ->
                new Evaluation(
                        app.desk.workspace().study(),
                        app.desk.workspace().settings(),
                        Work.unattended(1))
                    .readings().entrySet().stream()
                        .filter(each -> each.getKey().id().equals("lambda"))
                        .findFirst()
                        .orElseThrow()
                        .getValue()
                        .number()
                        .orElseThrow());
    assertThat(app.get(() -> app.frame().summary().orElseThrow().headlines().get(0).label()))
        .contains("λ = " + Numbers.fixed(lambda, 3));
    return lambda;
  }

  private String refusal() {
    return app.get(() -> app.desk.message().get().orElseThrow().text());
  }

  @Test
  void aClickOnACellOrAnArrowGivesASliderThatTheChartsFollow() {
    assertThat(app.node(".side-panel #a4_4")).isNull();
    click("#cell-4-4");
    Slider slider = (Slider) app.node(".side-panel #a4_4");
    assertThat(app.get(slider::getValue)).isEqualTo(0.6907);
    app.act(() -> slider.adjustValue(0.9));
    assertThat(lambda()).isGreaterThan(1);
    assertThat(app.picture("life-cycle").chart().data().rows().toString()).contains("0.9]");
    assertThat(app.node(".side-panel #a4_4")).isSameAs(slider);

    Point2D arrow =
        app.get(
            () -> {
              ChartCard card = app.card("life-cycle");
              return IntStream.range(0, 200 * 200)
                  .mapToObj(i -> new Point2D(3 * Math.floorMod(i, 200), 3 * Math.floorDiv(i, 200)))
                  .filter(
                      at ->
                          Stream.of(at, at.add(3, 3), at.add(-3, -3))
                              .allMatch(
                                  near ->
                                      card.painted()
                                          .orElseThrow()
                                          .tipAt(near.getX(), near.getY())
                                          .filter(tip -> tip.text().startsWith("Remigrants →"))
                                          .isPresent()))
                  .map(at -> card.localToScreen(at.add(1, 1)))
                  .findFirst()
                  .orElseThrow();
            });
    app.clickOn(arrow);
    app.settle();
    assertThat(app.node(".side-panel #a7_6")).isNotNull();

    // Another population takes none of these entries along.
    app.set("population=teasel");
    assertThat(lambda()).isCloseTo(2.334, within(1e-3));
    assertThat(app.node(".side-panel #a7_6")).isNull();
  }

  @Test
  void aMatrixIsPastedTypedReshapedMarkedAndSaved() throws IOException {
    paste("\tyoung\tadult\nyoung\t0\t1,5\nadult\t0,4\t0,7\n");
    assertThat(lambda()).isCloseTo(1.2, within(1e-12));
    assertThat(app.get(((Label) app.node("#grid-note"))::getText)).contains("Fahan proposed");

    click("#cell-2-1");
    app.write("0.2").type(KeyCode.ENTER);
    assertThat(lambda()).isCloseTo(1, within(1e-12));
    app.write("-1").type(KeyCode.ENTER);
    assertThat(refusal()).contains("a2_1", "out of range");
    assertThat(lambda()).isCloseTo(1, within(1e-12));

    click("#grid-add");
    app.write("old").type(KeyCode.TAB).type(KeyCode.RIGHT).write("0.1");
    // A click elsewhere keeps what was typed.
    click("#cell-1-3");
    click("#grid-mark");
    assertThat(app.setting("births")).isEqualTo("1:2");
    click("#grid-mark");
    assertThat(app.setting("births")).isEqualTo("1:2-3");
    assertThat(app.get(((Label) app.node("#grid-note"))::getText)).doesNotContain("proposed");
    click("#grid-save");
    assertThat(Files.readString(app.chosen))
        .isEqualTo("stage,young,adult,old\nyoung,0,1.5,0\nadult,0.2,0.7,0\nold,0,0.1,0\n");

    click("#cell-1-0");
    click("#grid-remove");
    assertThat(lambda()).isEqualTo(0.7);
    app.act(app.desk.workspace()::undo);
    assertThat(lambda()).isCloseTo(1, within(1e-12));
  }

  @Test
  void theKeysReachSelectAndClearCellsBeyondTheView() {
    paste(("0.03\t".repeat(29) + "0.03\n").repeat(30));
    click("#cell-1-1");
    app.type(KeyCode.END).type(KeyCode.DOWN, 29).write("2").type(KeyCode.ENTER);
    assertThat(app.setting("a30_30")).isEqualTo("2");
    app.push(KeyCode.SHIFT, KeyCode.UP).push(KeyCode.SHIFT, KeyCode.LEFT).type(KeyCode.DELETE);
    assertThat(Stream.of("a30_30", "a29_29", "a28_29").map(app::setting))
        .containsExactly("0", "0", "0.03");
  }

  @Test
  void lineagesOpenAsAMatrixWithTheSameGrowth() {
    app.show("lineage", "flows");
    app.set("pX=0.5");
    app.settle();
    double rStar =
        app.get(
            () ->
                new Evaluation(
                        app.desk.workspace().study(),
                        app.desk.workspace().settings(),
                        Work.unattended(1))
                    .readings()
                    .values()
                    .iterator()
                    .next()
                    .number()
                    .orElseThrow());
    app.clickOn("Open as a matrix");
    assertThat(lambda()).isCloseTo(rStar, within(1e-12));
    assertThat(app.node("#grid")).isNotNull();
  }

  @Test
  void theSweepOffersTheEntriesThatHaveSliders() {
    app.set("a5_4=0.1", "sweepX=a5_4");
    app.show("matrix", "sweep");
    assertThat(app.picture("sweep").chart().title()).contains("Subadults → Novice breeders");
    app.set("population=killer-whale");
    app.settle();
    assertThat(app.picture("sweep").chart().summary()).contains("a5_4 is outside the matrix");
  }

  @ParameterizedTest
  @CsvSource({"0.9,false", "1.5,false", "1,true", "1.5,true"})
  void rowsFitTheTextAndTakeANumberWholeAtAnySize(double size, boolean staged) {
    app.act(() -> app.desk.preferences().textSize().set(size));
    if (staged) {
      app.type(KeyCode.F5);
    }
    click("#cell-2-1");
    app.write("0.25").type(KeyCode.ENTER).write("0.5").type(KeyCode.ENTER);
    assertThat(Stream.of("a2_1", "a3_1").map(app::setting)).containsExactly("0.25", "0.5");
    assertThat(
            app.get(
                () ->
                    app.lookup("#cell-2-2").queryAllAs(Labeled.class).stream()
                        .map(cell -> cell.getHeight() / cell.getFont().getSize())
                        .toList()))
        .as("heights in ems")
        .anyMatch(ems -> ems > 1.5);
  }
}
