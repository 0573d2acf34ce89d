package org.fahan.study.herds;

import java.util.Locale;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Run;
import org.fahan.model.herds.Wealth;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;

/** Phrases that several charts share. */
@Internal
public final class HerdPhrases {
  public static final String NO_SURVIVOR = "no run survived";
  static final String NO_CATTLE = "the households-only model has no cattle";
  static final String NO_PEOPLE = "the herds-only model has no people";
  public static final String NOT_COUPLED = "it needs the coupled model";

  static final String NO_FAMILY = "the herds-only model has no families";
  static final String ALL_OUTGREW = "every surviving run outgrew the limit before the last year";
  static final String TRY_SURVIVING = "Try fewer Years, more Runs, or Reset.";

  static final String LIMITS =
      whole(Run.MOST_HOUSEHOLDS)
          + " households or herds, "
          + whole(Run.MOST_PEOPLE)
          + " people or "
          + whole(Run.MOST_CATTLE)
          + " cattle";

  private HerdPhrases() {}

  public static String whole(double value) {
    return Numbers.fixed(value, 0);
  }

  public static String design(Ensemble ensemble) {
    return Numbers.count(ensemble.runs(), "run") + " of " + Numbers.count(ensemble.years(), "year");
  }

  /** For the note of a chart that leaves out the runs that outgrew the limit; empty if none did. */
  public static String leftOut(Ensemble ensemble) {
    return ensemble.outgrown() == 0
        ? ""
        : " Left out: " + Numbers.count(ensemble.outgrown(), "run") + " that outgrew the limit.";
  }

  /** Why no household can be described at the last year. */
  public static String whyNone(Ensemble ensemble) {
    return ensemble.survivors().isEmpty() ? NO_SURVIVOR : ALL_OUTGREW;
  }

  public static String probability(double p) {
    return p < 0.001 ? "p < 0.001" : "p = " + Numbers.fixed(p, 3);
  }

  public static String herds(Wealth wealth) {
    return switch (wealth) {
      case POOR -> "1–50";
      case MIDDLING -> "51–100";
      case RICH -> "101+";
    };
  }

  /** A constant such as PEOPLE as a title: "People". */
  public static String title(Enum<?> constant) {
    return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
  }

  static String people(int count) {
    return count == 1 ? "1 person" : whole(count) + " people";
  }

  static String cattle(int count) {
    return count == 1 ? "1 animal" : whole(count) + " cattle";
  }
}
