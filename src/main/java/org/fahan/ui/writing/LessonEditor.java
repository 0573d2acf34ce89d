package org.fahan.ui.writing;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fahan.explorer.Writing;
import org.fahan.files.TextFiles;
import org.fahan.study.Studies;
import org.fahan.study.lesson.LessonDraft;
import org.fahan.study.lesson.Lessons;
import org.fahan.text.Markup;
import org.fahan.ui.lessons.LessonPages;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The list of a lesson's steps, beside the form of the chosen one. */
public final class LessonEditor extends VBox {
  private final Desk desk;
  private final Writing writing;
  private final TextField title =
      Widgets.identified(Widgets.skinned(new TextField()), "editor-title");
  private final ListView<String> steps = Widgets.identified(new ListView<>(), "editor-steps");
  private final Label kept = Widgets.styled(new Label(), "text-muted");
  private final VBox form = new VBox();
  private final StepCheck check;
  private final Button undo;
  private final Button redo;
  private final Button up;
  private final Button down;
  private final Button delete;
  private String shown = "";
  private int turns = -1;
  private boolean filling;

  public LessonEditor(Desk desk, LessonFiles files, Runnable close) {
    this.desk = desk;
    writing = desk.workspace().explorer().writing();
    check = new StepCheck(desk);
    undo = icon(Feather.CORNER_UP_LEFT, "Undo", writing::undo);
    redo = icon(Feather.CORNER_UP_RIGHT, "Redo", writing::redo);
    up = icon(Feather.ARROW_UP, "Move the step up", () -> writing.move(-1));
    down = icon(Feather.ARROW_DOWN, "Move the step down", () -> writing.move(1));
    delete = icon(Feather.TRASH_2, "Delete the step", writing::delete);
    title.setPromptText("The lesson’s title");
    title.setAccessibleText("The lesson’s title");
    title
        .textProperty()
        .subscribe(
            (before, now) -> unlessFilling(() -> writing.type(title, draft -> draft.titled(now))));
    steps.setAccessibleText("Steps");
    steps
        .getSelectionModel()
        .selectedIndexProperty()
        .subscribe(
            (before, now) ->
                unlessFilling(
                    () -> writing.select(now.intValue() < 0 ? writing.step() : now.intValue())));
    Button add =
        Widgets.identified(
            Widgets.button("Step", Feather.PLUS, () -> desk.attempt(writing::add)), "editor-add");
    VBox list =
        Widgets.styled(
            new VBox(
                Widgets.growing(steps),
                Widgets.row(
                    Widgets.named(add, "Add a step"),
                    icon(Feather.COPY, "Copy the step", writing::duplicate),
                    up,
                    down,
                    delete)),
            "step-list");
    HBox middle =
        Widgets.growing(new HBox(list, Widgets.growing(new VBox(Widgets.scrolling(form), check))));
    middle.setPrefHeight(0);
    middle.setMinHeight(0);
    getStyleClass().add("editor");
    getChildren().addAll(bar(files, close), middle);
    desk.workspace().changes().subscribe(count -> follow());
  }

  private Button icon(Feather icon, String name, Runnable action) {
    return Widgets.identified(
        Widgets.icon(icon, name, () -> desk.attempt(action)),
        "editor-" + LessonPages.fileName(name));
  }

  private MenuItem item(String text, Runnable action) {
    return Widgets.item(text, () -> desk.attempt(action));
  }

  private Node bar(LessonFiles files, Runnable close) {
    Studies studies = desk.workspace().studies();
    Supplier<List<MenuItem>> others =
        () ->
            Stream.concat(
                    Stream.of(
                        item("A new lesson", writing::begin),
                        item("Open a lesson file…", files::open),
                        new SeparatorMenuItem()),
                    Lessons.ids().stream()
                        .map(id -> Lessons.builtIn(id, studies))
                        .map(
                            lesson ->
                                item(
                                    "Copy of “" + Markup.plain(lesson.title()) + "”",
                                    () -> writing.copy(lesson))))
                .toList();
    Supplier<List<MenuItem>> previews =
        () ->
            List.of(
                item(
                    "As a student, from this step",
                    () ->
                        desk.workspace()
                            .explorer()
                            .lessons()
                            .preview(writing.draft().lesson(), writing.step())),
                item("On a phone, in your browser", files::showOnPhone));
    Button save =
        Widgets.identified(Widgets.button("Save", () -> desk.attempt(files::save)), "editor-save");
    return Widgets.styled(
        new HBox(
            Widgets.menu("editor-other", "New", others),
            Widgets.growing(title),
            kept,
            undo,
            redo,
            Widgets.menu("editor-preview", "Preview", previews),
            Widgets.menu(
                "editor-hand-out",
                "Hand out",
                () -> LessonPages.items(desk, () -> writing.draft().lesson())),
            Widgets.styled(save, "accent"),
            icon(Feather.X, "Close the editor", close)),
        "top-bar");
  }

  private void unlessFilling(Runnable action) {
    if (!filling) {
      action.run();
    }
  }

  private void follow() {
    LessonDraft draft = writing.draft();
    kept.setText(
        draft.text().equals(writing.saved())
            ? TextFiles.name(TextFiles.path(writing.file()))
            : "Not saved");
    if (turns == writing.turns() && shown.equals(draft.text())) {
      return;
    }
    shown = draft.text();
    undo.setDisable(!writing.canUndo());
    redo.setDisable(!writing.canRedo());
    up.setDisable(writing.step() == 0);
    down.setDisable(writing.step() == draft.size() - 1);
    delete.setDisable(draft.size() == 1);
    boolean anew = turns != writing.turns();
    turns = writing.turns();
    // Later, since a list cannot be changed while it tells of its selection.
    Platform.runLater(this::list);
    if (anew) {
      filling = true;
      title.setText(draft.title());
      filling = false;
      form.getChildren().setAll(new StepForm(desk, check));
    }
    check.soon();
  }

  private void list() {
    List<String> titles =
        IntStream.range(0, writing.draft().size())
            .mapToObj(
                i ->
                    (i + 1)
                        + ". "
                        + RichText.plain(writing.draft().words(i, LessonDraft.Field.TITLE)))
            .toList();
    filling = true;
    if (!steps.getItems().equals(titles)) {
      steps.getItems().setAll(titles);
    }
    steps.getSelectionModel().select(writing.step());
    filling = false;
  }
}
