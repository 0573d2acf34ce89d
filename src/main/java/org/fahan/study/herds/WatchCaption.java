package org.fahan.study.herds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.model.herds.Ending;
import org.fahan.model.herds.Member;
import org.fahan.model.herds.Member.Kin;
import org.fahan.model.herds.Story;
import org.fahan.model.herds.Story.Life;
import org.fahan.text.Numbers;

/** Says in plain words what has just happened in a watched run. */
final class WatchCaption {
  private WatchCaption() {}

  /**
   * The one thing most worth knowing now. An ending stays for some years, so that it can be read.
   */
  static String of(WatchMoment moment) {
    WatchedRun run = moment.run();
    int year = moment.year();
    if (year == 0) {
      return opening(run);
    }
    if (year == run.story().lastYear() && moment.hasTurned()) {
      return closing(moment);
    }
    boolean drought = moment.after().entry().drought();
    for (int then = year; then > Math.max(0, year - WatchPage.LINGERING); then--) {
      Optional<Life> ended =
          then < year || moment.hasTurned() ? ended(run, then) : Optional.empty();
      if (ended.isPresent()) {
        Life life = ended.get();
        return then < year - 1
                && life.heirs().size() > 1
                && run.hasPeople()
                && life.in(then).herd() > 0
            ? "One herd has become "
                + life.heirs().size()
                + ", each with a family to feed. Small herds run short of milk, so cattle are sold,"
                + " and fewer are left to breed."
            : (then < year ? "Year " + then + ": " : drought ? "Drought. " : "")
                + ending(run, life);
      }
      if (drought) {
        return "Drought: the herds lose "
            + HerdPhrases.cattle(moment.after().entry().ledger().died())
            + " this year.";
      }
    }
    return everyday(moment);
  }

  /** For the pointer and for a screen reader: a household's year, or how it ended. */
  static String household(WatchMoment moment, Life life) {
    WatchedRun run = moment.run();
    if (moment.hasLeft(life)) {
      return "Year " + life.lastYear() + ": " + ending(run, life);
    }
    Story.Year now = life.in(moment.year());
    List<String> parts = new ArrayList<>();
    if (run.hasPeople()) {
      parts.add(HerdPhrases.people(now.remaining().size()));
    }
    if (run.hasCattle()) {
      parts.add(HerdPhrases.cattle(now.herd()));
    }
    return run.name(life)
        + " ends year "
        + moment.year()
        + " with "
        + String.join(" and ", parts)
        + "."
        + (now.paid() > 0 ? " " + HouseholdMoment.wage(now) : "")
        + HouseholdMoment.ties(now).stream().map(news -> " " + news).collect(Collectors.joining());
  }

  private static String opening(WatchedRun run) {
    String cattle = HerdPhrases.cattle(run.rules().start().herd());
    return switch (run.rules().variant()) {
      case COUPLED ->
          "A young couple set up house with "
              + cattle
              + ". They live on the milk, and sell animals when it falls short.";
      case HOUSEHOLDS_ONLY ->
          "A young couple set up house. In this version of the model they need no cattle.";
      case HERDS_ONLY ->
          cattle + " roam with nobody to milk or sell them, and the grass never runs out.";
    };
  }

  private static String closing(WatchMoment moment) {
    WatchedRun run = moment.run();
    Story story = run.story();
    if (story.cutShort() || story.outgrown()) {
      return "This run has grown too large to follow any further.";
    }
    long living = story.count(Ending.LIVING);
    if (living == 0) {
      long clients =
          moment.after().entry().ended().stream()
              .filter(
                  life ->
                      life.ending() == Ending.NO_CATTLE
                          && HouseholdMoment.patron(life, moment.year()) > 0)
              .count();
      if (clients > 0) {
        return "No patron is left to feed "
            + Numbers.count(clients, "client household")
            + ". Nobody is herding any more.";
      }
      Life last =
          moment.after().entry().ended().stream()
              .filter(life -> life.ending() != Ending.INHERITED)
              .findFirst()
              .orElseThrow();
      return ending(run, last) + " No " + run.noun() + " is left.";
    }
    if (!run.hasPeople()) {
      return "The end: one herd has become " + HerdPhrases.whole((double) living) + ".";
    }
    long lostCattle = story.count(Ending.NO_CATTLE);
    return "The end: "
        + Numbers.count(living, "household")
        + (living == 1 ? " remains. " : " remain. ")
        + "On the way, "
        + (run.hasCattle()
            ? HerdPhrases.whole((double) lostCattle) + " lost their cattle and "
            : "")
        + HerdPhrases.whole((double) story.count(Ending.NO_HEIR))
        + " had no heir.";
  }

