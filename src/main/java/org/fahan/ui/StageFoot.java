package org.fahan.ui;

import java.util.List;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.fahan.study.Parameter;
import org.fahan.study.Study;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.ParameterControl;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Steady;
import org.fahan.ui.widgets.Widgets;

/** Under the stage: the sentence, and the sliders that the lecturer ticked. */
final class StageFoot extends VBox {
  private final Desk desk;
  private final GridPane row = Widgets.styled(new GridPane(), "stage-sliders");
  private List<ParameterControl> controls = List.of();

  StageFoot(Desk desk) {
    this.desk = desk;
    getStyleClass().add("stage-foot");
    RichText sentence = new RichText("", "sentence").explained(desk, true);
    sentence.setId("stage-sentence");
    getChildren().addAll(new Steady(sentence, desk.workspace().dragging()), row);
    desk.workspace()
        .scenarioProperty()
        .map(
            scenario ->
                List.of(
                    scenario.study(),
                    desk.preferences().onStage(scenario.study(), scenario.settings()).stream()
                        .map(Parameter::controlKey)
                        .toList()))
        .when(visibleProperty())
        .subscribe(offered -> build());
    desk.workspace()
        .scenarioProperty()
        .when(visibleProperty())
        .subscribe(scenario -> controls.forEach(control -> control.show(scenario.settings())));
    desk.presenter()
        .frame()
        .when(visibleProperty())
        .subscribe(frame -> frame.summary().ifPresent(summary -> sentence.set(summary.sentence())));
  }

  void build() {
    Study<?> study = desk.workspace().study();
    controls =
        desk.preferences().onStage(study, desk.workspace().settings()).stream()
            .map(each -> ParameterControl.of(desk, study, each, false))
            .toList();
    row.getChildren().clear();
    row.getColumnConstraints().clear();
    for (ParameterControl control : controls) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(100.0 / Math.max(2, controls.size()));
      row.add(control, row.getColumnCount(), 0);
      row.getColumnConstraints().add(column);
    }
  }
}
