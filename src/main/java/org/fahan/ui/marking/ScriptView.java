package org.fahan.ui.marking;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import javafx.embed.swing.SwingFXUtils;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.fahan.chart.export.Figure;
import org.fahan.chart.export.Size;
import org.fahan.marks.Script;
import org.fahan.marks.Student;
import org.fahan.study.Work;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.scenario.Composition;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;

/** One student's work, step by step, with the figures that she kept. */
final class ScriptView extends VBox {
  private static final Size FIGURE = new Size(1200, 680, 192, OptionalDouble.of(9));

  private final Desk desk;
  private final Deque<Runnable> undrawn = new ArrayDeque<>();
  private Runnable callOff = () -> {};

  ScriptView(Desk desk, Student student, boolean hidden) {
    this.desk = desk;
    getStyleClass().add("script");
    for (int i = 0; i < student.scripts().size(); i++) {
      Script script = student.scripts().get(i);
      add(
          student.isDoubled()
              ? "Hand-in " + (i + 1) + (hidden ? "" : ": " + script.handIn().file())
              : "",
          "whose");
      script.responses().forEach(this::add);
    }
    drawNext();
  }

  private void add(String text, String style) {
    if (!text.isBlank()) {
      getChildren().add(Widgets.typed(text.strip(), style));
    }
  }

  private void add(Script.Response response) {
    Lesson.Step step = response.step();
    Answer answer = response.answer();
    getChildren()
        .add(
            new RichText(
                (response.place() < 0 ? "" : response.place() + 1 + ". ") + step.title(),
                "group-title"));
    if (!step.question().isEmpty()) {
      getChildren().add(new RichText(step.question(), "caption"));
    }
    add(
        response.prediction().isEmpty()
            ? ""
            : response.prediction()
                + (response.verdict().isEmpty() ? "" : "  (" + response.verdict() + ")"),
        "text-bold");
    add(
        answer.phase() == Answer.Phase.EXPLAINED && answer.completes(step) ? "" : "Not completed.",
        "text-muted");
    add(answer.reason().isBlank() ? "" : "Reason: " + answer.reason(), "lines");
    add(answer.notes().isBlank() ? "" : "Notes: " + answer.notes(), "lines");
    for (Scenario figure :
        answer.figures().stream().filter(each -> !each.page().charts().isEmpty()).toList()) {
      StackPane place = new StackPane(new Label("Drawing the figure…"));
      place.setAlignment(Pos.TOP_LEFT);
      place.setMinWidth(0);
      getChildren().add(place);
      undrawn.add(
          () ->
              callOff =
                  desk.errands()
                      .run(
                          work -> draw(figure, step, work),
                          node -> {
                            place.getChildren().setAll(node.get());
                            drawNext();
                          },
                          () ->
                              place.getChildren().setAll(new Label("The figure was not drawn."))));
    }
  }

  /** Draws on any thread, and gives the making of its node for the window's. */
  private Supplier<Node> draw(Scenario scenario, Lesson.Step step, Work<?> work) {
    try {
      Figure figure =
          Composition.figure(
              scenario,
              step.mainChart().filter(scenario.page().charts()::contains),
              new Composition.Words(Optional.of(""), true, false),
              work);
      Image image = SwingFXUtils.toFXImage(figure.image(FIGURE), null);
      return () -> {
        ImageView view = new ImageView(image);
        view.setPreserveRatio(true);
        view.setAccessibleText(figure.summary());
        view.fitWidthProperty().bind(widthProperty().subtract(16));
        return view;
      };
    } catch (BadInput refusal) {
      return () -> Widgets.typed(refusal.getMessage(), "text-muted");
    }
  }

  /** One at a time, from the top. */
  private void drawNext() {
    if (!undrawn.isEmpty()) {
      undrawn.remove().run();
    }
  }

  void leave() {
    undrawn.clear();
    callOff.run();
  }
}
