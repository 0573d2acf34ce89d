package org.fahan.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.input.Clipboard;
import org.fahan.files.TextFiles;
import org.fahan.marks.HandIns;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.lesson.Sheets;
import org.fahan.study.report.Report;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioReader;
import org.fahan.study.scenario.ScenarioWriter;
import org.fahan.ui.lessons.LessonPanel;
import org.fahan.ui.state.Desk;

/** Opens and saves scenarios and lessons. A file that is refused changes nothing. */
final class Documents {
  private static final List<String> SCENARIOS = List.of("fahan", "json");

  private static final int MOST_MEGABYTES = 200;

  private final Desk desk;
  private final LessonPanel lessons;
  private final ObjectProperty<Optional<Path>> saved = new SimpleObjectProperty<>(Optional.empty());

  private Optional<Path> beforeLesson = Optional.empty();

  /**
   * Counts the documents shown, so that a save which ends late does not name the next one's file.
   */
  private int document;

  private final Teaching teaching;

  Documents(Desk desk, LessonPanel lessons, Teaching teaching) {
    this.teaching = teaching;
    this.desk = desk;
    this.lessons = lessons;
    // A lesson's settings are not the document's, which comes back when the lesson closes.
    lessons
        .visibleProperty()
        .subscribe(
            (before, open) -> {
              document++;
              saved.set(open ? Optional.empty() : beforeLesson);
            });
    saved.subscribe(file -> beforeLesson = lessons.isVisible() ? beforeLesson : file);
  }

  /** The file that Save writes to. An opened file is not one: a class's copy must stay as it is. */
  ReadOnlyObjectProperty<Optional<Path>> saved() {
    return saved;
  }

  void open() {
    desk.files()
        .toOpen(
            "Open a scenario, a figure, a lesson or a student's work",
            List.of("fahan", "json", "png", "svg", "pdf", "lesson", "html", "txt", "zip"))
        .ifPresent(this::open);
  }

  void pasteHandIn() {
    String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    desk.errands()
        .run(
            work -> Sheets.workbook("The pasted text", text, desk.workspace().studies()),
            desk.workspace().explorer().lessons()::review);
  }

  void openLesson() {
    desk.files().toOpen("Open a lesson", List.of("lesson", "txt")).ifPresent(this::openLesson);
  }

  /** Several files can only be hand-ins. */
  void openAll(List<Path> files) {
    if (files.size() > 1) {
      teaching.mark(files);
    } else {
      open(files.get(0));
    }
  }

  void open(Path file) {
    boolean markable = TextFiles.name(file).matches("(?i).*\\.(html?|txt|lesson)");
    if (Files.isDirectory(file)
        || HandIns.isZip(TextFiles.name(file))
        || (teaching.isMarking() && markable)) {
      teaching.mark(List.of(file));
      return;
    }
    if (Lessons.isLesson(file) && teaching.isEditing()) {
      teaching.files().open(file);
      return;
    }
    if (Lessons.isLesson(file)) {
      openLesson(file);
      return;
    }
    if (TextFiles.name(file).matches("(?i).*\\.(html?|txt)")) {
      desk.errands()
          .run(
              work ->
                  Sheets.workbook(
                      TextFiles.name(file),
                      TextFiles.read(file, MOST_MEGABYTES),
                      desk.workspace().studies()),
              desk.workspace().explorer().lessons()::review);
      return;
    }
    List<String> notices = new ArrayList<>();
    desk.errands()
        .run(
            work -> ScenarioReader.open(file, desk.workspace().studies(), notices::add),
            scenario -> {
              desk.workspace().explorer().openHandout(scenario);
              desk.preferences().addRecent(file);
              document++;
              saved.set(Optional.empty());
              if (notices.isEmpty()) {
                desk.tell("Opened " + TextFiles.name(file));
              } else {
                desk.refuse("Opened " + TextFiles.name(file) + ". " + String.join(" ", notices));
              }
            });
  }

  private void openLesson(Path file) {
    desk.errands()
        .run(
            work -> Lessons.open(file, desk.workspace().studies()),
            lesson -> {
              desk.preferences().addRecent(file);
              desk.workspace().explorer().lessons().start(lesson);
            });
  }

  void save() {
    if (teaching.isEditing()) {
      teaching.files().save();
    } else {
      saved.get().ifPresentOrElse(this::save, this::saveAs);
    }
  }

  void saveAs() {
    if (teaching.isEditing()) {
      teaching.files().saveAs();
      return;
    }
    desk.files()
        .toSave("Save the scenario", desk.workspace().study().id(), SCENARIOS)
        .ifPresent(this::save);
  }

  private void save(Path file) {
    Scenario scenario = desk.workspace().whole();
    int savedFrom = document;
    desk.write(
        file,
        (target, work) -> ScenarioWriter.save(scenario, target),
        () -> {
          desk.preferences().addRecent(file);
          // Each step of a lesson has settings of its own, so there Save always asks.
          if (savedFrom == document && !lessons.isVisible()) {
            saved.set(Optional.of(file));
          }
        });
  }

  void reproduce(Consumer<Path> show) {
    desk.files()
        .toSave("Save the report", "fahan-report", List.of("html"))
        .ifPresent(
            file ->
                desk.write(
                    file,
                    (target, work) -> Report.of(desk.workspace().studies(), work).write(target),
                    () -> show.accept(file)));
  }
}
