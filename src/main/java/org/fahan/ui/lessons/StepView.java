package org.fahan.ui.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Teller;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.ParameterControl;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;

/**
 * One phase of a step: the scene and a prediction; the sliders; or the explanation and the
 * student's notes.
 */
final class StepView implements LessonView {
  private final Desk desk;
  private final Lesson.Step step;
  private final Supplier<Answer> answer;
  private final Consumer<Answer> answered;
  private final VBox story = Widgets.styled(new VBox(), "choices");
  private final VBox work = Widgets.styled(new VBox(), "choices");
  private final Button lost;
  private final List<ParameterControl> sliders = new ArrayList<>();
  private Optional<Node> first = Optional.empty();

  /** {@code brief} leaves out what the stage has no room for. */
  StepView(
      Desk desk,
      Lesson.Step step,
      Supplier<Answer> answer,
      Consumer<Answer> answered,
      boolean brief) {
    this.desk = desk;
    this.step = step;
    this.answer = answer;
    this.answered = answered;
    lost =
        Widgets.styled(
            Widgets.button(
                "Back to this step's charts",
                () -> desk.workspace().show(step.study(), step.page())),
            "small");
    story.getChildren().add(lost);
    switch (answer.get().phase()) {
      case PREDICT -> {
        tellScene();
        ask();
      }
      case TRY -> {
        if (!brief || !step.asks()) {
          tellScene();
        }
        recall(brief);
        add(story, step.task(), "task");
        offerSliders(brief);
      }
      case EXPLAINED -> {
        VBox verdict = Widgets.styled(new VBox(), "verdict");
        if (brief) {
          work.getChildren().add(verdict);
        } else {
          recall(false);
        }
        explain(verdict, brief);
        offerSliders(brief);
        if (!brief) {
          work.getChildren().add(new StudentNotes(desk, answer, answered));
        }
        first = Optional.empty();
      }
    }
    show(desk.workspace().scenario());
  }

  @Override
  public Node story() {
    return story;
  }

  @Override
  public Node work() {
    return work;
  }

  @Override
  public Optional<Node> firstControl() {
    return first.or(
        () ->
            answer.get().phase() == Answer.Phase.TRY
                ? Optional.ofNullable(work.lookup(".slider"))
                : Optional.empty());
  }

  @Override
  public void show(Scenario scenario) {
    Widgets.show(lost, !scenario.page().equals(step.page()));
    sliders.forEach(slider -> slider.show(scenario.settings(step.study())));
  }

  private void add(VBox box, String text, String style) {
    if (!text.isEmpty()) {
      box.getChildren().add(new RichText(text, style).explained(desk, true));
    }
  }

  private void tellScene() {
    if (!step.scene().isEmpty()) {
      RichText scene = new RichText(Teller.draft(step.scene()), "scene").explained(desk, true);
      story.getChildren().add(scene);
      desk.errands().run(job -> new Teller(step, job).tell(step.scene()), scene::set);
    }
  }

  private void ask() {
    add(story, step.question(), "question");
    ToggleGroup choices = new ToggleGroup();
    for (String choice : step.choices()) {
      RadioButton button = new RadioButton();
      button.setAccessibleText(RichText.plain(choice));
      button.setToggleGroup(choices);
      button.setSelected(choices.getToggles().size() - 1 == answer.get().choice());
      HBox row =
          Widgets.styled(
              new HBox(button, Widgets.growing(new RichText(choice).explained(desk, false))),
              "choice");
      row.setOnMouseClicked(event -> button.fire());
      offer(row, button);
    }
    TextField number = new TextField(answer.get().number());
    number.setId("lesson-number");
    step.estimate()
        .map(each -> each.figure().measure())
        .ifPresent(
            measure -> {
              number.setPrefColumnCount(6);
              number.setMinWidth(Region.USE_PREF_SIZE);
              number.setPromptText("a number");
              number.setAccessibleText(Markup.plain(measure.name()));
              offer(
                  Widgets.styled(
                      new HBox(
                          Widgets.growing(new RichText(measure.name()).explained(desk, false)),
                          number,
                          new Label(measure.format().isPercent() ? "%" : "")),
                      "row"),
                  number);
            });
    TextArea reason = Widgets.writing(RichText.plain(step.reason()), answer.get().reason(), 3);
    reason.setId("lesson-reason");
    if (!step.reason().isEmpty()) {
      add(work, step.reason(), "task");
      offer(reason, reason);
    }
    Stream.of(choices.selectedToggleProperty(), number.textProperty(), reason.textProperty())
        .forEach(
            each ->
                each.subscribe(
                    (before, now) ->
                        answered.accept(
                            answer
                                .get()
                                .predicting(
                                    choices.getToggles().indexOf(choices.getSelectedToggle()),
                                    number.getText(),
                                    reason.getText()))));
  }

  private void offer(Node row, Node control) {
    work.getChildren().add(row);
    first = first.or(() -> Optional.of(control));
  }

  private void recall(boolean brief) {
    add(story, step.question(), "question");
    String prediction = answer.get().prediction(step);
    if (!prediction.isEmpty()) {
      story.getChildren().add(new RichText("Your prediction: " + prediction, "caption"));
    }
    if (!brief && !answer.get().reason().isBlank()) {
      Label reason =
          Widgets.styled(new Label("Your reason: " + answer.get().reason().strip()), "text-muted");
      reason.setWrapText(true);
      reason.setMinHeight(Region.USE_PREF_SIZE);
      story.getChildren().add(reason);
    }
  }

  private void offerSliders(boolean brief) {
    step.sliders()
        .forEach(each -> sliders.add(ParameterControl.of(desk, step.study(), each, false)));
    Pane row =
        brief ? Widgets.styled(new HBox(), "stage-sliders") : Widgets.styled(new VBox(), "choices");
    sliders.forEach(slider -> row.getChildren().add(brief ? Widgets.growing(slider) : slider));
    work.getChildren().add(row);
    step.goal()
        .filter(goal -> answer.get().phase() == Answer.Phase.TRY)
        .ifPresent(
            goal -> {
              Button show =
                  Widgets.button(
                      "Show me",
                      () ->
                          desk.workspace()
                              .open(
                                  Scenario.of(step.study(), goal)
                                      .showing(step.study(), step.page())));
              show.setId("lesson-show");
              work.getChildren().add(Widgets.styled(show, "small"));
            });
  }

  private void explain(VBox verdict, boolean brief) {
    VBox box = Widgets.styled(new VBox(new RichText("Computing…")), "explanation");
    story.getChildren().add(box);
    Answer given = answer.get();
    desk.errands()
        .run(
            job -> {
              Teller teller = new Teller(step, job);
              return Map.entry(teller.mark(given), teller.explain());
            },
            told -> {
              box.getChildren().clear();
              if (!brief) {
                box.getChildren().add(verdict);
              }
              add(verdict, told.getKey().words(), "question");
              add(box, told.getValue().text(), "explained");
              told.getValue().failures().forEach(failure -> add(box, failure, "warnings"));
            });
  }
}
