package org.fahan.ui.lessons;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.MenuItem;
import org.fahan.files.AtomicFile;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Sheets;
import org.fahan.study.scenario.Figures;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.Widgets;
import org.fahan.web.WebPage;
import org.fahan.web.wire.Contents;

/** Saves a lesson as a page: a worksheet, its key, or a student's work. */
public final class LessonPages {
  private LessonPages() {}

  public static void saveWorksheet(Desk desk, Lesson lesson, boolean key) {
    save(
        desk,
        key ? "Save the key" : "Save the worksheet",
        lesson.title() + (key ? " key" : " worksheet"),
        sheets -> sheets.worksheet(lesson, key));
  }

  /** What a teacher can hand out of a lesson. */
  public static List<MenuItem> items(Desk desk, Supplier<Lesson> lesson) {
    BiFunction<String, Consumer<Lesson>, MenuItem> item =
        (text, action) -> Widgets.item(text, () -> desk.attempt(() -> action.accept(lesson.get())));
    return List.of(
        item.apply("As a web page…", each -> saveWeb(desk, each, "html")),
        item.apply("For a course system (SCORM)…", each -> saveWeb(desk, each, "zip")),
        item.apply("As a worksheet…", each -> saveWorksheet(desk, each, false)),
        item.apply("The worksheet’s key…", each -> saveWorksheet(desk, each, true)));
  }

  private static void saveWeb(Desk desk, Lesson lesson, String ending) {
    Contents contents = Contents.of("", lesson);
    desk.save(
        "Hand out the lesson",
        contents.fileName(),
        List.of(ending),
        (file, work) -> WebPage.write(contents, desk.workspace().studies(), work, file));
  }

  static void save(Desk desk, String title, String name, Function<Sheets, String> page) {
    desk.save(
        title,
        fileName(name),
        List.of("html"),
        (file, work) -> {
          String html = page.apply(new Sheets(work, Figures::address));
          AtomicFile.writeText(file, out -> out.write(html));
        });
  }

  public static String fileName(String words) {
    return Markup.plain(words)
        .replaceAll("[^\\p{L}\\p{N}]+", " ")
        .strip()
        .replace(' ', '-')
        .toLowerCase(Locale.ROOT);
  }
}
