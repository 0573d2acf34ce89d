package org.fahan.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fahan.files.AtomicFile;
import org.fahan.files.PlainJson;
import org.fahan.study.Work;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Teller;
import org.fahan.text.Html;
import org.fahan.text.Resources;
import org.fahan.web.page.CourseReport;
import org.fahan.web.wire.Contents;

/** A lesson's page as a SCORM 1.2 package. */
public final class CoursePackage {
  public static final String ADVICE =
      "Upload it as a SCORM 1.2 activity, with no mastery score. The system gets each student's"
          + " answers, and the share of steps completed as the score. It has been run against a"
          + " SCORM runtime, but in no real course system: try it as a student first.";

  private static final String PAGE = "lesson.html";

  private CoursePackage() {}

  /**
   * The page cannot wait for the model when it reports an answer, so it carries the right numbers.
   */
  static String keys(Lesson lesson, Work<?> work) {
    return PlainJson.write(
        CourseReport.keys(
            lesson.steps().stream()
                .map(step -> step.estimate().map(new Teller(step, work.quiet())::key))
                .toList()));
  }

  static void write(Contents contents, String html, Path file) {
    String title = Html.escaped(contents.heading().replaceAll("[\\p{Cntrl}\\ufffe\\uffff]", " "));
    String manifest =
        Resources.text("web/imsmanifest.xml")
            .replace("{{id}}", "org.fahan." + Integer.toHexString(contents.heading().hashCode()))
            .replace("{{title}}", title);
    AtomicFile.write(
        file,
        out -> {
          ZipOutputStream zip = new ZipOutputStream(out);
          add(zip, "imsmanifest.xml", manifest);
          add(zip, PAGE, html);
          zip.finish();
        });
  }

  private static void add(ZipOutputStream zip, String name, String text) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    // A fixed date, so that the same lesson gives the same bytes.
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    zip.write(text.getBytes(UTF_8));
    zip.closeEntry();
  }
}
