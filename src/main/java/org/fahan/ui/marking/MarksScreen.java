package org.fahan.ui.marking;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceDialog;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.fahan.marks.Assignment;
import org.fahan.marks.Script;
import org.fahan.marks.Student;
import org.fahan.text.Numbers;
import org.fahan.ui.lessons.LessonPages;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** A class's hand-ins: student by student, question by question, and what needs a look. */
public final class MarksScreen extends VBox {
  private final Desk desk;
  private final MarkedPile pile;
  private final Consumer<Dialog<?>> dialogs;
  private final ComboBox<Assignment> lessons =
      Widgets.choices(
          "Lesson", List.of(), each -> each.title() + " (" + each.students().size() + ")");
  private final CheckBox hidden = Widgets.identified(new CheckBox("Hide names"), "marks-hide");
  private final ToggleGroup tabs = new ToggleGroup();
  private final ToggleButton byStudent = tab("Students");
  private final ToggleButton byQuestion = tab("Questions");
  private final ToggleButton toCheck = tab("To check");
  private final MenuButton export;
  private final Label basis = Widgets.identified(Widgets.typed("", "basis"), "marks-basis");
  private final StackPane body = Widgets.growing(new StackPane());
  private final StudentsView students;

  public MarksScreen(Desk desk, Consumer<Dialog<?>> dialogs, Runnable close) {
    this.desk = desk;
    this.dialogs = dialogs;
    pile = new MarkedPile(desk);
    students = new StudentsView(desk, pile);
    export = Widgets.menu("marks-export", "Export", this::exports);
    lessons.setId("marks-lesson");
    hidden.setMinWidth(USE_PREF_SIZE);
    body.setPrefHeight(0);
    body.setMinSize(0, 0);
    byStudent.setSelected(true);
    getStyleClass().add("marks-screen");
    getChildren()
        .addAll(
            Widgets.styled(
                new HBox(
                    byStudent,
                    byQuestion,
                    toCheck,
                    lessons,
                    Widgets.growing(new Region()),
                    hidden,
                    Widgets.menu("marks-add", "Add", this::additions),
                    export,
                    Widgets.identified(
                        Widgets.icon(Feather.X, "Close the marks", close), "marks-close")),
                "top-bar"),
            basis,
            body);
    Stream.of(tabs.selectedToggleProperty(), lessons.valueProperty(), hidden.selectedProperty())
        .forEach(each -> each.subscribe((before, now) -> show()));
    pile.gradebook()
        .subscribe(
            (before, now) -> {
              toCheck.setSelected(toCheck.isSelected() || now.size() > 1);
              show();
            });
    pile.state()
        .subscribe(
            state -> {
              Optional<String> chosen =
                  Optional.ofNullable(lessons.getValue()).map(Assignment::title);
              lessons.getItems().setAll(state.assignments());
              lessons.setValue(
                  state.assignments().stream()
                      .filter(each -> chosen.equals(Optional.of(each.title())))
                      .findFirst()
                      .or(() -> state.assignments().stream().findFirst())
                      .orElse(null));
              show();
            });
  }

  private ToggleButton tab(String text) {
    ToggleButton tab = Widgets.identified(Widgets.tab(text), "marks-" + LessonPages.fileName(text));
    tab.setToggleGroup(tabs);
    return tab;
  }

  public void add(List<Path> places) {
    if (!places.isEmpty()) {
      pile.add(places);
    }
  }

  private MenuItem item(String text, Runnable action) {
    return Widgets.item(text, () -> desk.attempt(action));
  }

  private void chooseFiles() {
    add(desk.files().allToOpen("Add hand-ins", List.of("zip", "html", "htm", "txt")));
  }

