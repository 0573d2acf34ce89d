package org.fahan.ui.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.fahan.explorer.Writing;
import org.fahan.study.Work;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.LessonDraft;
import org.fahan.study.lesson.Teller;
import org.fahan.text.BadInput;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;

/** Runs the step that is being written, and shows its numbers and whatever is wrong with it. */
final class StepCheck extends VBox {
  private final Desk desk;
  private final Writing writing;
  private final PauseTransition pause = new PauseTransition(Duration.millis(500));
  private Optional<Teller> earlier = Optional.empty();
  private Runnable callOff = () -> {};

  private record Told(Teller teller, List<String> lines, List<String> faults) {}

  StepCheck(Desk desk) {
    this.desk = desk;
    writing = desk.workspace().explorer().writing();
    setId("editor-check");
    setMinHeight(USE_PREF_SIZE);
    pause.setOnFinished(event -> run());
  }

  void soon() {
    callOff.run();
    setOpacity(0.5);
    pause.playFromStart();
  }

  private Optional<Lesson.Step> step() {
    LessonDraft draft = writing.draft();
    try {
      return Optional.of(
          (draft.title().isEmpty() ? draft.titled("Untitled") : draft)
              .lesson()
              .steps()
              .get(writing.step()));
    } catch (BadInput refusal) {
      show(List.of(), List.of(refusal.getMessage()));
      return Optional.empty();
    }
  }

  private static Teller teller(Lesson.Step step, Work<?> work, Optional<Teller> known) {
    return known.map(each -> new Teller(step, work, each)).orElseGet(() -> new Teller(step, work));
  }

  private void run() {
    Optional<Teller> known = earlier;
    step()
        .ifPresent(
            step ->
                callOff =
                    desk.errands()
                        .run(
                            work -> tell(step, teller(step, work, known)),
                            told -> {
                              earlier = Optional.of(told.teller());
                              show(told.lines(), told.faults());
                            },
                            () -> {}));
  }

  private static Told tell(Lesson.Step step, Teller teller) {
    List<String> lines = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    try {
      step.estimate()
          .ifPresent(number -> lines.add("**The right number:** " + teller.tell(number) + "."));
      Stream.of(step.scene(), step.explanation())
          .filter(terms -> terms.size() > 1)
          .forEach(terms -> lines.add("**Students read:** " + teller.tell(terms)));
      faults.addAll(teller.doubts());
      faults.addAll(teller.failures());
    } catch (BadInput refusal) {
      faults.add(refusal.getMessage());
    }
    if (step.estimate().filter(number -> number.within().isEmpty()).isPresent()) {
      faults.add("Without a tolerance the number is not marked.");
    }
    if (!step.choices().isEmpty() && step.answer() < 0) {
      faults.add("No choice is ticked as right, so none is marked.");
    }
    return new Told(teller, lines, faults);
  }

  /** Gives a usual tolerance for the number to predict, once the model has run. */
  void suggest(Consumer<String> tolerance) {
    Optional<Teller> known = earlier;
    step()
        .ifPresent(
            step ->
                step.estimate()
                    .ifPresent(
                        number ->
                            desk.errands()
                                .run(
                                    work -> teller(step, work, known).usualTolerance(number),
                                    tolerance)));
  }

  private void show(List<String> lines, List<String> faults) {
    setOpacity(1);
    getChildren().setAll(lines.stream().map(RichText::new).toList());
    faults.forEach(fault -> getChildren().add(new RichText(fault, "warnings")));
    Widgets.show(this, !getChildren().isEmpty());
  }
}
