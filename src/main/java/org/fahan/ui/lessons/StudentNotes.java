package org.fahan.ui.lessons;

import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TextArea;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fahan.explorer.LessonFlow;
import org.fahan.study.scenario.Scenario;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The notes on a step, and the figures that are kept with them. */
final class StudentNotes extends VBox {
  private final FlowPane figures = Widgets.styled(new FlowPane(), "strip");
  private final Desk desk;
  private final LessonFlow flow;

  StudentNotes(Desk desk, LessonFlow flow) {
    this.desk = desk;
    this.flow = flow;
    getStyleClass().add("choices");
    String theirs = flow.book().answer().notes().strip();
    if (flow.isHandIn() && !theirs.isEmpty()) {
      getChildren().add(Widgets.typed("Notes: " + theirs, "text-muted"));
    }
    TextArea notes = Widgets.writing("Your notes", flow.notes(), 2);
    notes.setId("lesson-notes");
    notes.setPromptText(flow.isHandIn() ? "Your own notes on this work" : "Your notes, to hand in");
    notes.textProperty().subscribe((before, now) -> flow.note(now));
    getChildren().addAll(notes, figures);
    list();
  }

  private void list() {
    figures.getChildren().clear();
    for (Scenario figure : flow.book().answer().figures()) {
      int number = figures.getChildren().size() + 1;
      Hyperlink show = new Hyperlink("Figure " + number);
      show.setOnAction(event -> desk.workspace().open(figure));
      Button remove =
          Widgets.icon(
              Feather.X, "Remove figure " + number, () -> change(() -> flow.dropFigure(figure)));
      Widgets.show(remove, !flow.isHandIn());
      figures.getChildren().add(Widgets.styled(new HBox(show, remove), "row"));
    }
    Button add =
        Widgets.button(
            "Keep this figure", Feather.IMAGE, () -> change(() -> flow.keepFigure(desk.viewed())));
    add.setId("lesson-keep");
    Widgets.show(add, !flow.isHandIn());
    figures.getChildren().add(Widgets.styled(add, "small"));
  }

  private void change(Runnable action) {
    desk.attempt(action);
    list();
  }
}