  /** The first of a year's endings that can be seen. */
  private static Optional<Life> ended(WatchedRun run, int year) {
    Set<Integer> seen =
        Stream.of(year - 1, year)
            .flatMap(each -> run.stills().get(each).shown().stream())
            .map(Life::number)
            .collect(Collectors.toSet());
    return run.stills().get(year).entry().ended().stream()
        .filter(life -> seen.contains(life.number()))
        .findFirst();
  }

  private static String ending(WatchedRun run, Life life) {
    Story.Year last = life.in(life.lastYear());
    String cattle = HerdPhrases.cattle(last.herd());
    if (!run.hasPeople()) {
      return run.name(life)
          + (life.heirs().isEmpty()
              ? " dies out."
              : " has grown to " + cattle + ", and splits in two.");
    }
    if (life.ending() == Ending.NO_CATTLE) {
      return run.name(life)
          + (last.ties().patron() > 0
              ? " has no patron left to feed it"
              : life.years().isEmpty() ? " inherits nothing" : " loses its last animal")
          + ", and must leave herding.";
    }
    if (life.ending() == Ending.NO_HEIR) {
      return "The manager of household "
          + life.number()
          + " dies with no son old enough to inherit"
          + (run.hasCattle() && last.herd() > 0
              ? ". The family loses his " + cattle + "."
              : ", and it ends.");
    }
    Optional<String> adoption = HouseholdMoment.adoption(run.story(), life);
    if (adoption.isPresent()) {
      return "The manager of household " + life.number() + " dies with no heir. " + adoption.get();
    }
    int heirs = life.heirs().size();
    String death =
        "The father of household "
            + life.number()
            + " dies at "
            + last.members().get(0).age()
            + ". ";
    if (heirs > 1) {
      return death
          + "His "
          + heirs
          + " sons, outlined in blue, "
          + (run.hasCattle() ? "share his " + cattle + "." : "each set up house.")
          + leavers(run, last);
    }
    long sons = last.remaining().stream().filter(run.rules().people()::canInherit).count();
    return death
        + (sons > 1 ? "His eldest son " : "His son ")
        + (run.hasCattle() ? "inherits his " + cattle : "sets up house")
        + (sons > 1 ? ", and the others leave." : "." + leavers(run, last));
  }

  /** Those of a dead man's own family who inherit nothing, and so leave the model. */
  private static String leavers(WatchedRun run, Story.Year last) {
    List<Kin> kin =
        last.remaining().stream()
            .filter(member -> !run.rules().people().canInherit(member))
            .map(Member::kin)
            .toList();
    boolean children = kin.contains(Kin.SON) || kin.contains(Kin.DAUGHTER);
    if (kin.contains(Kin.WIFE)) {
      return children ? " His widow and other children leave." : " His widow leaves.";
    }
    return children ? " His other children leave." : "";
  }

  /**
   * New clients and wages first, then a herd that is being eaten, loans, and the family's own news.
   */
  private static String everyday(WatchMoment moment) {
    WatchedRun run = moment.run();
    int year = moment.year();
    List<Life> seen =
        moment.before().shown().stream().filter(life -> !life.endedBy(year - 1)).toList();
    List<Function<Life, Optional<String>>> topics =
        List.of(
            life -> HouseholdMoment.turn(life, year),
            life -> when(life.in(year).paid() > 0, () -> HouseholdMoment.wage(life.in(year))),
            life ->
                when(
                    isEatingItsHerd(life.in(year)),
                    () ->
                        "Too little milk, so it sells "
                            + life.in(year).sold()
                            + " of its last "
                            + HerdPhrases.cattle(life.in(year).peak())
                            + " for grain."),
            life -> HouseholdMoment.ties(life.in(year)).stream().findFirst(),
            life -> when(life.in(year).borrowed() != 0, () -> HouseholdMoment.loan(life.in(year))),
            life ->
                HouseholdMoment.familyNews(life.in(year)).stream()
                    .filter(news -> !life.endedBy(year))
                    .findFirst(),
            life -> when(life.in(year).sold() > 0, () -> HouseholdMoment.sale(life.in(year))));
    for (Function<Life, Optional<String>> topic : topics) {
      for (Life life : seen) {
        Optional<String> news = topic.apply(life);
        if (news.isPresent()) {
          return run.name(life)
              + ": "
              + Character.toLowerCase(news.get().charAt(0))
              + news.get().substring(1);
        }
      }
    }
    return switch (run.rules().variant()) {
      case COUPLED -> "There is milk enough here, and nothing is sold.";
      case HOUSEHOLDS_ONLY -> "Everyone grows a year older.";
      case HERDS_ONLY -> "Calves are born, some animals die, and none is sold.";
    };
  }

  private static boolean isEatingItsHerd(Story.Year year) {
    return year.sold() > year.calves() && year.peak() < 30 && year.peak() > 1;
  }

  private static Optional<String> when(boolean holds, Supplier<String> text) {
    return holds ? Optional.of(text.get()) : Optional.empty();
  }
}
