package org.fahan.model.kinship;

import java.util.BitSet;

/** Every marriage, numbered from 1. Each person's are a chain from the latest backward. */
public final class Unions {
  public static final int NONE = 0;

  /** The last month of a union that has not ended. */
  public static final int OPEN = Integer.MAX_VALUE;

  /** The husband's field, and then the wife's. */
  private static final int SPOUSE = 0;

  private static final int PREVIOUS = 2;
  private static final int START = 4;
  private static final int END = 5;

  private final Rows rows = new Rows(END + 1);
  private final Rows latest = new Rows(1);
  private final BitSet divorced = new BitSet();
  private int size;
  private int lastMarried;

  public int add(int wife, int husband, int month) {
    rows.reach(++size);
    rows.set(size, START, month);
    rows.set(size, END, OPEN);
    join(Sex.FEMALE, wife);
    join(Sex.MALE, husband);
    return size;
  }

  private void join(Sex sex, int person) {
    rows.set(size, SPOUSE + sex.ordinal(), person);
    rows.set(size, PREVIOUS + sex.ordinal(), latest(person));
    latest.reach(person);
    latest.set(person, 0, size);
    lastMarried = Math.max(lastMarried, person);
  }

  public void dissolve(int union, int month, boolean byDivorce) {
    rows.set(union, END, month);
    divorced.set(union, byDivorce);
  }

  public int size() {
    return size;
  }

  /** The husband for {@code MALE}, and the wife for {@code FEMALE}. */
  public int spouse(int union, Sex which) {
    return rows.get(union, SPOUSE + which.ordinal());
  }

  /** The husband's or the wife's union before this one. */
  public int previous(int union, Sex whose) {
    return rows.get(union, PREVIOUS + whose.ordinal());
  }

  public int latest(int person) {
    return person <= lastMarried ? latest.get(person, 0) : NONE;
  }

  public int start(int union) {
    return rows.get(union, START);
  }

  public int end(int union) {
    return rows.get(union, END);
  }

  public boolean isOpen(int union) {
    return rows.get(union, END) == OPEN;
  }

  public boolean endedInDivorce(int union) {
    return divorced.get(union);
  }

  /** How many spouses a person of this sex has now. */
  public int spouses(int person, Sex sex) {
    int open = 0;
    for (int union = latest(person); union != NONE; union = previous(union, sex)) {
      open += isOpen(union) ? 1 : 0;
    }
    return open;
  }
}
