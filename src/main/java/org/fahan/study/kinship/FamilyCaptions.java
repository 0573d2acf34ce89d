package org.fahan.study.kinship;

import java.util.ArrayList;
import java.util.List;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.FamilyHistory;
import org.fahan.model.kinship.census.FamilyHistory.Branch;
import org.fahan.model.kinship.census.FamilyHistory.Life;
import org.fahan.model.kinship.census.Sampling;
import org.fahan.model.kinship.experiment.FamilyCohort;
import org.fahan.text.Numbers;

/** What happens in a family in one year, in plain words. */
final class FamilyCaptions {
  /** About two lines of the scene; what does not fit is the least important. */
  private static final int LONGEST = 112;

  private final FamilyHistory family;
  private final Sampling sampling;

  FamilyCaptions(FamilyHistory family, Sampling sampling) {
    this.family = family;
    this.sampling = sampling;
  }

  static String date(int year) {
    return year > 0
        ? "Ego is " + year
        : year == 0 ? "Ego is born" : Numbers.count(-year, "year") + "\nbefore Ego";
  }

  /** As in "Father's half brother". */
  static String role(Sex side, Branch branch) {
    return GrowingTreeDiagram.PARENT.of(side)
        + "'s "
        + (branch.full() ? "" : "half ")
        + (branch.head().sex() == Sex.MALE ? "brother" : "sister");
  }

  /** This year or, if it is a quiet one, the last that had any events. */
  int told(int year) {
    int then = year;
    while (then >= FamilyCohort.FIRST_YEAR && events(then).isEmpty()) {
      then--;
    }
    return then;
  }

  String latest(int year) {
    int then = told(year);
    if (then < FamilyCohort.FIRST_YEAR) {
      return "The story begins with Ego's grandparents, and the children that they have so far.";
    }
    return (then == year ? "" : then > 0 ? "At " + then + ": " : "Earlier: ") + events(then);
  }

  /** Empty if nobody in the picture is born or dies. */
  String events(int year) {
    List<String> sentences = new ArrayList<>();
    if (year == 0) {
      sentences.add(
          family.ego().sex() == Sex.MALE
              ? "A boy is born. We call him Ego, and count his cousins."
              : "A girl is born. We call her Ego, and count her cousins.");
    }
    for (Sex side : Sex.values()) {
      person(sentences, family.sides().of(side).parent(), GrowingTreeDiagram.PARENT.of(side), year);
    }
    for (Sex side : Sex.values()) {
      cousins(sentences, side, year);
    }
    for (Sex side : Sex.values()) {
      FamilyHistory.Side kin = family.sides().of(side);
      for (Sex which : Sex.values()) {
        person(
            sentences,
            kin.grandparents().of(which),
            GrowingTreeDiagram.PARENT.of(side)
                + "'s "
                + KinshipStyle.lower(GrowingTreeDiagram.PARENT.of(which)),
            year);
      }
      GrowingTreeLayout.drawn(kin.branches())
          .forEach(branch -> person(sentences, branch.head(), role(side, branch), year));
    }
    StringBuilder text = new StringBuilder();
    for (String sentence : sentences) {
      if (text.length() + sentence.length() < LONGEST) {
        text.append(sentence).append(' ');
      }
    }
    return text.toString().strip();
  }

  private static void person(List<String> sentences, Life life, String role, int year) {
    if (life.yearOfBirth() == year) {
      sentences.add(role + (life.isAlive(year) ? " is born." : " is born, and dies as a baby."));
    } else if (life.yearOfDeath() == year) {
      sentences.add(role + " dies" + aged(life) + ".");
    }
  }

  private void cousins(List<String> sentences, Sex side, int year) {
    List<Cousin> all =
        family.sides().of(side).branches().stream()
            .flatMap(branch -> branch.cousins().stream().map(life -> new Cousin(life, branch)))
            .toList();
    List<Cousin> born = all.stream().filter(each -> each.life().yearOfBirth() == year).toList();
    List<Cousin> died = all.stream().filter(each -> each.life().yearOfDeath() == year).toList();
    String where = " on " + GrowingTreeDiagram.PARENT.of(side) + "'s side";
    if (born.size() == 1) {
      Cousin baby = born.get(0);
      boolean lost = died.equals(born);
      String birth =
          role(side, baby.branch())
              + " has a "
              + (baby.life().sex() == Sex.MALE ? "son" : "daughter");
      sentences.add(
          birth
              + (lost
                  ? ", who dies as a baby."
                  : sampling.rule().includes(baby.branch().rule())
                      ? ": one more cousin."
                      : ": a cousin outside "
                          + GrowingTreeDiagram.PARENT.of(side)
                          + "'s line, so not counted."));
      if (lost) {
        return;
      }
    } else if (!born.isEmpty()) {
      sentences.add(born.size() + " cousins are born" + where + ".");
    }
    if (!died.isEmpty()) {
      boolean counted =
          died.stream().anyMatch(each -> sampling.rule().includes(each.branch().rule()));
      String who = counted ? " cousin" : " uncounted cousin";
      sentences.add(
          died.size() == 1
              ? (counted ? "A" : "An") + who + where + " dies" + aged(died.get(0).life()) + "."
              : died.size() + who + "s" + where + " die.");
    }
  }

  private static String aged(Life life) {
    int age = (int) life.age(life.yearOfDeath());
    return age == 0 ? " as a baby" : ", aged " + age;
  }

  private record Cousin(Life life, Branch branch) {}
}
