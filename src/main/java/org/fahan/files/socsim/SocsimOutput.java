package org.fahan.files.socsim;

import java.io.IOException;
import org.fahan.model.kinship.Pedigree;
import org.fahan.model.kinship.Population;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.Unions;

/** Writes a simulated population's two tables, in SOCSIM's column widths. */
public final class SocsimOutput {
  private static final int[] OPOP_WIDTHS = {12, 3, 5, 5, 8, 13, 13, 13, 13, 13, 8, 3, 8};
  private static final int[] OMAR_WIDTHS = {7, 13, 13, 8, 8, 4, 8, 8};
  private static final int GROUP = 1;
  private static final int DEATH = 3;
  private static final int NO_EVENT = 65;
  private static final int OPEN = 16;
  private static final int SINGLE = 1;
  private static final int DIVORCED = 2;
  private static final int WIDOWED = 3;
  private static final int MARRIED = 4;

  private SocsimOutput() {}

  public static void opop(Population population, Appendable out) throws IOException {
    PaddedLines lines = new PaddedLines(out);
    Pedigree people = population.people();
    for (int person = 1; person <= people.size(); person++) {
      boolean alive = people.isAlive(person);
      lines.columns(
          OPOP_WIDTHS,
          person,
          people.sex(person).ordinal(),
          GROUP,
          alive ? NO_EVENT : DEATH,
          people.birth(person),
          people.parent(person, Sex.FEMALE),
          people.parent(person, Sex.MALE),
          people.olderSibling(person, Sex.FEMALE),
          people.olderSibling(person, Sex.MALE),
          people.lastChild(person),
          population.unions().latest(person),
          status(population, person),
          alive ? 0 : people.death(person));
      lines.end(people.multiplier(person));
    }
    lines.flush();
  }

  /** The founders as they began: alive, single and childless. */
  public static void founders(Population population, Appendable out) throws IOException {
    PaddedLines lines = new PaddedLines(out);
    Pedigree people = population.people();
    for (int person = 1; person <= people.size() && people.isFounder(person); person++) {
      lines.columns(
          OPOP_WIDTHS,
          person,
          people.sex(person).ordinal(),
          GROUP,
          NO_EVENT,
          people.birth(person),
          0,
          0,
          0,
          0,
          0,
          0,
          SINGLE,
          0);
      lines.end(people.multiplier(person));
    }
    lines.flush();
  }

  public static void omar(Population population, Appendable out) throws IOException {
    PaddedLines lines = new PaddedLines(out);
    Unions unions = population.unions();
    for (int union = 1; union <= unions.size(); union++) {
      boolean open = unions.isOpen(union);
      int reason = unions.endedInDivorce(union) ? OmarFile.DIVORCE : DEATH;
      lines.columns(
          OMAR_WIDTHS,
          union,
          unions.spouse(union, Sex.FEMALE),
          unions.spouse(union, Sex.MALE),
          unions.start(union),
          open ? 0 : unions.end(union),
          open ? OPEN : reason,
          unions.previous(union, Sex.FEMALE),
          unions.previous(union, Sex.MALE));
      lines.end();
    }
    lines.flush();
  }

  /** Now or at death, by the union that lasted longest. A man with a living wife is no widower. */
  private static int status(Population population, int person) {
    Unions unions = population.unions();
    Sex sex = population.people().sex(person);
    int last = unions.latest(person);
    for (int union = last; union != Unions.NONE; union = unions.previous(union, sex)) {
      last = unions.end(union) > unions.end(last) ? union : last;
    }
    if (last == Unions.NONE) {
      return SINGLE;
    }
    if (unions.endedInDivorce(last)) {
      return DIVORCED;
    }
    return unions.end(last) == population.people().death(person) ? MARRIED : WIDOWED;
  }
}
