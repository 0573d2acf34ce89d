package org.fahan.ui.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.fahan.explorer.LessonFlow;
import org.fahan.study.Work;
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
  private final LessonFlow flow;
  private final Answer answer;
  private final List<Runnable> errands = new ArrayList<>();
  private final VBox story = Widgets.styled(new VBox(), "choices");
  private final VBox work = Widgets.styled(new VBox(), "choices");
  private final Button lost;
  private final List<ParameterControl> sliders = new ArrayList<>();
  private Optional<Node> first = Optional.empty();

  StepView(Desk desk, LessonFlow flow, boolean staged) {
    this.desk = desk;
    this.flow = flow;
    step = flow.step();
    answer = flow.book().answer();
    lost = Widgets.styled(Widgets.button("Back to this step's charts", flow::showStep), "small");
    story.getChildren().add(lost);
    if (!answer.revised().isEmpty()) {
      story.getChildren().add(Widgets.typed(Markup.plain(answer.revised()), "whose"));
    }
    switch (flow.phase()) {
      case PREDICT -> {
        tellScene(story);
        ask(staged);
      }
      case TRY -> {
        add(story, step.task(), "question");
        offerSliders();
        tellScene(work);
        recall(work);
      }
      case EXPLAINED -> {
        recall(story);
        if (flow.hands().stream().anyMatch(count -> count > 0)) {
          story.getChildren().add(new Choices(desk, flow, true));
        }
        explain();
        offerSliders();
        if (!staged) {
          work.getChildren().add(new StudentNotes(desk, flow));
        }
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
            flow.phase() == Answer.Phase.TRY
                ? Optional.ofNullable(work.lookup(".slider"))
                : Optional.empty());
  }

  @Override
  public void show(Scenario scenario) {
    Widgets.show(lost, flow.isAway());
    sliders.forEach(slider -> slider.show(scenario.settings(step.study())));
  }

  private void add(VBox box, String text, String style) {
    if (!text.isEmpty()) {
      box.getChildren().add(new RichText(text, style).explained(desk, true));
    }
  }

  private void tellScene(VBox place) {
    if (!step.scene().isEmpty()) {
      RichText scene = new RichText(Teller.draft(step.scene()), "scene").explained(desk, true);
      place.getChildren().add(scene);
      compute(place, job -> new Teller(step, job).tell(step.scene()), scene::set, () -> {});
    }
  }

  private void ask(boolean staged) {
    add(story, step.question(), "question");
    Choices choices = new Choices(desk, flow, staged);
    choices.first().ifPresent(control -> offer(choices, control));
    TextField number = Widgets.skinned(new TextField(answer.number()));
    number.setId("lesson-number");
    step.estimate()
        .map(each -> each.figure().measure())
        .ifPresent(
            measure -> {
              number.setPrefColumnCount(6);
              number.setMinWidth(Region.USE_PREF_SIZE);
              number.setPromptText("a number");
              number.setAccessibleText(Markup.plain(measure.name()));
              VBox field =
                  Widgets.styled(
                      new VBox(
                          new RichText(measure.name()).explained(desk, false),
                          Widgets.row(number, new Label(measure.format().isPercent() ? "%" : ""))),
                      "labelled");
              offer(field, number);
            });
    TextArea reason = Widgets.writing(RichText.plain(step.reason()), answer.reason(), 3);
    reason.setId("lesson-reason");
    if (!step.reason().isEmpty()) {
      add(work, step.reason(), "task");
      if (!staged) {
        offer(reason, reason);
      }
    }
    number.textProperty().subscribe((before, now) -> flow.estimate(now));
    reason.textProperty().subscribe((before, now) -> flow.reason(now));
  }

  private void offer(Node row, Node control) {
    work.getChildren().add(row);
    first = first.or(() -> Optional.of(control));
  }

  private void recall(VBox place) {
    add(place, step.question(), "caption");
    String prediction = answer.prediction(step);
    if (!prediction.isEmpty()) {
      place
          .getChildren()
          .add(
              new RichText(
                  (flow.isHandIn() ? "Prediction: " : "Your prediction: ") + prediction,
                  "caption"));
    }
    if (!answer.reason().isBlank()) {
      place
          .getChildren()
          .add(
              Widgets.typed(
                  (flow.isHandIn() ? "Reason: " : "Your reason: ") + answer.reason().strip(),
                  "text-muted"));
    }
  }

  /** If it is stopped, a button in {@code place} offers to go on. */
  private <T> void compute(
      VBox place, Function<Work<?>, T> task, Consumer<T> then, Runnable stopped) {
    errands.add(
        desk.errands()
            .run(
                task,
                then,
                () -> {
                  stopped.run();
                  Button again =
                      Widgets.styled(new Button("Stopped. Compute the figures"), "small");
                  again.setId("lesson-compute");
                  again.setOnAction(
                      event -> {
                        place.getChildren().remove(again);
                        compute(place, task, then, stopped);
                      });
                  place.getChildren().add(again);
                }));
  }

  @Override
  public void leave() {
    errands.forEach(Runnable::run);
  }

  private void offerSliders() {
    step.sliders()
        .forEach(each -> sliders.add(ParameterControl.of(desk, step.study(), each, false)));
    work.getChildren().addAll(sliders);
    step.goal()
        .filter(goal -> flow.phase() == Answer.Phase.TRY)
        .ifPresent(
            goal -> {
              Button show = Widgets.button("Show me", flow::showGoal);
              show.setId("lesson-show");
              work.getChildren().add(Widgets.styled(show, "small"));
            });
  }

  private void explain() {
    VBox box = Widgets.styled(new VBox(new RichText("Computing…")), "explanation");
    story.getChildren().add(box);
    compute(
        box,
        job -> {
          Teller teller = new Teller(step, job);
          return Map.entry(teller.markIfFinished(answer), teller.explain());
        },
        told -> {
          box.getChildren().clear();
          VBox verdict = Widgets.styled(new VBox(), "verdict");
          box.getChildren().add(verdict);
          add(
              verdict,
              flow.isHandIn() ? told.getKey().ofAnother() : told.getKey().words(),
              "question");
          add(box, told.getValue().text(), "explained");
          told.getValue().failures().forEach(failure -> add(box, failure, "warnings"));
        },
        () -> box.getChildren().setAll(new RichText(Teller.draft(step.explanation()))));
  }
}
