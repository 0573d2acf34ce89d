package org.fahan.ui.lessons;

import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.fahan.chart.Viewport;
import org.fahan.files.JsonText;
import org.fahan.study.ChartSpec;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Revision;
import org.fahan.study.lesson.Workbook;
import org.fahan.study.scenario.Scenario;
import org.fahan.ui.pages.PageView;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Workbooks;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;

/**
 * A lesson in the side panel's place, or across the foot of the stage. Its heading and buttons
 * never scroll. Closing it brings back the settings from before.
 */
public final class LessonPanel extends VBox {
  private final Desk desk;
  private final PageView pages;
  private final Workbooks store;
  private final RichText title = new RichText("", "lesson-title");
  private final RichText heading = new RichText("", "step-title");
  private final Label position = new Label();
  private final Button back = Widgets.button("Back", () -> go(book().step() - 1));
  private final Button next = Widgets.styled(Widgets.button("", this::advance), "accent");
  private final Button close = Widgets.icon(Feather.X, "Close the lesson", this::close);
  private Optional<Workbook> book = Optional.empty();
  private Optional<LessonView> view = Optional.empty();
  private Optional<Scenario> before = Optional.empty();
  private Optional<Scenario> handoutBefore = Optional.empty();
  private boolean linkedBefore;
  private String key = "";
  private boolean across;

  public LessonPanel(Desk desk, PageView pages, Workbooks store) {
    this.desk = desk;
    this.pages = pages;
    this.store = store;
    getStyleClass().addAll("side-panel", "lesson");
    next.setId("lesson-next");
    back.setId("lesson-back");
    close.setId("lesson-close");
    position.setMinWidth(USE_PREF_SIZE);
    desk.workspace()
        .scenarioProperty()
        .subscribe(scenario -> view.ifPresent(each -> each.show(scenario)));
    setVisible(false);
  }

  /** Goes on where this lesson was left. */
  public void start(Lesson lesson) {
    String name = Workbooks.key(lesson.text().isEmpty() ? lesson.toString() : lesson.text());
    open(
        name,
        store
            .find(name)
            .or(() -> store.findEarlier(lesson).map(book -> Revision.carry(book, lesson)))
            .orElseGet(() -> Workbook.blank(lesson)));
  }

  /** Work that was handed in is kept apart from one's own in the same lesson. */
  public void review(Workbook handedIn) {
    open(Workbooks.key(JsonText.write(handedIn.json())), handedIn);
  }

  /** Opens the lesson that was open when the window closed, if any. */
  public void resume() {
    store.current().ifPresent(name -> store.find(name).ifPresent(found -> open(name, found)));
  }

  public Optional<Workbook> workbook() {
    return book;
  }

  public Optional<Lesson> lesson() {
    return book.map(Workbook::lesson);
  }

  private void open(String name, Workbook opened) {
    if (before.isEmpty()) {
      before = Optional.of(desk.workspace().whole());
      handoutBefore = desk.workspace().handout();
      linkedBefore = desk.workspace().linked().get();
    }
    key = name;
    book = Optional.of(opened);
    store.setCurrent(Optional.of(name));
    title.set(opened.lesson().title());
    setVisible(true);
    go(opened.step());
  }

  public void close() {
    if (book.isPresent()) {
      store.setCurrent(Optional.empty());
    }
    leave();
  }

  /** Closes it for now: it opens again at the next start. */
  public void leave() {
    view = Optional.empty();
    book = Optional.empty();
    before.ifPresent(
        scenario -> {
          desk.workspace().open(scenario);
          desk.workspace().setHandout(handoutBefore);
          desk.workspace().restoreLink(linkedBefore);
          pages.enlarge(Optional.empty());
        });
    before = Optional.empty();
    getChildren().clear();
    setVisible(false);
  }

  public void setAcross(boolean on) {
    if (across != on) {
      across = on;
      pseudoClassStateChanged(PseudoClass.getPseudoClass("across"), on);
      book.ifPresent(each -> build());
    }
  }

  /** A clicker has no way to answer, so it moves on without a prediction. */
  public void click(int steps) {
    if (steps > 0 && !book().isFinished()) {
      advance();
    } else if (steps < 0 && book().step() > 0) {
      go(book().step() - 1);
    }
  }

  private Workbook book() {
    return book.orElseThrow();
  }

  private Lesson.Step step() {
    return book().lesson().steps().get(book().step());
  }

