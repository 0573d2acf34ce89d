package org.fahan.ui.lessons;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.fahan.explorer.LessonFlow;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Workbook;
import org.fahan.text.Internal;
import org.fahan.ui.pages.PageView;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** A lesson in the side panel's place. Its heading and buttons never scroll. */
public final class LessonPanel extends VBox {
  private final Desk desk;
  private final PageView pages;
  private final LessonFlow flow;
  private final RichText title = new RichText("", "lesson-title");
  private final RichText heading = new RichText("", "step-title");
  private final Label position = new Label();
  private final Label missing = Widgets.typed("", "whose");
  private final Button back;
  private final Button next = Widgets.styled(Widgets.button("", this::advance), "accent");
  private final Button again;
  private final Button close;
  private Optional<LessonView> view = Optional.empty();
  private int turns;
  private int scenes;
  private boolean wasVeiled;

  private final BooleanProperty alone = new SimpleBooleanProperty();
  private final BooleanProperty staged = new SimpleBooleanProperty();

  public LessonPanel(Desk desk, PageView pages) {
    this.desk = desk;
    this.pages = pages;
    flow = desk.workspace().explorer().lessons();
    back = Widgets.button("Back", flow::back);
    again = Widgets.styled(Widgets.button("Start again", flow::startAgain), "flat", "small");
    close = Widgets.icon(Feather.X, "Close the lesson", flow::close);
    getStyleClass().addAll("side-panel", "lesson");
    next.setId("lesson-next");
    missing.setId("lesson-missing");
    // The second half of a double click on Try it would show the answer.
    next.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          if (event.getClickCount() == 2 && flow.phase() == Answer.Phase.TRY) {
            event.consume();
          }
        });
    back.setId("lesson-back");
    again.setId("lesson-again");
    close.setId("lesson-close");
    position.setMinWidth(USE_PREF_SIZE);
    desk.workspace().changes().subscribe((before, now) -> follow());
    staged.subscribe(
        (before, now) -> {
          pseudoClassStateChanged(PseudoClass.getPseudoClass("room"), now);
          build();
        });
    setVisible(false);
  }

  /** Whether the question has the window to itself. */
  @Internal
  public ReadOnlyBooleanProperty alone() {
    return alone;
  }

  /** On the stage the room answers, by a show of hands. */
  @Internal
  public BooleanProperty staged() {
    return staged;
  }

  public Optional<Lesson> lesson() {
    return flow.workbook().map(Workbook::lesson);
  }

  private void follow() {
    boolean veiled = flow.isVeiled();
    pages.veil(veiled ? Optional.of(flow.glimpse().stream().toList()) : Optional.empty());
    alone.set(veiled && flow.glimpse().isEmpty());
    pseudoClassStateChanged(PseudoClass.getPseudoClass("alone"), alone.get());
    pseudoClassStateChanged(PseudoClass.getPseudoClass("asking"), veiled);
    if (turns != flow.turns()) {
      turns = flow.turns();
      build();
    }
    if (flow.isOpen()) {
      missing.setText(flow.missing());
      Widgets.show(missing, !flow.missing().isEmpty());
      again.setVisible(!flow.isHandIn() && flow.book().isBegun());
      view.ifPresent(each -> each.show(desk.workspace().scenario()));
    }
  }

  /** A clicker has no way to answer, so it moves on without a prediction. */
  public void click(int steps) {
    if (steps > 0 && !flow.book().isFinished()) {
      flow.advance(desk.viewed());
    } else if (steps < 0 && flow.book().step() > 0) {
      flow.back();
    }
  }

  private void advance() {
    if (flow.book().isFinished()) {
      flow.close();
    } else if (staged.get()) {
      flow.advance(desk.viewed());
    } else {
      flow.answerAndAdvance(desk.viewed());
    }
  }

  private void build() {
    view.ifPresent(LessonView::leave);
    view = Optional.empty();
    setVisible(flow.isOpen());
    if (!flow.isOpen()) {
      getChildren().clear();
      pages.enlarge(Optional.empty());
      return;
    }
    if (scenes != flow.scenes() || wasVeiled != flow.isVeiled()) {
      scenes = flow.scenes();
      wasVeiled = flow.isVeiled();
      pages.afresh();
      flow.step()
          .chart()
          .filter(chart -> !wasVeiled)
          .ifPresent(chart -> pages.enlarge(Optional.of(chart)));
    }
    LessonView shown =
        flow.book().isFinished()
            ? new RecapView(desk, flow)
            : new StepView(desk, flow, staged.get());
    view = Optional.of(shown);
    title.set(flow.book().lesson().title());
    heading.set(flow.heading());
    position.setText(flow.position());
    back.setDisable(flow.book().step() == 0);

    next.setText(flow.book().isFinished() ? "Close" : flow.next());
    arrange(shown);
    // A scroll pane's content joins the scene only once the pane has been styled.
    applyCss();
    shown.firstControl().orElse(next).requestFocus();
  }

  /** Says on every step that the work is someone else's. */
  private Node whose() {
    String student = flow.book().signature();
    Label label =
        Widgets.styled(
            new Label(
                "Handed in by " + (student.isEmpty() ? "a student who gave no name" : student)),
            "whose");
    label.setId("lesson-whose");
    label.setWrapText(true);
    label.setMinHeight(USE_PREF_SIZE);
    Widgets.show(label, flow.isHandIn());
    return label;
  }

  private void arrange(LessonView shown) {

    getChildren()
        .setAll(
            Widgets.styled(new HBox(Widgets.growing(title), again, close), "row", "lesson-head"),
            Widgets.styled(new VBox(whose(), heading), "step-head"),
            Widgets.scrolling(Widgets.styled(new VBox(shown.story(), shown.work()), "column")),
            missing,
            Widgets.styled(
                new HBox(back, Widgets.growing(new StackPane(position)), next),
                "row",
                "lesson-foot"));
  }
}
