package org.fahan.ui.lessons;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.fahan.files.AtomicFile;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Sheets;
import org.fahan.study.scenario.Figures;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;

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

  static String fileName(String words) {
    return Markup.plain(words)
        .replaceAll("[^\\p{L}\\p{N}]+", " ")
        .strip()
        .replace(' ', '-')
        .toLowerCase(Locale.ROOT);
  }
}
