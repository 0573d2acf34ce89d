package org.fahan.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.fahan.explorer.Explorer;
import org.fahan.explorer.LessonFlow;
import org.fahan.explorer.Writing;
import org.fahan.ui.marking.MarksScreen;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.Widgets;
import org.fahan.ui.writing.LessonEditor;
import org.fahan.ui.writing.LessonFiles;

/** The teacher's two screens, the editor and the marks, and which of them has the window. */
final class Teaching {
  private final Desk desk;
  private final Dialogs dialogs;
  private final Explorer explorer;
  private final LessonFiles files;
  private final ObjectProperty<Optional<Region>> screen =
      new SimpleObjectProperty<>(Optional.empty());
  private final Label hint = Widgets.growing(Widgets.typed("", "text-bold"));
  private final Button use;
  private final Button back;
  private final HBox bar;
  private Optional<LessonEditor> editor = Optional.empty();
  private Optional<MarksScreen> marks = Optional.empty();
  private int calls;
  private boolean previewed;

  Teaching(Desk desk, Dialogs dialogs, BooleanProperty home, Consumer<Path> browser) {
    this.desk = desk;
    this.dialogs = dialogs;
    explorer = desk.workspace().explorer();
    files = new LessonFiles(desk, browser);
    use = Widgets.styled(Widgets.button("Use these", () -> desk.attempt(this::use)), "accent");
    back = Widgets.button("", explorer.writing()::resume);
    hint.setMaxWidth(Double.MAX_VALUE);
    bar =
        Widgets.styled(
            Widgets.row(
                hint,
                Widgets.identified(use, "editor-use"),
                Widgets.identified(back, "editor-back")),
            "errand");
    bar.setMinHeight(Region.USE_PREF_SIZE);
    // Whatever brings a model or the Start screen into view leaves these screens.
    Stream.of(desk.workspace().scenarioProperty(), desk.workspace().jumps())
        .forEach(each -> each.subscribe((before, now) -> hide()));
    home.subscribe((before, now) -> screen.set(screen.get().filter(shown -> !now)));
    screen.subscribe((before, now) -> home.set(home.get() && now.isEmpty()));
    desk.workspace().changes().subscribe(count -> follow(home.get()));
  }

  private void use() {
    if (Typing.finish(bar.getScene(), desk)) {
      explorer.writing().use();
    }
  }

  private void follow(boolean home) {
    Writing writing = explorer.writing();
    LessonFlow lessons = explorer.lessons();
    if (calls != writing.calls() || (previewed && !lessons.isOpen() && !home)) {
      calls = writing.calls();
      editor = editor.or(() -> Optional.of(new LessonEditor(desk, files, this::hide)));
      show(editor.orElseThrow());
    }
    previewed = lessons.isPreview();
    Widgets.show(bar, previewed || writing.setting().isPresent());
    Widgets.show(use, !previewed);
    back.setText(previewed ? "Back to the editor" : "Cancel");
    hint.setText(
        writing
            .setting()
            .map(
                end ->
                    end == Writing.End.START
                        ? "Choose the page and set the sliders as step "
                            + (writing.step() + 1)
                            + " should start."
                        : "Move the sliders to where students should arrive in step "
                            + (writing.step() + 1)
                            + ".")
            .orElse("A preview. Nothing that you answer is stored."));
  }

  private void show(Region next) {
    desk.player().pauseAll();
    screen.set(Optional.of(next));
  }

  void hide() {
    screen.set(Optional.empty());
  }

  ReadOnlyObjectProperty<Optional<Region>> screen() {
    return screen;
  }

  /** Says what she is doing away from the editor, and leads back to it. */
  Node bar() {
    return bar;
  }

  LessonFiles files() {
    return files;
  }

  boolean isEditing() {
    return screen.get().isPresent() && screen.get().equals(editor);
  }

  boolean isMarking() {
    return screen.get().isPresent() && screen.get().equals(marks);
  }

  void mark(List<Path> places) {
    marks = marks.or(() -> Optional.of(new MarksScreen(desk, dialogs::show, this::hide)));
    show(marks.orElseThrow());
    marks.orElseThrow().add(places);
  }
}
