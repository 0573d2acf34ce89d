package org.fahan.marks;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Who a course system says that a file is from. Its names and languages vary, so only the shape of
 * a file's name counts.
 */
public record Sender(Site site, String id, String name, boolean late) {
  private static final Pattern MOODLE = Pattern.compile("(.*)_(\\d+)_assignsubmission_.*");
  private static final Pattern ANONYMOUS =
      Pattern.compile("(LATE_)?anon_(LATE_)?(\\p{Alnum}+)_\\d+_.+");
  private static final Pattern CANVAS =
      Pattern.compile("(?i)(.+?)_(late_)?(\\d+)_(\\d+_.+|text\\.html)");

  /** An id means nothing in another system. */
  public enum Site {
    MOODLE,
    CANVAS
  }

  static Optional<Sender> of(String path) {
    String[] names = path.split("[/\\\\]", -1);
    for (String name : names) {
      Matcher moodle = MOODLE.matcher(name);
      if (moodle.matches()) {
        return Optional.of(new Sender(Site.MOODLE, moodle.group(2), moodle.group(1), false));
      }
    }
    // Canvas names files, and the only file that holds others is a student's zip.
    for (int i = names.length - 1; i >= 0; i--) {
      Matcher anonymous = ANONYMOUS.matcher(names[i]);
      Matcher canvas = CANVAS.matcher(names[i]);
      boolean file = i == names.length - 1 || HandIns.isZip(names[i]);
      if (file && anonymous.matches()) {
        return Optional.of(
            new Sender(
                Site.CANVAS,
                anonymous.group(3),
                "",
                anonymous.group(1) != null || anonymous.group(2) != null));
      } else if (file && canvas.matches()) {
        return Optional.of(
            new Sender(Site.CANVAS, canvas.group(3), canvas.group(1), canvas.group(2) != null));
      }
    }
    return Optional.empty();
  }

  String key() {
    return site + " " + id;
  }
}
