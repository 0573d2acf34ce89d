package org.fahan.ui.lessons;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TextArea;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fahan.study.lesson.Answer;
import org.fahan.study.scenario.Scenario;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** A student's notes on a step, and the figures that she keeps with them. */
final class StudentNotes extends VBox {
  private final FlowPane figures = Widgets.styled(new FlowPane(), "strip");
  private final Desk desk;
  private final Supplier<Answer> answer;
  private final Consumer<Answer> answered;

  StudentNotes(Desk desk, Supplier<Answer> answer, Consumer<Answer> answered) {
    this.desk = desk;
    this.answer = answer;
    this.answered = answered;
    getStyleClass().add("choices");
    TextArea notes = Widgets.writing("Your notes", answer.get().notes(), 2);
    notes.setId("lesson-notes");
    notes.setPromptText("Your notes, to hand in");
    notes.textProperty().subscribe((before, now) -> answered.accept(answer.get().noting(now)));
    getChildren().addAll(notes, figures);
    list();
  }

  private void list() {
    figures.getChildren().clear();
    List<Scenario> kept = answer.get().figures();
    for (int i = 0; i < kept.size(); i++) {
      Scenario figure = kept.get(i);
      Hyperlink show = new Hyperlink("Figure " + (i + 1));
      show.setOnAction(event -> desk.workspace().open(figure));
      Button remove =
          Widgets.icon(
              Feather.X,
              "Remove figure " + (i + 1),
              () -> keep(kept.stream().filter(other -> !other.equals(figure))));
      figures.getChildren().add(Widgets.styled(new HBox(show, remove), "row"));
    }
    Button add =
        Widgets.button(
            "Keep this figure",
            Feather.IMAGE,
            () ->
                desk.attempt(
                    () -> keep(Stream.concat(kept.stream(), Stream.of(desk.viewed().alone())))));
    add.setId("lesson-keep");
    figures.getChildren().add(Widgets.styled(add, "small"));
  }

  private void keep(Stream<Scenario> all) {
    answered.accept(answer.get().keeping(all.distinct().toList()));
    list();
  }
}
