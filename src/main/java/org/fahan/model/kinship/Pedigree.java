package org.fahan.model.kinship;

import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Everyone who ever lived, numbered from 1 with parents before their children. As in SOCSIM, a
 * parent's children are a chain from the last born through each one's next older sibling.
 */
public final class Pedigree {
  /** An unknown parent, or the end of a chain. Its own parents are {@code NOBODY} too. */
  public static final int NOBODY = 0;

  /** The month of death of the living. */
  public static final int ALIVE = Integer.MAX_VALUE;

  /** Multipliers are kept to the six decimals of SOCSIM's files. */
  private static final double MILLION = 1e6;

  private final BitSet women = new BitSet();
  private final Column birth = new Column();
  private final Column death = new Column();
  private final Column mother = new Column();
  private final Column father = new Column();
  private final Column olderByMother = new Column();
  private final Column olderByFather = new Column();
  private final Column lastChild = new Column();
  private final Column multiplier = new Column();
  private int size;

  /** Adds a living person, whose parents are already here or unknown, and gives their number. */
  public int add(Sex sex, int month, int mum, int dad, double fertility) {
    int person = ++size;
    women.set(person, sex == Sex.FEMALE);
    birth.set(person, month);
    death.set(person, ALIVE);
    mother.set(person, mum);
    father.set(person, dad);
    multiplier.set(person, (int) Math.round(fertility * MILLION));
    lastChild.set(person, NOBODY);
    olderByMother.set(person, link(mum, person));
    olderByFather.set(person, link(dad, person));
    return person;
  }

  private int link(int parent, int child) {
    int older = lastChild.get(parent);
    if (parent != NOBODY) {
      lastChild.set(parent, child);
    }
    return older;
  }

  public void die(int person, int month) {
    death.set(person, month);
  }

  public int size() {
    return size;
  }

  public IntStream everyone() {
    return IntStream.rangeClosed(1, size);
  }

  public Sex sex(int person) {
    return women.get(person) ? Sex.FEMALE : Sex.MALE;
  }

  public int birth(int person) {
    return birth.get(person);
  }

  public int death(int person) {
    return death.get(person);
  }

  public boolean isAlive(int person) {
    return death.get(person) == ALIVE;
  }

  /** The father for {@code MALE}, and the mother for {@code FEMALE}. */
  public int parent(int person, Sex which) {
    return (which == Sex.MALE ? father : mother).get(person);
  }

  public boolean isFounder(int person) {
    return mother.get(person) == NOBODY && father.get(person) == NOBODY;
  }

  public int lastChild(int person) {
    return lastChild.get(person);
  }

  /** The next older child of the same father, or of the same mother. */
  public int olderSibling(int person, Sex through) {
    return (through == Sex.MALE ? olderByFather : olderByMother).get(person);
  }

  /** Visits a person's children, youngest first. */
  public void eachChild(int parent, IntConsumer visit) {
    Sex sex = sex(parent);
    for (int child = lastChild(parent); child != NOBODY; child = olderSibling(child, sex)) {
      visit.accept(child);
    }
  }

  /** A woman's lifelong multiplier on her hazard of giving birth; 0 for men. */
  public double multiplier(int person) {
    return multiplier.get(person) / MILLION;
  }
}
