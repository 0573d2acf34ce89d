package org.fahan.ui.writing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.fahan.explorer.Writing;
import org.fahan.files.AtomicFile;
import org.fahan.files.TextFiles;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.text.BadInput;
import org.fahan.ui.lessons.LessonPages;
import org.fahan.ui.state.Desk;
import org.fahan.web.PhonePreview;

/** Opens and saves the lesson that is being written, and shows it at a phone's width. */
public final class LessonFiles {
  private final Desk desk;
  private final Writing writing;
  private final Consumer<Path> browser;

  public LessonFiles(Desk desk, Consumer<Path> browser) {
    this.desk = desk;
    this.browser = browser;
    writing = desk.workspace().explorer().writing();
  }

  /**
   * The lesson that is open: in its own file if that is among the recent ones, and otherwise as a
   * copy.
   */
  public void edit(Lesson lesson) {
    if (Lessons.idOf(lesson).isPresent()) {
      writing.copy(lesson);
      return;
    }
    writing.open(
        lesson.text(),
        desk.preferences().recent().stream()
            .filter(
                name ->
                    Lessons.isLesson(TextFiles.path(name))
                        && holds(TextFiles.path(name), lesson.text()))
            .findFirst()
            .orElse(""));
  }

  private static boolean holds(Path file, String text) {
    try {
      return TextFiles.read(file, 2).equals(text);
    } catch (BadInput unreadable) {
      return false;
    }
  }

  void open() {
    desk.files().toOpen("Edit a lesson", List.of("lesson", "txt")).ifPresent(this::open);
  }

  public void open(Path file) {
    desk.errands()
        .run(
            work -> Lessons.open(file, desk.workspace().studies()),
            lesson -> writing.open(lesson.text(), file.toAbsolutePath().toString()));
  }

  public void save() {
    if (writing.file().isEmpty()) {
      saveAs();
      return;
    }
    Path file = TextFiles.path(writing.file());
    if (Files.exists(file)
        && !holds(file, writing.saved())
        && !holds(file, writing.draft().text())) {
      throw new BadInput(
          TextFiles.name(file)
              + " has been changed elsewhere since you opened it. Use File ▸ Save as, so that"
              + " neither version is lost.");
    }
    save(file, writing.draft().lesson());
  }

  public void saveAs() {
    Lesson lesson = writing.draft().lesson();
    desk.files()
        .toSave("Save the lesson", LessonPages.fileName(lesson.title()), List.of("lesson"))
        .ifPresent(file -> save(file, lesson));
  }

  private void save(Path file, Lesson lesson) {
    AtomicFile.writeText(file, out -> out.write(lesson.text()));
    writing.savedAs(file.toAbsolutePath().toString(), lesson.text());
    desk.preferences().addRecent(file);
    desk.tell("Saved " + file);
  }

  void showOnPhone() {
    Lesson lesson = writing.draft().lesson();
    int step = writing.step();
    desk.errands()
        .run(
            work -> PhonePreview.write(lesson, step, desk.workspace().studies(), work),
            page -> {
              browser.accept(page);
              desk.tell("The preview opens in your browser: " + page);
            });
  }
}
