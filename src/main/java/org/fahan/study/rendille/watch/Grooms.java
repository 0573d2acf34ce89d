package org.fahan.study.rendille.watch;

import java.util.ArrayList;
import java.util.List;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.agesets.History;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Sisters;
import org.fahan.model.lineage.Weddings;
import org.fahan.text.Numbers;

/** An age set at its wedding. Its men are drawn as ten figures, and its wives at the same scale. */
record Grooms(History history, Weddings weddings, int set) {
  static final int FIGURES = 10;

  /** Wives past four a man are given only as a number. */
  private static final int MOST_WIVES = 4 * FIGURES;

  Line line() {
    return Line.ofSet(set);
  }

  double men() {
    return history.warriors(set);
  }

  double wives() {
    return weddings.brides(set);
  }

  boolean isEmpty() {
    return men() < 0.5;
  }

  /** Whether Sepaade made some of its wives wait. */
  boolean marriesHeld() {
    return weddings.holdsBack(set - 3) && weddings.brides(held()) >= 0.5;
  }

  Sisters held() {
    return new Sisters(set - 3, false, false);
  }

  /** One entry for each figure. Running totals are rounded, so that the whole is right too. */
  List<Sisters> wifeFigures() {
    List<Sisters> figures = new ArrayList<>();
    double sum = 0;
    for (Sisters sisters : Sisters.marrying(set)) {
      sum += weddings.brides(sisters);
      while (!isEmpty()
          && figures.size() < Math.min(MOST_WIVES, Math.round(FIGURES * sum / men()))) {
        figures.add(sisters);
      }
    }
    return figures;
  }

  String wivesEach() {
    double each = history.polygyny(set);
    return each < 100 ? Numbers.fixed(each, 2) : Numbers.significant(each, 2);
  }

  String who() {
    return line() == Line.X ? "Teeria men" : "Men of line " + line();
  }

  /** As in "wed in 1850 (age set “Ilkibugu”)". */
  String when() {
    return "wed in "
        + Chronicle.weddingYear(set)
        + Chronicle.name(set).map(name -> " (age set “" + name + "”)").orElse("");
  }

  String counts() {
    return Caption.count(men(), "man", "men") + ", " + Caption.count(wives(), "wife", "wives");
  }
}
