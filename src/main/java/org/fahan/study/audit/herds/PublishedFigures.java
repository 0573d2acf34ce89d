package org.fahan.study.audit.herds;

import org.fahan.study.audit.Published;

/** The paper's numbers, and its statements in words, as {@code resources/published} has them. */
final class PublishedFigures {
  private static final Published.Figures NUMBERS = Published.read("herds.csv");
  private static final Published.Figures STATEMENTS = Published.read("herds-statements.csv");

  private PublishedFigures() {}

  static Published number(String id) {
    return NUMBERS.get(id);
  }

  static Published statement(String id) {
    return STATEMENTS.get(id);
  }
}