  private List<MenuItem> additions() {
    MenuItem clear = item("Clear the table; your marks are kept", pile::clear);
    clear.setDisable(pile.state().get().equals(MarkedPile.State.EMPTY));
    return List.of(
        item("Hand-ins, or a zip of them…", this::chooseFiles),
        item(
            "A folder of hand-ins…",
            () -> add(desk.files().folder("Add hand-ins").stream().toList())),
        item(
            "Work on the clipboard",
            () ->
                pile.paste(
                    Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""))),
        item(
            "Your lesson, to mark by…",
            () ->
                add(
                    desk.files().toOpen("Your lesson", List.of("lesson", "txt")).stream()
                        .toList())),
        new SeparatorMenuItem(),
        clear);
  }

  private List<MenuItem> exports() {
    return List.of(
        item("A table: CSV…", pile::saveTable),
        item(
            hidden.isSelected()
                ? "A report of the questions, without names…"
                : "A report to print…",
            () -> pile.saveReport(!hidden.isSelected())),
        item(
            "Into the gradebook’s own file…",
            () -> pile.fillGradebook(lessons.getValue(), this::chooseColumn)));
  }

  private void chooseColumn(List<String> columns, Consumer<String> chosen) {
    String none = "Choose a column";
    ChoiceDialog<String> dialog =
        new ChoiceDialog<>(none, Stream.concat(Stream.of(none), columns.stream()).toList());
    dialog.setTitle("The gradebook");
    dialog.setHeaderText("Which column takes the marks?");
    dialog.setGraphic(null);
    dialog
        .getDialogPane()
        .lookupButton(ButtonType.OK)
        .disableProperty()
        .bind(dialog.selectedItemProperty().isEqualTo(none));
    dialog
        .resultProperty()
        .subscribe((before, column) -> Platform.runLater(() -> chosen.accept(column)));
    dialogs.accept(dialog);
  }

  private void show() {
    Optional<Assignment> shown = Optional.ofNullable(lessons.getValue());
    List<String> doubts = doubts();
    toCheck.setText("To check" + (doubts.isEmpty() ? "" : " (" + doubts.size() + ")"));
    Stream.of(byStudent, byQuestion, toCheck, lessons, hidden, export)
        .forEach(each -> each.setDisable(shown.isEmpty()));
    Widgets.show(lessons, lessons.getItems().size() > 1);
    Widgets.show(basis, shown.isPresent());
    shown.ifPresent(
        each ->
            basis.setText(
                each.title()
                    + ": "
                    + Numbers.count(each.students().size(), "student")
                    + ". "
                    + each.basis()));
    if (shown.isEmpty()) {
      Button choose =
          Widgets.styled(
              Widgets.identified(
                  Widgets.button("Choose files…", () -> desk.attempt(this::chooseFiles)),
                  "marks-choose"),
              "accent");
      body.getChildren()
          .setAll(
              lines(
                  doubts,
                  new RichText(
                      "**Drop hand-ins here:** files, a folder, or the zip from Moodle or Canvas.",
                      "start-lead"),
                  choose));
    } else if (byStudent.isSelected()) {
      students.show(shown.get(), hidden.isSelected());
      body.getChildren().setAll(students);
    } else if (byQuestion.isSelected()) {
      body.getChildren().setAll(new QuestionsView(desk, shown.get(), hidden.isSelected()));
    } else {
      body.getChildren()
          .setAll(
              lines(
                  hidden.isSelected()
                      ? List.of("This list names students, and names are hidden.")
                      : doubts.isEmpty() ? List.of("Nothing needs a look.") : doubts));
    }
  }

  private List<String> doubts() {
    List<String> doubts = new ArrayList<>(pile.gradebook().get());
    doubts.addAll(pile.state().get().pile().strays());
    for (Assignment each : lessons.getItems()) {
      long others =
          each.students().stream()
              .filter(student -> student.remarks().contains(Script.OTHER_VERSION))
              .count();
      if (others > 0) {
        doubts.add(
            Numbers.count(others, "student")
                + " of “"
                + each.title()
                + "”: "
                + Script.OTHER_VERSION);
      }
      for (Student student : each.students()) {
        List<String> remarks = new ArrayList<>(pile.marks().remarks(each, student));
        remarks.remove(Script.OTHER_VERSION);
        if (lessons.getItems().indexOf(each) != lessons.getSelectionModel().getSelectedIndex()) {
          remarks.add(0, "Handed in “" + each.title() + "”.");
        }
        if (!remarks.isEmpty()) {
          doubts.add(student.label() + ": " + String.join(" ", remarks));
        }
      }
    }
    return doubts;
  }

  private static Node lines(List<String> lines, Node... above) {
    VBox box = Widgets.styled(new VBox(above), "reading");
    box.getChildren()
        .add(Widgets.identified(Widgets.typed(String.join("\n", lines), "lines"), "marks-lines"));
    return Widgets.scrolling(box);
  }
}
