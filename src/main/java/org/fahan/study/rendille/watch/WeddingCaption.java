package org.fahan.study.rendille.watch;

import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Sisters;
import org.fahan.model.lineage.Weddings;

/** The caption of a wedding. It leads with what Sepaade does there, if it does anything. */
record WeddingCaption(Now now) {
  /** Fewer women than this round to nobody. */
  private static final double SOMEBODY = 0.5;

  Caption caption() {
    Weddings weddings = now.weddings();
    double waiting = weddings.count(new Sisters(now.set() - 2, false, false), 2);
    if (weddings.holdsBack(now.set() - 2) && waiting >= SOMEBODY) {
      String got = walking() < SOMEBODY ? "no young bride from the Teeria" : "only " + walkers();
      return new Caption(
          "Sepaade makes " + Caption.daughters(waiting, Line.X) + " wait 14 years to marry.",
          "The custom began in wartime, when daughters had to herd the camels. "
              + grooms()
              + " marry now, but get "
              + got
              + ".");
    }
    if (weddings.holdsBack(now.set() - 3) && waited() >= SOMEBODY) {
      return atHome();
    }
    if (weddings.brides(now.set()) < SOMEBODY) {
      return new Caption(grooms() + " find no brides.", "No daughter is ready to marry them.");
    }
    double home = waited() + weddings.brides(new Sisters(now.set() - 3, true, true));
    double third = weddings.brides(new Sisters(now.set() - 4, true, false));
    String others =
        joined(
            part(home, FigureScale.shown(home) + " from other families of their line"),
            part(
                third,
                FigureScale.shown(third) + " from " + Caption.camp(Line.ofSet(now.set() - 4))));
    String also =
        others.isEmpty()
            ? ""
            : "They" + (walking() < SOMEBODY ? " marry " : " also marry ") + others + ".";
    return new Caption(
        grooms()
            + (walking() < SOMEBODY
                ? " get no young bride from " + neighbours()
                : " marry " + walkers())
            + ".",
        also);
  }

  private Caption atHome() {
    double rest = now.weddings().brides(now.set()) - waited() - walking();
    String others =
        joined(
            part(walking(), walkers()),
            part(rest, Caption.count(rest, "other woman", "other women")));
    return new Caption(
        (waited() < 1.5 ? "Those" : "The " + FigureScale.shown(waited()))
            + " who waited stay, and marry Teeria men.",
        "The Teeria are many families, not one. Their men"
            + (others.isEmpty() ? " have no other brides" : " also marry " + others)
            + ".");
  }

  private double walking() {
    return now.weddings().brides(new Sisters(now.set() - 2, false, true));
  }

  private double waited() {
    return now.weddings().brides(new Sisters(now.set() - 3, false, false));
  }

  private String neighbours() {
    return Caption.camp(Line.ofSet(now.set() - 2));
  }

  private String walkers() {
    return Caption.count(walking(), "young bride", "young brides") + " from " + neighbours();
  }

  private String grooms() {
    return Line.ofSet(now.set()) == Line.X
        ? "The Teeria men"
        : "The men of " + Line.ofSet(now.set());
  }

  private static String part(double women, String words) {
    return women < SOMEBODY ? "" : words;
  }

  private static String joined(String one, String other) {
    return one.isEmpty() || other.isEmpty() ? one + other : one + " and " + other;
  }
}