  private void keep(Workbook changed) {
    book = Optional.of(changed);
    store.keep(key, changed);
    next.setDisable(
        !changed.isFinished()
            && changed.answer().phase() == Answer.Phase.PREDICT
            && !changed.answer().completes(step()));
  }

  private void go(int to) {
    view = Optional.empty();
    keep(book().at(to));
    if (!book().isFinished()) {
      if (book().answer().phase() == Answer.Phase.PREDICT
          && !step().asks()
          && step().offersTrying()) {
        keep(book().with(book().answer().at(Answer.Phase.TRY)));
      }
      desk.workspace().open(step().opening());
      stageStep();
      pages.afresh();
      step().chart().ifPresent(chart -> pages.enlarge(Optional.of(chart)));
    }
    build();
  }

  /**
   * Sets the charts for the step's phase: its start, pinned as "Before" once sliders move; at last
   * its goal.
   */
  private void stageStep() {
    Lesson.Step step = step();
    Scenario start =
        book().answer().phase() == Answer.Phase.PREDICT
            ? step.opening()
            : step.beside(step.start());
    for (ChartSpec<?> chart : step.page().charts()) {
      start = start.viewed(step.study(), start.viewing().with(chart, Viewport.HOME.withLock(true)));
    }
    desk.workspace().setHandout(Optional.of(start));
    if (book().answer().phase() == Answer.Phase.EXPLAINED) {
      // The charts then show what the explanation speaks of.
      desk.workspace().open(start.with(step.study(), step.goal().orElse(step.start())));
    } else {
      desk.workspace()
          .view(step.study(), viewing -> desk.workspace().handout().orElseThrow().viewing());
    }
  }

  private void advance() {
    if (book().isFinished()) {
      close();
      return;
    }
    Answer answer = book().answer();
    if (answer.phase() == Answer.Phase.EXPLAINED) {
      go(book().step() + 1);
      return;
    }
    if (answer.phase() == Answer.Phase.TRY && answer.figures().isEmpty()) {
      answer = answer.keeping(List.of(desk.viewed().alone()));
    }
    keep(
        book()
            .with(
                answer.at(
                    answer.phase() == Answer.Phase.PREDICT && step().offersTrying()
                        ? Answer.Phase.TRY
                        : Answer.Phase.EXPLAINED)));
    stageStep();
    build();
  }

  private void build() {
    Workbook now = book();
    int steps = now.answers().size();
    LessonView shown =
        now.isFinished()
            ? new RecapView(desk, this::book, this::keep, this::start, this::startAgain)
            : new StepView(
                desk, step(), () -> book().answer(), answer -> keep(book().with(answer)), across);
    view = Optional.of(shown);
    heading.set(now.isFinished() ? "What you found" : step().title());
    position.setText(now.isFinished() ? "Finished" : "Step " + (now.step() + 1) + " of " + steps);
    back.setDisable(now.step() == 0);
    next.setText(
        now.isFinished()
            ? "Close"
            : switch (now.answer().phase()) {
              case PREDICT -> step().offersTrying() ? "Try it" : "Explain";
              case TRY -> "Explain";
              case EXPLAINED -> now.step() + 1 == steps ? "Finish" : "Next";
            });
    arrange(shown);
    // A scroll pane's content joins the scene only once the pane has been styled.
    applyCss();
    shown.firstControl().orElse(next).requestFocus();
  }

  private void startAgain() {
    keep(Workbook.blank(book().lesson()));
    go(0);
  }

  private void arrange(LessonView shown) {
    if (across) {
      ScrollPane left = Widgets.scrolling(Widgets.styled(new VBox(shown.story()), "column"));
      ScrollPane right = Widgets.scrolling(Widgets.styled(new VBox(shown.work()), "column"));
      left.setPrefWidth(1300);
      right.setPrefWidth(1000);
      getChildren()
          .setAll(
              Widgets.styled(
                  new HBox(Widgets.growing(heading), position, back, next, close),
                  "row",
                  "lesson-head"),
              Widgets.growing(new HBox(left, right)));
    } else {
      getChildren()
          .setAll(
              Widgets.styled(new HBox(Widgets.growing(title), close), "row", "lesson-head"),
              Widgets.styled(new VBox(heading), "step-head"),
              Widgets.scrolling(Widgets.styled(new VBox(shown.story(), shown.work()), "column")),
              Widgets.styled(
                  new HBox(back, Widgets.growing(new StackPane(position)), next),
                  "row",
                  "lesson-foot"));
    }
  }
}
