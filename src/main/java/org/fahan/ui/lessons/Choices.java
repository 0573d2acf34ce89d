package org.fahan.ui.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.fahan.explorer.LessonFlow;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lesson;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;

/** A step's lettered choices. On the stage each has a field for the show of hands, and a bar. */
final class Choices extends VBox {
  private final LessonFlow flow;
  private final List<Region> bars = new ArrayList<>();
  private final ToggleGroup letters = new ToggleGroup();

  /** Once the model has answered there are no fields, and the right choice is marked. */
  Choices(Desk desk, LessonFlow flow, boolean counting) {
    this.flow = flow;
    getStyleClass().addAll("choices", "lettered");
    boolean open = flow.phase() == Answer.Phase.PREDICT;
    List<String> choices = flow.step().choices();
    for (int i = 0; i < choices.size(); i++) {
      boolean right = !open && i == flow.step().answer();
      VBox words =
          Widgets.growing(
              new VBox(
                  new RichText(choices.get(i) + (right ? " **✓**" : "")).explained(desk, false)));
      HBox row =
          Widgets.styled(
              new HBox(
                  open
                      ? letter(i, words)
                      : Widgets.styled(new Label(Lesson.Step.letter(i)), "letter"),
                  words),
              "choice");
      if (counting) {
        Region bar = Widgets.styled(new Region(), "hands", right ? "right" : "other");
        bars.add(bar);
        words.getChildren().add(bar);
        words.widthProperty().subscribe((before, now) -> Platform.runLater(this::draw));
        row.getChildren()
            .add(
                open
                    ? field(i)
                    : Widgets.styled(new Label(flow.hands().get(i).toString()), "letter"));
      }
      getChildren().add(row);
    }
    letters
        .selectedToggleProperty()
        .subscribe((before, now) -> flow.choose(letters.getToggles().indexOf(now)));
    draw();
  }

  private Node letter(int choice, Node words) {
    RadioButton button = Widgets.styled(new RadioButton(Lesson.Step.letter(choice)), "letter");
    button.setAccessibleText(
        Lesson.Step.letter(choice) + ". " + RichText.plain(flow.step().choices().get(choice)));
    button.setToggleGroup(letters);
    button.setSelected(choice == flow.book().answer().choice());
    words.setOnMouseClicked(event -> button.fire());
    return button;
  }

  private Node field(int choice) {
    int count = flow.hands().get(choice);
    TextField field =
        Widgets.styled(
            Widgets.skinned(new TextField(count == 0 ? "" : Integer.toString(count))), "count");
    field.setId("hands-" + choice);
    field.setPromptText("hands");
    field.setAccessibleText("Hands for " + Lesson.Step.letter(choice));
    field.setTextFormatter(
        new TextFormatter<>(
            change -> change.getControlNewText().matches("[0-9]{0,4}") ? change : null));
    field
        .textProperty()
        .subscribe(
            (before, now) -> {
              flow.countHands(choice, now.isEmpty() ? 0 : Integer.parseInt(now));
              draw();
            });
    // Tab would stop at a letter on its way to the next field.
    field.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          boolean onward =
              event.getCode() == KeyCode.ENTER
                  || (event.getCode() == KeyCode.TAB && !event.isShiftDown());
          if (onward && lookup("#hands-" + (choice + 1)) instanceof TextField next) {
            next.requestFocus();
            event.consume();
          }
        });
    return field;
  }

  private void draw() {
    if (!flow.isOpen() || flow.book().isFinished() || flow.hands().size() != bars.size()) {
      return;
    }
    int most = Math.max(1, flow.hands().stream().mapToInt(Integer::intValue).max().orElse(0));
    for (int i = 0; i < bars.size(); i++) {
      bars.get(i)
          .setMaxWidth(
              bars.get(i).getParent().getLayoutBounds().getWidth() * flow.hands().get(i) / most);
    }
  }

  /** The first field for hands, or else the first letter. */
  Optional<Node> first() {
    return Optional.ofNullable(lookup("#hands-0"))
        .or(() -> letters.getToggles().stream().map(Node.class::cast).findFirst());
  }
}
