package org.fahan.study.herds;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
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
    return member.kin() == Kin.SON && member.age() >= rules.people().heirAge();
  }

  /** One or two sentences on this year, the most important first. */
  String caption() {
    if (now.year() == life.lastYear() && life.ending() != Ending.LIVING) {
      return ending();
    }
    if (now.year() == life.founded()) {
      return life.parent() == 0
          ? "A couple set up house"
              + (hasCattle() ? " with " + HerdPhrases.whole(now.herd()) + " cattle." : ".")
          : "A son of household "
              + life.parent()
              + " sets up house"
              + (hasCattle() ? " with " + HerdPhrases.whole(now.herd()) + " cattle." : ".");
    }
    List<String> events = new ArrayList<>(peopleEvents());
    if (story.droughts().contains(now.year())) {
      events.add(0, "Drought: " + HerdPhrases.whole(now.died()) + " cattle die.");
    }
    if (now.borrowed() != 0) {
      events.add(
          "A loan moves "
              + Numbers.count(Math.abs(now.borrowed()), "cow")
              + (now.borrowed() > 0 ? " in." : " out."));
    }
    if (now.paid() > 0) {
      events.add(
          "No son can herd, so a hired man is paid " + Numbers.count(now.paid(), "animal") + ".");
    }
    if (hasCattle()) {
      events.add(
          now.sold() == 0
              ? "Nothing is sold for food."
              : "Milk meets "
                  + Numbers.percent(now.milk() / now.need(), 0)
                  + " of the need; "
                  + Numbers.count(now.sold(), "animal")
                  + " sold for grain.");
    }
    return events.isEmpty()
        ? "A quiet year."
        : String.join(" ", events.subList(0, Math.min(2, events.size())));
  }

  private String ending() {
    String death = "The manager dies at " + now.members().get(0).age();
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
          life.years().isEmpty()
              ? "His share of the herd is nothing, and the family leaves at once."
              : "The last animal is gone, and the family must leave herding.";
    };
  }

  private List<String> peopleEvents() {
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
