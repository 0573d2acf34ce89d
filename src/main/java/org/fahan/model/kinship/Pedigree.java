package org.fahan.model.kinship;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.fahan.text.Internal;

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

  private static final int BIRTH = 0;
  private static final int DEATH = 1;
  private static final int FATHER = 2;
  private static final int MOTHER = 3;
  private static final int OLDER_BY_FATHER = 4;
  private static final int OLDER_BY_MOTHER = 5;
  private static final int LAST_CHILD = 6;
  private static final int MULTIPLIER = 7;

  private final BitSet women = new BitSet();
  private final Rows rows = new Rows(MULTIPLIER + 1);
  private int size;

  /** Adds a living person, whose parents are already here or unknown, and gives their number. */
  public int add(Sex sex, int month, int mum, int dad, double fertility) {
    int person = ++size;
    rows.reach(person);
    if (sex == Sex.FEMALE) {
      women.set(person);
    }
    rows.set(person, BIRTH, month);
    rows.set(person, DEATH, ALIVE);
    rows.set(person, MOTHER, mum);
    rows.set(person, FATHER, dad);
    rows.set(person, MULTIPLIER, (int) Math.round(fertility * MILLION));

    rows.set(person, OLDER_BY_MOTHER, link(mum, person));
    rows.set(person, OLDER_BY_FATHER, link(dad, person));
    return person;
  }

  private int link(int parent, int child) {
    int older = rows.get(parent, LAST_CHILD);
    if (parent != NOBODY) {
      rows.set(parent, LAST_CHILD, child);
    }
    return older;
  }

  public void die(int person, int month) {
    rows.set(person, DEATH, month);
  }

  public int size() {
    return size;
  }

  public IntStream everyone() {
    return IntStream.rangeClosed(1, size);
  }

  /** The living, in order. */
  @Internal
  public int[] living() {
    int[] living = new int[size];
    int count = 0;
    for (int person = 1; person <= size; person++) {
      if (isAlive(person)) {
        living[count++] = person;
      }
    }
    return Arrays.copyOf(living, count);
  }

  public Sex sex(int person) {
    return women.get(person) ? Sex.FEMALE : Sex.MALE;
  }

  public int birth(int person) {
    return rows.get(person, BIRTH);
  }

  public int death(int person) {
    return rows.get(person, DEATH);
  }

  public boolean isAlive(int person) {
    return rows.get(person, DEATH) == ALIVE;
  }

  /** The father for {@code MALE}, and the mother for {@code FEMALE}. */
  public int parent(int person, Sex which) {
    return rows.get(person, which == Sex.MALE ? FATHER : MOTHER);
  }

  public boolean isFounder(int person) {
    return rows.get(person, MOTHER) == NOBODY && rows.get(person, FATHER) == NOBODY;
  }

  public int lastChild(int person) {
    return rows.get(person, LAST_CHILD);
  }

  /** The next older child of the same father, or of the same mother. */
  public int olderSibling(int person, Sex through) {
    return rows.get(person, through == Sex.MALE ? OLDER_BY_FATHER : OLDER_BY_MOTHER);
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
    return rows.get(person, MULTIPLIER) / MILLION;
  }
}
