package org.fahan.model.kinship.census;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.fahan.model.kinship.Ages;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Pedigree;
import org.fahan.model.kinship.Population;
import org.fahan.model.kinship.Sex;

/** One ego's grandparents, parents, uncles, aunts and cousins, copied out of the pedigree. */
public record Family(Member ego, BySex<Side> sides) {
  /** A person, with their age in years at the end of the run or at their death. */
  public record Member(int id, Sex sex, boolean alive, int age) {}

  /**
   * An uncle or aunt with their children.
   *
   * @param shares whether they have the same father, and the same mother, as ego's parent
   * @param rule the narrowest rule that counts the children
   */
  public record Branch(Member head, BySex<Boolean> shares, CousinRule rule, List<Member> cousins) {}

  /** The father's or the mother's kin. */
  public record Side(Member parent, BySex<Member> grandparents, List<Branch> branches) {
    public int cousins(CousinRule rule, Counted counted) {
      return (int)
          branches.stream()
              .filter(branch -> rule.includes(branch.rule()))
              .flatMap(branch -> branch.cousins().stream())
              .filter(cousin -> counted.includes(cousin.alive()))
              .count();
    }
  }

  static Family of(Population population, int ego) {
    return new Family(
        member(population, ego),
        BySex.each(side -> side(population, new Kindred(population.people(), ego, side))));
  }

  private static Side side(Population population, Kindred kindred) {
    int parent = kindred.parent();
    Deque<Branch> branches = new ArrayDeque<>();
    kindred.eachUncleOrAunt(
        sibling -> {
          Deque<Member> cousins = new ArrayDeque<>();
          kindred.eachCousin(sibling, cousin -> cousins.addFirst(member(population, cousin)));
          branches.addFirst(
              new Branch(
                  member(population, sibling),
                  BySex.each(which -> kindred.share(sibling, parent, which)),
                  kindred.rule(sibling),
                  List.copyOf(cousins)));
        });
    return new Side(
        member(population, parent),
        BySex.each(which -> member(population, population.people().parent(parent, which))),
        List.copyOf(branches));
  }

  private static Member member(Population population, int person) {
    Pedigree people = population.people();
    int months = Math.min(people.death(person), population.end() - 1) - people.birth(person);
    return new Member(
        population.id().applyAsInt(person),
        people.sex(person),
        people.isAlive(person),
        months / Ages.YEAR);
  }
}
