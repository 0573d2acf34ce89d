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

  /** The text of a lesson that was being written. */
  public record Draft(String text) implements Content {}

  /** One study's settings and pins. */
  public record Case(Scenario scenario) implements Content {}

  /** A student's work in one sitting of a lesson, from its start until Start again. */
  public record Answers(String sitting, Workbook book) implements Content {}

  /** One's notes on a hand-in; or the whole of it with them, as release 1.1.0 kept it. */
  public record HandIn(Workbook book) implements Content {}
}
