package org.fahan.study.rendille.watch;

import org.fahan.model.agesets.Chronicle;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Weddings;

/** What a wedding, or the wait for the next, means for the men. */
final class WivesCaption {
  private WivesCaption() {}

  static Caption of(Now now, Grooms latest, Grooms next) {
    if (latest.isEmpty()) {
      return new Caption(
          "No men are left to marry.",
          "Move back in time, or let more women marry young or rear daughters.");
    }
    return now.story()
        .news(now.moment())
        .orElseGet(() -> Weddings.isWedding(now.moment()) ? wedding(latest, next) : between(next));
  }

  private static Caption wedding(Grooms grooms, Grooms next) {
    String each = grooms.wivesEach() + " wives per man.";
    if (next.marriesHeld()) {
      return new Caption(
          "Sepaade makes " + waiting(next) + " wait 14 years to marry.",
          "They would have married the men of Z, who are left with " + each);
    }
    if (grooms.marriesHeld()) {
      return new Caption(
          "The "
              + FigureScale.shown(grooms.weddings().brides(grooms.held()))
              + " who waited stay, and marry Teeria men.",
          "The Teeria are many families, not one. With their brides from Y as well, they have "
              + each);
    }
    return new Caption(
        grooms.who() + " marry: " + each,
        "Their young brides are daughters of " + Caption.camp(Line.ofSet(grooms.set() - 2)) + ".");
  }

  private static Caption between(Grooms next) {
    return new Caption(
        next.who() + " are next, in " + Chronicle.weddingYear(next.set()) + ".",
        next.marriesHeld()
            ? "Meanwhile Sepaade keeps " + waiting(next) + " at home, herding camels."
            : "An age set is all the men initiated together. One marries every 14 years, and the"
                + " three lines take turns.");
  }

  private static String waiting(Grooms grooms) {
    return Caption.daughters(grooms.weddings().count(grooms.held(), 2), Line.X);
  }
}
