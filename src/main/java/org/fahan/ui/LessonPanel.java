package org.fahan.ui;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.scenario.Scenario;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** A lesson in the side panel's place. Closing it brings back the settings from before. */
final class LessonPanel extends VBox {
  private final Desk desk;
  private final RichText title = new RichText("", "lesson-title");
  private final Label position = new Label();
  private final Button back;
  private final Button next;
  private Optional<Lesson> lesson = Optional.empty();
  private Optional<LessonStep> step = Optional.empty();
  private Optional<Scenario> before = Optional.empty();
  private Map<Study<?>, Settings> pinsBefore = Map.of();
  private int index;

  LessonPanel(Desk desk) {
    this.desk = desk;
    getStyleClass().addAll("side-panel", "lesson");
    back = Widgets.button("Back", () -> go(index - 1));
    next = Widgets.styled(Widgets.button("", this::advance), "accent");
    next.setId("lesson-next");
    Button close = Widgets.icon(Feather.X, "Close the lesson", this::close);
    close.setId("lesson-close");
    getChildren()
        .addAll(
            Widgets.styled(new HBox(Widgets.growing(title), close), "row", "lesson-head"),
            new Region(),
            Widgets.styled(
                new HBox(back, Widgets.growing(new StackPane(position)), next),
                "row",
                "lesson-foot"));
    desk.workspace()
        .scenarioProperty()
        .subscribe(scenario -> step.ifPresent(each -> each.show(scenario)));
    setVisible(false);
  }

  void start(Lesson chosen) {
    if (before.isEmpty()) {
      before = Optional.of(desk.workspace().whole());
      pinsBefore = desk.workspace().pins().get();
    }
    lesson = Optional.of(chosen);
    title.set(chosen.title());
    setVisible(true);
    go(0);
  }

  void close() {
    before.ifPresent(desk.workspace()::open);
    pinsBefore.forEach((study, pinned) -> desk.workspace().pin(study, Optional.of(pinned)));
    pinsBefore = Map.of();
    before = Optional.empty();
    lesson = Optional.empty();
    step = Optional.empty();
    getChildren().set(1, new Region());
    setVisible(false);
  }

  private void go(int to) {
    List<Lesson.Step> steps = lesson.orElseThrow().steps();
    if (to == steps.size()) {
      close();
      return;
    }
    index = to;
    Lesson.Step chosen = steps.get(to);
    desk.workspace().pin(chosen.study(), Optional.empty());
    desk.workspace()
        .open(Scenario.of(chosen.study(), chosen.start()).showing(chosen.study(), chosen.page()));
    LessonStep view = new LessonStep(desk, chosen);
    step = Optional.of(view);
    getChildren().set(1, view.pane());
    position.setText("Step " + (to + 1) + " of " + steps.size());
    back.setDisable(to == 0);
    view.phase()
        .subscribe(
            phase ->
                next.setText(
                    switch (phase) {
                      case PREDICT -> "Try it";
                      case TRY -> "Explain";
                      case EXPLAINED -> to + 1 == steps.size() ? "Finish" : "Next";
                    }));
    next.disableProperty().bind(view.undecided());
    // A scroll pane's content joins the scene only once the pane has been styled.
    applyCss();
    view.firstControl().orElse(next).requestFocus();
  }

  private void advance() {
    LessonStep view = step.orElseThrow();
    if (view.phase().get() == LessonStep.Phase.EXPLAINED) {
      go(index + 1);
    } else {
      view.advance();
    }
  }
}
