package org.fahan.marks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fahan.study.Studies;
import org.fahan.study.Work;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.LessonReader;
import org.fahan.study.lesson.Sheets;
import org.fahan.study.lesson.Workbook;
import org.fahan.study.scenario.Figures;

/** A lesson, students who do it, and the zips that course systems make of their work. */
public final class Course {
  public static final Studies STUDIES = Studies.builtIn();

  /** The growth is +4.2% at the goal. */
  public static final String TEXT =
      """
      format: 2
      title: Growth

      step: Slower
      model: lineage
      preset: symmetric
      question: What does Sepaade do to growth?
      choice: It quickens
      answer: It slows
      reason: Why?
      goal: pX=0.3125
      explain: It slows.

      step: How much
      preset: symmetric
      question: To what?
      number: growthPerPeriod with goal within 1%
      goal: pX=0.3125
      explain: To {growthPerPeriod with goal}.
      """;

  private Course() {}

  public static Lesson lesson(String text) {
    return LessonReader.read("lesson", text, STUDIES);
  }

  public static Workbook work(String text, String name, int choice, String reason, String number) {
    Workbook book =
        Workbook.blank(lesson(text))
            .by(name)
            .with(0, Answer.BLANK.predicting(choice, "", reason).at(Answer.Phase.EXPLAINED));
    return number.isEmpty()
        ? book
        : book.with(1, Answer.BLANK.predicting(-1, number, "").at(Answer.Phase.EXPLAINED));
  }

  public static byte[] page(Workbook book) {
    return new Sheets(Work.unattended(1), Figures::address).handIn(book).getBytes(UTF_8);
  }

  public static byte[] page(String name, int choice, String reason, String number) {
    return page(work(TEXT, name, choice, reason, number));
  }

  public static Path zip(Path file, Map<String, byte[]> entries) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return file;
  }

  /** Ada is right twice, Ben did half, Cy handed in two that differ, and Dee a PDF. */
  public static Path moodle(Path folder) throws IOException {
    return zip(
        folder.resolve("moodle.zip"),
        Map.of(
            "Ada Ø_101_assignsubmission_file/work.html", page("Ada Ø", 1, "=1+1 <b>x_{1}</b>", "4"),
            "Ben_102_assignsubmission_file_work.html", page("Ben", 0, "More\n\"births\"", ""),
            "Cy_103_assignsubmission_file_/a.html", page("Cy", 0, "First", ""),
            "Cy_103_assignsubmission_file_/b.html", page("Cy", 1, "Second", "-3"),
            "Dee_104_assignsubmission_file/work.pdf", "%PDF-1.4".getBytes(UTF_8),
            "__MACOSX/._work.html", new byte[] {0, 5}));
  }

  public static final String WORKSHEET =
      "\ufeffIdentifier,\"Full name\",Grade,\"Maximum Grade\",\"Last modified (grade)\"\r\n"
          + "\"Participant 101\",\"Ada Ø\",,10.00,-\r\n"
          + "\"Participant 102\",\"Ben, \"\"B\"\"\",,10.00,-\r\n"
          + "\"Participant 103\",Cy,,10.00,-\r\n"
          + "\"Participant 104\",=Dee,3.00,10.00,-\r\n";
}
