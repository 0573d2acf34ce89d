package org.fahan.model.kinship.census;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.fahan.model.kinship.Ages;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Pedigree;
import org.fahan.model.kinship.Population;
import org.fahan.model.kinship.Sex;
import org.fahan.text.Internal;

/**
 * One ego's grandparents, parents, uncles, aunts and cousins, with their dates. A year is named by
 * ego's age at its end, so ego is born in year 0, and earlier years are negative.
 */
@Internal
public record FamilyHistory(Life ego, BySex<Side> sides) {
  /** A person's birth and death, in months after ego's birth. */
  public record Life(int id, Sex sex, int birth, int death) {
    public int yearOfBirth() {
      return yearOf(birth);
    }

    /** Later than any year, for those alive at the end of the run. */
    public int yearOfDeath() {
      return yearOf(death);
    }

    public boolean isBorn(int year) {
      return yearOfBirth() <= year;
    }

    public boolean isAlive(int year) {
      return isBorn(year) && year < yearOfDeath();
    }

    /** In years at a moment, or at death if that came first. */
    public double age(double year) {
      return Math.max(0, Math.min(year * Ages.YEAR, death) - birth) / Ages.YEAR;
    }

    private static int yearOf(int month) {
      return -Math.floorDiv(-month, Ages.YEAR);
    }
  }

  /**
   * An uncle or aunt with their children, eldest first.
   *
   * @param full whether they have both parents in common with ego's parent
   * @param rule the narrowest rule that counts the children
   */
  public record Branch(Life head, boolean full, CousinRule rule, List<Life> cousins) {}

  /** The father's or the mother's kin. */
  public record Side(Life parent, BySex<Life> grandparents, List<Branch> branches) {
    /** The cousins who count at the end of a year. */
    public int cousins(int year, CousinRule rule, Counted counted) {
      return cousins(year, year, rule, counted)[0];
    }

    /** The same for each year from one to another. */
    public int[] cousins(int first, int last, CousinRule rule, Counted counted) {
      int[] counts = new int[last - first + 1];
      for (Branch branch : branches) {
        for (Life cousin : rule.includes(branch.rule()) ? branch.cousins() : List.<Life>of()) {
          int until = counted == Counted.BORN ? last : Math.min(last, cousin.yearOfDeath() - 1);
          for (int year = Math.max(first, cousin.yearOfBirth()); year <= until; year++) {
            counts[year - first]++;
          }
        }
      }
      return counts;
    }
  }

  /** Ego must have four known grandparents. Kin born after the last year are left out. */
  public static FamilyHistory of(Population population, int ego, int lastYear) {
    Pedigree people = population.people();
    int origin = people.birth(ego);
    IntFunction<Life> life =
        person ->
            new Life(
                population.id().applyAsInt(person),
                people.sex(person),
                people.birth(person) - origin,
                people.isAlive(person) ? Pedigree.ALIVE : people.death(person) - origin);
    return new FamilyHistory(
        life.apply(ego), BySex.each(side -> side(new Kindred(people, ego, side), life, lastYear)));
  }

  private static Side side(Kindred kindred, IntFunction<Life> life, int lastYear) {
    int parent = kindred.parent();
    List<Branch> branches = new ArrayList<>();
    kindred.eachUncleOrAunt(
        sibling -> {
          List<Life> cousins = new ArrayList<>();
          kindred.eachCousin(sibling, cousin -> cousins.add(life.apply(cousin)));
          branches.add(
              new Branch(
                  life.apply(sibling),
                  kindred.share(sibling, parent, Sex.MALE)
                      && kindred.share(sibling, parent, Sex.FEMALE),
                  kindred.rule(sibling),
                  cousins.stream()
                      .filter(cousin -> cousin.isBorn(lastYear))
                      .sorted(Comparator.comparingInt(Life::birth))
                      .toList()));
        });
    return new Side(
        life.apply(parent),
        BySex.each(which -> life.apply(kindred.people().parent(parent, which))),
        branches.stream()
            .filter(branch -> branch.head().isBorn(lastYear))
            .sorted(
                Comparator.comparing((Branch branch) -> !branch.full())
                    .thenComparingInt(branch -> branch.head().birth()))
            .toList());
  }
}
