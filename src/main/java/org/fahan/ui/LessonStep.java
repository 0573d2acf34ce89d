package org.fahan.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fahan.study.Settings;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Teller;
import org.fahan.study.scenario.Scenario;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.ParameterControl;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;

/** One step of a lesson as it unfolds: the scene and a prediction, the sliders, the explanation. */
final class LessonStep {
  private final Desk desk;
  private final Lesson.Step step;
  private final VBox column = Widgets.styled(new VBox(), "column");
  private final ScrollPane pane = Widgets.scrolling(column);
  private final VBox choices = Widgets.styled(new VBox(), "choices");
  private final Button lost;
  private final ToggleGroup prediction = new ToggleGroup();
  private final List<ParameterControl> sliders = new ArrayList<>();
  private final ObjectProperty<Phase> phase = new SimpleObjectProperty<>(Phase.PREDICT);

  /** How far the student has come. */
  enum Phase {
    PREDICT,
    TRY,
    EXPLAINED
  }

  LessonStep(Desk desk, Lesson.Step step) {
    this.desk = desk;
    this.step = step;
    lost =
        Widgets.button(
            "Back to this step's charts", () -> desk.workspace().show(step.study(), step.page()));
    Widgets.show(Widgets.styled(lost, "small"), false);
    column.getChildren().add(lost);
    add(column, step.title(), "step-title");
    RichText scene = new RichText(Teller.draft(step.scene()), "scene");
    column.getChildren().add(scene);
    desk.errands().run(work -> new Teller(step, work).tell(step.scene()), scene::set);
    add(column, step.question(), "question");
    for (String choice : step.choices()) {
      RadioButton button = new RadioButton();
      button.setAccessibleText(RichText.plain(choice));
      button.setToggleGroup(prediction);
      HBox row = Widgets.styled(new HBox(button, Widgets.growing(new RichText(choice))), "choice");
      row.setOnMouseClicked(event -> button.fire());
      choices.getChildren().add(row);
    }
    column.getChildren().add(choices);
    if (step.choices().isEmpty() && step.question().isEmpty()) {
      advance();
    }
  }

  private static void add(VBox box, String text, String style) {
    if (!text.isEmpty()) {
      box.getChildren().add(new RichText(text, style));
    }
  }

  ScrollPane pane() {
    return pane;
  }

  ReadOnlyObjectProperty<Phase> phase() {
    return phase;
  }

  ObservableValue<Boolean> undecided() {
    return prediction
        .selectedToggleProperty()
        .map(chosen -> false)
        .orElse(!step.choices().isEmpty());
  }

  Optional<Node> firstControl() {
    return prediction.getToggles().stream().findFirst().map(Node.class::cast);
  }

  void show(Scenario scenario) {
    Widgets.show(lost, !scenario.page().equals(step.page()));
    sliders.forEach(slider -> slider.show(scenario.settings(step.study())));
  }

  void advance() {
    boolean nothingToTry =
        step.task().isEmpty() && step.sliders().isEmpty() && step.goal().isEmpty();
    if (phase.get() == Phase.PREDICT && !step.choices().isEmpty()) {
      // The other choices give way to the sliders.
      choices
          .getChildren()
          .setAll(new RichText("Your prediction: " + step.choices().get(chosen()), "caption"));
    }
    if (phase.get() == Phase.PREDICT && !nothingToTry) {
      phase.set(Phase.TRY);
      offerSliders();
    } else {
      phase.set(Phase.EXPLAINED);
      explain();
    }
  }

  private int chosen() {
    return prediction.getToggles().indexOf(prediction.getSelectedToggle());
  }

  private void offerSliders() {
    VBox box = Widgets.styled(new VBox(), "try");
    add(box, step.task(), "task");
    step.sliders()
        .forEach(each -> sliders.add(ParameterControl.of(desk, step.study(), each, false)));
    box.getChildren().addAll(sliders);
    step.goal()
        .ifPresent(
            goal -> {
              Button show = Widgets.button("Show me", () -> goTo(goal));
              show.setId("lesson-show");
              box.getChildren().add(Widgets.styled(show, "small"));
            });
    append(box);
    Optional.ofNullable(box.lookup(".slider")).ifPresent(Node::requestFocus);
  }

  private void goTo(Settings settings) {
    desk.workspace().open(Scenario.of(step.study(), settings).showing(step.study(), step.page()));
  }

  private void explain() {
    // The charts then show what the explanation speaks of.
    step.goal().ifPresent(this::goTo);
    VBox box = Widgets.styled(new VBox(new RichText("Computing…")), "explanation");
    append(box);
    desk.errands()
        .run(
            work -> new Teller(step, work).explain(),
            explanation -> {
              box.getChildren().clear();
              if (step.answer() >= 0) {
                add(
                    box,
                    chosen() == step.answer()
                        ? "You predicted well."
                        : "The answer: " + step.choices().get(step.answer()),
                    "question");
              }
              add(box, explanation.text(), "explained");
              explanation.failures().forEach(failure -> add(box, failure, "warnings"));
              reveal(box);
            });
  }

  private void append(VBox box) {
    column.getChildren().add(box);
    reveal(box);
  }

  private void reveal(VBox box) {
    pane.applyCss();
    pane.layout();
    Widgets.reveal(pane, box);
  }
}
