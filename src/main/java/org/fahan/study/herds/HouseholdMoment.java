package org.fahan.study.herds;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fahan.model.herds.Ending;
import org.fahan.model.herds.Member;
import org.fahan.model.herds.Member.Kin;
import org.fahan.model.herds.Rules;
import org.fahan.model.herds.Story;
import org.fahan.model.herds.Story.Life;
import org.fahan.text.Numbers;

/** The chosen moment of a story, and how to say what happens in it. */
record HouseholdMoment(Rules rules, Story story, Life life, Story.Year now) {
  boolean hasCattle() {
    return rules.variant().hasCattle();
  }

  boolean isHeir(Member member) {
    return rules.people().canInherit(member);
  }

  /** What happens this year, a sentence at a time, the most important first. */
  List<String> news() {
    if (now.year() == life.lastYear() && life.ending() != Ending.LIVING) {
      return List.of(ending());
    }
    if (now.year() == life.founded()) {
      return List.of(
          (life.parent() == 0
                  ? "A couple set up house"
                  : life.adoptedFrom() > 0
                      ? "A son of household "
                          + life.adoptedFrom()
                          + ", adopted by "
                          + life.parent()
                          + ", sets up house"
                      : "A son of household " + life.parent() + " sets up house")
              + (hasCattle() ? " with " + HerdPhrases.cattle(now.herd()) + "." : "."));
    }
    List<String> events = new ArrayList<>();
    turn(life, now.year()).ifPresent(events::add);
    if (now.paid() > 0) {
      events.add(wage(now));
    }
    events.addAll(ties(now));
    if (story.droughts().contains(now.year())) {
      events.add(
          "Drought: " + HerdPhrases.cattle(now.died()) + (now.died() == 1 ? " dies." : " die."));
    }
    events.addAll(familyNews(now));
    if (now.borrowed() != 0) {
      events.add(loan(now));
    }
    if (hasCattle()) {
      events.add(sale(now));
    }
    return events.isEmpty() ? List.of("A quiet year.") : events;
  }

  /** It names the peak, since by the year's end the herd may be too small to need a herder. */
  static String wage(Story.Year year) {
    return "Calves bring the herd to "
        + HerdPhrases.whole(year.peak())
        + " and no son can herd, so "
        + (year.ties().hiredFrom() > 0
            ? "a man of household " + year.ties().hiredFrom()
            : "a hired man")
        + " is paid "
        + Numbers.count(year.paid(), "animal")
        + ".";
  }

  /** Who feeds it in this year or, if it is new, in its first; 0 if it is no client. */
  static int patron(Life life, int year) {
    return life.in(Math.max(year, life.founded() + 1)).ties().patron();
  }

  /** The year in which a household becomes a client, or stops being one. */
  static Optional<String> turn(Life life, int year) {
    int before = life.in(year).ties().patron();
    int after = life.in(year + 1).ties().patron();
    if (before == 0 && after > 0) {
      return Optional.of(
          "With no herd to live on, it becomes a client of household " + after + ".");
    }
    return before > 0 && after == 0
        ? Optional.of(
            "A client no more, it sets up again with "
                + HerdPhrases.cattle(life.in(year).herd())
                + ".")
        : Optional.empty();
  }

  static List<String> ties(Story.Year year) {
    Story.Ties ties = year.ties();
    List<String> news = new ArrayList<>();
    if (ties.earned() > 0) {
      news.add("Herding for others earns it " + Numbers.count(ties.earned(), "animal") + ".");
    }
    if (ties.clients() > 0) {
      news.add("It also feeds " + Numbers.count(ties.clients(), "client household") + ".");
    }
    if (ties.patron() > 0) {
      news.add("It is a client, fed by household " + ties.patron() + ".");
    }
    return news;
  }

  /** What an adopted heir gets, and from where; empty if the heirs are the manager's own sons. */
  static Optional<String> adoption(Story story, Life life) {
    return life.heirs().stream()
        .map(story::life)
        .filter(heir -> heir.adoptedFrom() > 0)
        .findFirst()
        .map(
            heir ->
                "A younger son of household "
                    + heir.adoptedFrom()
                    + " is adopted, and takes his "
                    + HerdPhrases.cattle(heir.startingHerd())
                    + ".");
  }

  static String loan(Story.Year year) {
    return "A loan moves "
        + Numbers.count(Math.abs(year.borrowed()), "cow")
        + (year.borrowed() > 0 ? " in." : " out.");
  }

  static String sale(Story.Year year) {
    if (year.sold() == 0) {
      return "Nothing is sold for food.";
    }
    // Rounded down, so that milk which falls short never meets 100%.
    return "Milk meets "
        + (int) (100 * year.milk() / year.need())
        + "% of the need; "
        + Numbers.count(year.sold(), "animal")
        + " sold for grain.";
  }

  private String ending() {
    String death = "The manager dies at " + now.members().get(0).age();
    Optional<String> adoption = adoption(story, life);
    if (adoption.isPresent()) {
      return death + " with no heir. " + adoption.get();
    }
    int heirs = life.heirs().size();
    String herd = Numbers.count(now.herd(), "animal");
    return switch (life.ending()) {
      case INHERITED ->
          death
              + ", and "
              + (heirs == 1 ? "one son" : heirs + " sons")
              + (hasCattle()
                  ? (heirs == 1 ? " inherits " : " share ") + herd + "."
                  : heirs == 1 ? " sets up house." : " set up house.");
      case NO_HEIR ->
          death
              + " with no son old enough to inherit. The family"
              + (hasCattle() ? " and its " + herd + " leave." : " leaves.");
      default ->
          now.ties().patron() > 0
              ? "No patron is left to feed it, and the family must leave herding."
              : life.years().isEmpty()
                  ? "His share of the herd is nothing, and the family leaves at once."
                  : "The last animal is gone, and the family must leave herding.";
    };
  }

  static List<String> familyNews(Story.Year now) {
    Set<String> events = new LinkedHashSet<>();
    for (Member member : now.members()) {
      if (member.arrives() && member.age() == 0) {
        events.add("A " + noun(member.kin()) + " is born" + (member.dies() ? " and dies." : "."));
      } else if (member.arrives()) {
        events.add(
            member.kin() == Kin.WIFE ? "The manager marries again." : "A bride joins the family.");
      } else if (member.dies()) {
        events.add(
            (member.kin() == Kin.WIFE ? "The " : "A ")
                + noun(member.kin())
                + " dies at "
                + member.age()
                + ".");
      }
    }
    if (now.daughtersMarried() > 0) {
      events.add(
          now.daughtersMarried() == 1
              ? "A daughter marries and leaves."
              : now.daughtersMarried() + " daughters marry and leave.");
    }
    return List.copyOf(events);
  }

  static String noun(Kin kin) {
    return switch (kin) {
      case MANAGER -> "manager";
      case WIFE -> "manager's wife";
      case SON -> "son";
      case DAUGHTER -> "daughter";
      case SONS_WIFE -> "son's wife";
      case GRANDSON -> "grandson";
      case GRANDDAUGHTER -> "granddaughter";
    };
  }

  static String word(Ending ending) {
    return switch (ending) {
      case INHERITED -> "inherited";
      case NO_HEIR -> "no heir";
      case NO_CATTLE -> "no cattle";
      case LIVING -> "living";
    };
  }
}
