package org.fahan.explorer;

import org.fahan.study.lesson.Workbook;
import org.fahan.study.scenario.Scenario;

/**
 * Something that can be brought back. {@code time} is in milliseconds since 1970, or 0 if it is not
 * known; the words are plain text.
 */
public record EarlierState(long time, String title, String details, Content content) {
  /** What comes back. */
  public sealed interface Content {}

  /** One study's settings and pins. */
  public record Case(Scenario scenario) implements Content {}

  /** A student's work in one sitting of a lesson, from its start until Start again. */
  public record Answers(String sitting, Workbook book) implements Content {}

  /** Release 1.1.0 kept a copy of each hand-in that was opened, with any notes added. */
  public record HandIn(Workbook book) implements Content {}
}
