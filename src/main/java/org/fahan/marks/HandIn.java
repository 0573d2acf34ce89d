package org.fahan.marks;

import java.util.Optional;
import org.fahan.study.lesson.Workbook;

/**
 * One student's work in one file. {@code print} is the same for the same work, in whatever file.
 */
public record HandIn(String file, Optional<Sender> sender, Workbook book, String print) {
  /** What she typed, or failing that the course system's name for her. */
  public String name() {
    return book.student().isBlank() ? sender.map(Sender::name).orElse("") : book.student().strip();
  }

  public String studentId() {
    return sender.map(Sender::id).orElse(book.studentId().strip());
  }

  /** This work, from this sender. */
  String key() {
    return print + sender.map(each -> " " + each.key()).orElse("");
  }
}
