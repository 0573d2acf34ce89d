package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.fahan.Logistic;
import org.fahan.chart.Layer;
import org.fahan.chart.Notice;
import org.fahan.chart.XyChart;
import org.fahan.study.Page;
import org.fahan.study.scenario.ScenarioReader;
import org.fahan.ui.state.Frame;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A throwaway model in the real window, with runs that end when the test says so. */
@Tag("window")
class NewestWinsTest {
  private final Logistic model = new Logistic();
  private final CountDownLatch gate = new CountDownLatch(1);
  @TempDir Path folder;
  private Driver app;

  @BeforeEach
  void open() throws Exception {
    model.gates.put(0.5, gate);
    app = new Driver(model.studies(), folder);
  }

  @AfterEach
  void close() {
    gate.countDown();
    app.close();
  }

  private static double last(Frame.Picture picture) {
    return ((Layer.Line) ((XyChart) picture.chart()).layers().get(0)).ys()[Logistic.YEARS];
  }

  private static double expected(double rate) {
    return Logistic.size(rate, 100, Logistic.YEARS);
  }

  @Test
  void aResultThatFinishesLateIsNeverDrawn() {
    List<Double> drawn = new CopyOnWriteArrayList<>();
    app.act(
        () ->
            app.desk
                .presenter()
                .frame()
                .addListener(
                    (value, before, frame) ->
                        frame.pictures().values().forEach(each -> drawn.add(last(each)))));
    app.enter("rate", "0.5");
    app.await(() -> app.desk.presenter().progress().isPresent());
    assertThat(last(app.picture("curve"))).as("the last picture stays").isEqualTo(expected(0.3));
    app.enter("rate", "0.1");
    gate.countDown();
    app.settle();
    assertThat(drawn).containsOnly(expected(0.1));
    assertThat(model.cancelled).containsExactly(0.5);
  }

  @Test
  void aPageThatIsLeftAndComesBackAtOnceIsDrawn() {
    app.act(
        () -> {
          Page page = app.desk.workspace().page();
          app.desk.workspace().show(app.desk.workspace().study(), Page.DATA);
          app.desk.workspace().show(app.desk.workspace().study(), page);
        });
    app.settle();
    assertThat(last(app.picture("curve"))).isEqualTo(expected(0.3));
  }

  @Test
  void stopSaysHowFarItGotAndRunAgainFinishes() {
    Node stop = app.node("#stop");
    app.enter("rate", "0.5");
    app.await(stop::isVisible);
    app.clickOn(stop);
    assertThat(((Label) app.node("#progress")).getText()).isEqualTo("Stopped at 1 of 2 runs");
    app.clickOn("#run-again");
    gate.countDown();
    app.await(() -> last(app.card("curve").picture().orElseThrow()) == expected(0.5));
  }

  @Test
  void aBugInTheModelIsToldAndTheWindowGoesOn() {
    app.clickOn("#faulty");
    app.settle();
    assertThat(app.picture("curve").chart()).isInstanceOf(Notice.class);
    new Dialogs(app.stage).fault(app.faults.remove(0));
    app.await(() -> javafx.stage.Window.getWindows().size() > 1);
    app.clickOn("Copy details").clickOn("Close");
    assertThat(app.get(() -> Clipboard.getSystemClipboard().getString()))
        .contains("a bug in the model");
    app.clickOn("#faulty");
    app.settle();
    assertThat(last(app.picture("curve"))).isEqualTo(expected(0.3));
  }

  @Test
  void aPastedTableIsSavedWithTheScenario() {
    app.act(
        () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "age\tqx")));
    app.clickOn("#notes-paste");
    app.settle();
    app.shortcut(KeyCode.S);
    app.settle();
    assertThat(ScenarioReader.open(app.chosen, model.studies()).settings().content(Logistic.NOTES))
        .contains("age\tqx");
  }

  @Test
  void anAnimationIsExportedWithAFrameForEachValue() throws IOException {
    gate.countDown();
    app.clickOn("#export").clickOn("Animation: GIF…").clickOn("Save…");
    app.await(() -> app.chosen != null && Files.exists(app.chosen));
    try (var gif = ImageIO.createImageInputStream(app.chosen.toFile())) {
      ImageReader reader = ImageIO.getImageReaders(gif).next();
      reader.setInput(gif);
      assertThat(reader.getNumImages(true)).isEqualTo(41);
    }
  }

  @Test
  void keysMoveAndPlayASlider() {
    Node slider = app.node("#limit");
    app.act(slider::requestFocus);
    app.type(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.PAGE_UP);
    assertThat(app.setting("limit")).isEqualTo("220");
    app.type(KeyCode.SPACE);
    app.await(() -> app.desk.workspace().settings().get(Logistic.LIMIT) == 50);
    app.type(KeyCode.SPACE);
    assertThat(app.get(() -> app.desk.player().playing().get())).isEmpty();
    app.shortcut(KeyCode.Z);
    assertThat(app.setting("limit")).isEqualTo("220");
  }
}
