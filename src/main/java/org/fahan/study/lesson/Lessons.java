package org.fahan.study.lesson;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fahan.files.TextFiles;
import org.fahan.study.Studies;
import org.fahan.text.Ids;
import org.fahan.text.Internal;
import org.fahan.text.Resources;

/** The built-in lessons, and a teacher's own. */
public final class Lessons {
  public static final String EXTENSION = ".lesson";
  static final int MOST_MEGABYTES = 1;

  private Lessons() {}

  /** Their ids, in teaching order. */
  public static List<String> ids() {
    return Arrays.stream(Resources.text("lessons/index.txt").split("\n", -1))
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> line.strip().replace(EXTENSION, ""))
        .toList();
  }

  public static Lesson builtIn(String id, Studies studies) {
    String file = Ids.find("lesson", id, ids(), each -> each) + EXTENSION;
    return LessonReader.read(file, Resources.text("lessons/" + file), studies);
  }

  /** The id of a lesson that is built in. */
  @Internal
  public static Optional<String> idOf(Lesson lesson) {
    return ids().stream()
        .filter(id -> Resources.text("lessons/" + id + EXTENSION).equals(lesson.text()))
        .findFirst();
  }

  /** The id of the built-in lesson that comes after this one. */
  @Internal
  public static Optional<String> after(Lesson lesson) {
    return idOf(lesson).flatMap(id -> ids().stream().skip(ids().indexOf(id) + 1L).findFirst());
  }

  /** The built-in lesson of which this is a released wording; or else the lesson itself. */
  @Internal
  public static Lesson asNow(Lesson lesson, Studies studies) {
    String hash = " " + Integer.toHexString(lesson.text().replace("\r", "").hashCode());
    return Arrays.stream(Resources.text("lessons/released.txt").split("\n", -1))
        .map(String::strip)
        .filter(line -> line.endsWith(hash))
        .findFirst()
        .map(line -> builtIn(line.replace(hash, ""), studies))
        .orElse(lesson);
  }

  /** Notepad adds ".txt" to a name unasked. */
  public static boolean isLesson(Path file) {
    return TextFiles.name(file).toLowerCase(Locale.ROOT).matches(".*\\.lesson(\\.txt)?");
  }

  public static Lesson open(Path file, Studies studies) {
    return LessonReader.read(TextFiles.name(file), TextFiles.read(file, MOST_MEGABYTES), studies);
  }
}
