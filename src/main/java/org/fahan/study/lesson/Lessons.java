package org.fahan.study.lesson;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fahan.files.TextFiles;
import org.fahan.study.Studies;
import org.fahan.text.Ids;
import org.fahan.text.Internal;
import org.fahan.text.Resources;

/** The built-in lessons, and a teacher's own. */
public final class Lessons {
  public static final String EXTENSION = ".lesson";
  private static final int MOST_MEGABYTES = 1;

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

  /** The built-in lesson that comes after this one. */
  @Internal
  public static Optional<Lesson> after(Lesson lesson, Studies studies) {
    List<String> ids = ids();
    return IntStream.range(1, ids.size())
        .filter(i -> Resources.text("lessons/" + ids.get(i - 1) + EXTENSION).equals(lesson.text()))
        .mapToObj(i -> builtIn(ids.get(i), studies))
        .findFirst();
  }

  /** Notepad adds ".txt" to a name unasked. */
  public static boolean isLesson(Path file) {
    return TextFiles.name(file).toLowerCase(Locale.ROOT).matches(".*\\.lesson(\\.txt)?");
  }

  public static Lesson open(Path file, Studies studies) {
    return LessonReader.read(TextFiles.name(file), TextFiles.read(file, MOST_MEGABYTES), studies);
  }
}
