package org.fahan.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.util.Duration;
import org.fahan.chart.Comparison;
import org.fahan.study.Study;
import org.fahan.study.Summary;
import org.fahan.study.scenario.CaseNames;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Frame;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;

/** The headline numbers and the sentence; with pins, a small table with a row for each case. */
final class Headlines extends VBox {
  private static final double NAMES = 38;

  private final Desk desk;
  private final GridPane numbers = Widgets.styled(new GridPane(), "numbers");
  private final List<Tile> tiles = new ArrayList<>();
  private final List<PinRow> rows = new ArrayList<>();
  private final RichText sentence = new RichText("", "sentence");
  private final RichText present = new RichText("", "present");
  private final ComboBox<Comparison.Layout> layout =
      Widgets.choices(
          "How cases are compared", List.of(Comparison.Layout.values()), Comparison.Layout::title);
  private final PauseTransition grace = new PauseTransition(Duration.millis(400));
  private Optional<Study<?>> study = Optional.empty();
  private boolean brief;

  Headlines(Desk desk) {
    this.desk = desk;
    getStyleClass().add("headlines");
    sentence.explained(desk, true).setId("sentence");
    layout.setId("layout");
    layout
        .valueProperty()
        .subscribe(
            (before, now) ->
                desk.workspace()
                    .explorer()
                    .view(desk.workspace().study(), viewing -> viewing.laidOut(now)));
    getChildren().addAll(numbers, sentence);
    grace.setOnFinished(event -> setOpacity(0.4));
  }

  /**
   * On the stage, the numbers show only to compare cases, and a long table replaces the sentence.
   */
  void setBrief(boolean on) {
    brief = on;
    Widgets.show(numbers, !brief || !rows.isEmpty());
    Widgets.show(sentence, !brief || rows.size() < 2);
  }

  void show(Frame frame) {
    Scenario scenario = frame.scenario();
    if (frame.summary().isEmpty() && study.equals(Optional.of(scenario.study()))) {
      grace.play();
      return;
    }
    study = Optional.of(scenario.study());
    grace.stop();
    setOpacity(1);
    List<Summary.Headline> now = headlines(frame.summary());
    int columns = now.isEmpty() ? tiles.size() : now.size();
    if (tiles.size() != columns || rows.size() != frame.pinnedSummaries().size()) {
      arrange(columns, frame.pinnedSummaries().size());
      setBrief(brief);
    }
    sentence.set(frame.summary().map(Summary::sentence).orElse("Computing…"));
    for (int i = 0; i < tiles.size(); i++) {
      tiles.get(i).setVisible(i < now.size());
      if (i < now.size()) {
        tiles.get(i).show(now.get(i));
      }
    }
    if (!rows.isEmpty()) {
      CaseNames names = CaseNames.of(scenario.study(), scenario.viewing(), scenario.settings());
      present.set(names.present());
      layout.setValue(scenario.viewing().layout());
      for (int i = 0; i < rows.size(); i++) {
        rows.get(i).show(names.pins().get(i), headlines(frame.pinnedSummaries().get(i)), now);
      }
    }
  }

  private static List<Summary.Headline> headlines(Optional<Summary> summary) {
    return summary.map(Summary::headlines).orElse(List.of());
  }

  /** Equal columns, so that a number which grows moves none of the others. */
  private void arrange(int count, int pins) {
    tiles.clear();
    rows.clear();
    numbers.getChildren().clear();
    numbers.getColumnConstraints().clear();
    numbers.pseudoClassStateChanged(PseudoClass.getPseudoClass("pinned"), pins > 0);
    if (pins > 0) {
      column(NAMES, Widgets.styled(new VBox(present, layout), "case"));
    }
    for (int i = 0; i < count; i++) {
      tiles.add(new Tile(desk));
      column((pins > 0 ? 100 - NAMES : 100) / count, tiles.get(i));
    }
    for (int i = 0; i < pins; i++) {
      rows.add(new PinRow(desk, i, count));
      numbers.addRow(i + 1, rows.get(i).cells().toArray(Node[]::new));
    }
  }

  private void column(double percent, Node head) {
    ColumnConstraints column = new ColumnConstraints();
    column.setPercentWidth(percent);
    numbers.add(head, numbers.getColumnConstraints().size(), 0);
    numbers.getColumnConstraints().add(column);
  }

  private static final class Tile extends VBox {
    private final Text value = Widgets.styled(new Text(), "value");
    private final RichText label = new RichText("", "caption");
    private String remark = "";

    Tile(Desk desk) {
      getStyleClass().add("tile-box");
      getChildren().addAll(new TextFlow(value), label.explained(desk, true));
      Widgets.tip(this, () -> Markup.plain(remark));
    }

    void show(Summary.Headline headline) {
      value.setText(Markup.plain(headline.text()));
      label.set(headline.label());
      remark = headline.reading().remark(headline.format()).orElse(headline.label());
    }
  }
}
