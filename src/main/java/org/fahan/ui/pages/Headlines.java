package org.fahan.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.util.Duration;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.Summary;
import org.fahan.study.scenario.Figures;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.Markup;
import org.fahan.ui.state.Frame;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;

/** The headline numbers and the sentence, and how they differ from the pinned result. */
final class Headlines extends VBox {
  private final GridPane numbers = Widgets.styled(new GridPane(), "numbers");
  private final List<Tile> tiles = new ArrayList<>();
  private final RichText sentence = new RichText("", "sentence");
  private final RichText pinned = new RichText("", "pinned");
  private final PauseTransition grace = new PauseTransition(Duration.millis(400));
  private Optional<Study<?>> study = Optional.empty();

  Headlines() {
    getStyleClass().add("headlines");
    sentence.setId("sentence");
    pinned.setId("pinned");
    getChildren().addAll(numbers, sentence, pinned);
    grace.setOnFinished(event -> setOpacity(0.4));
  }

  void show(Frame frame, Optional<Settings> pin) {
    Scenario scenario = frame.scenario();
    Widgets.show(pinned, pin.isPresent());
    pin.ifPresent(then -> pinned.set(Figures.pinned(scenario.study(), then, scenario.settings())));
    if (frame.summary().isEmpty() && study.equals(Optional.of(scenario.study()))) {
      grace.play();
      return;
    }
    study = Optional.of(scenario.study());
    grace.stop();
    setOpacity(1);
    List<Summary.Headline> now = frame.summary().map(Summary::headlines).orElse(List.of());
    List<Summary.Headline> then = frame.pinnedSummary().map(Summary::headlines).orElse(List.of());
    sentence.set(frame.summary().map(Summary::sentence).orElse("Computing…"));
    if (tiles.size() != now.size() && !now.isEmpty()) {
      arrange(now.size());
    }
    numbers.setVisible(!now.isEmpty());
    for (int i = 0; i < now.size(); i++) {
      tiles
          .get(i)
          .show(now.get(i), then.size() == now.size() ? now.get(i).changeFrom(then.get(i)) : "");
    }
  }

  /** Equal columns, so that a number which grows moves none of the others. */
  private void arrange(int count) {
    tiles.clear();
    numbers.getChildren().clear();
    numbers.getColumnConstraints().clear();
    for (int i = 0; i < count; i++) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(100.0 / count);
      numbers.getColumnConstraints().add(column);
      tiles.add(new Tile());
      numbers.add(tiles.get(i), i, 0);
    }
  }

  private static final class Tile extends VBox {
    private final Text value = Widgets.styled(new Text(), "value");
    private final Text change = Widgets.styled(new Text(), "change");
    private final RichText label = new RichText("", "caption");
    private final Tooltip remark = new Tooltip();

    Tile() {
      getStyleClass().add("tile-box");
      getChildren().addAll(new TextFlow(value, change), label);
      Tooltip.install(this, remark);
    }

    void show(Summary.Headline headline, String difference) {
      value.setText(Markup.plain(headline.text()));
      change.setText(
          difference.isEmpty() ? "" : "  " + Markup.plain(difference).replace(' ', '\u00a0'));
      label.set(headline.label());
      remark.setText(
          Markup.plain(headline.reading().remark(headline.format()).orElse(headline.label())));
    }
  }
}
