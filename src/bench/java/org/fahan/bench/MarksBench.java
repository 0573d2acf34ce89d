package org.fahan.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fahan.files.Csv;
import org.fahan.files.PlainJson;
import org.fahan.marks.Assignment;
import org.fahan.marks.Course;
import org.fahan.marks.HandIns;
import org.fahan.marks.MarkTable;
import org.fahan.marks.Marks;
import org.fahan.study.Work;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.lesson.Sheets;
import org.fahan.study.lesson.Workbook;
import org.fahan.text.Table;

/**
 * Marks 1,000 hand-ins of the first lesson, each with five figures, from a zip as Moodle packs it.
 */
public final class MarksBench {
  private static final int STUDENTS = 1000;

  private MarksBench() {}

  public static void main(String[] args) throws IOException {
    Lesson lesson = Lessons.builtIn("sepaade", Course.STUDIES);
    Workbook book = Workbook.blank(lesson);
    for (int i = 0; i < lesson.steps().size(); i++) {
      book =
          book.with(
              i,
              Answer.BLANK
                  .predicting(1, "1.3", "A reason.")
                  .at(Answer.Phase.EXPLAINED)
                  .keeping(List.of(lesson.steps().get(i).opening())));
    }
    String page = new String(Course.page(book), UTF_8);
    int start = page.indexOf(Sheets.MARK) + Sheets.MARK.length();
    Path file = Path.of("target", "hand-ins.zip");
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      zip.setLevel(1);
      for (int i = 0; i < STUDENTS; i++) {
        String code =
            Base64.getEncoder()
                .encodeToString(PlainJson.write(book.by("Student " + i).json()).getBytes(UTF_8));
        zip.putNextEntry(new ZipEntry("Student_" + i + "_assignsubmission_file/work.html"));
        zip.write(
            (page.substring(0, start) + code + page.substring(page.indexOf('"', start)))
                .getBytes(UTF_8));
      }
    }
    long began = System.nanoTime();
    Work<?> work = Work.unattended(Work.allCores());
    Table table =
        MarkTable.of(
            Assignment.of(
                HandIns.read(List.of(file), Course.STUDIES, work),
                Optional.empty(),
                Course.STUDIES,
                work),
            Marks.NONE);
    Csv.write(table, new StringBuilder());
    System.out.printf(
        Locale.ROOT,
        "%d hand-ins of %d kB: %.1f s in a heap of %d MB%n",
        table.rows().size(),
        page.length() / 1000,
        (System.nanoTime() - began) / 1e9,
        Runtime.getRuntime().maxMemory() >> 20);
  }
}
