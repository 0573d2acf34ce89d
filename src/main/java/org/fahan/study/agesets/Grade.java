package org.fahan.study.agesets;

import org.fahan.model.agesets.History;

/** A man's place in each of the six periods of his life. */
enum Grade {
  B1("B_{1}", "Small boys"),
  B2("B_{2}", "Boys"),
  WR3("Wr_{3}", "Warriors"),
  E4("E_{4}", "Young elders"),
  E5("E_{5}", "Elders"),
  E6("E_{6}", "Old elders");

  private final String symbol;
  private final String label;

  Grade(String symbol, String label) {
    this.symbol = symbol;
    this.label = label;
  }

  String symbol() {
    return symbol;
  }

  String label() {
    return label;
  }

  int age() {
    return ordinal() + 1;
  }

  /** The age set that holds this grade in a period. */
  int setIn(int period) {
    return period + History.WARRIOR_AGE - age();
  }

  /** Boys are pale, warriors solid and elders between. */
  double shade() {
    return this == WR3 ? 1 : age() < History.WARRIOR_AGE ? 0.12 : 0.3;
  }
}
