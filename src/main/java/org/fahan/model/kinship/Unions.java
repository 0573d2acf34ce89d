package org.fahan.model.kinship;

import java.util.BitSet;

/** Every marriage, numbered from 1. Each person's are a chain from the latest backward. */
public final class Unions {
  public static final int NONE = 0;

  /** The last month of a union that has not ended. */
  public static final int OPEN = Integer.MAX_VALUE;

  private final BySex<Column> spouse = BySex.each(sex -> new Column());
  private final BySex<Column> previous = BySex.each(sex -> new Column());
  private final Column start = new Column();
  private final Column end = new Column();
  private final Column latest = new Column();
  private final BitSet divorced = new BitSet();
  private int size;
  private int lastMarried;

  public int add(int wife, int husband, int month) {
    size++;
    start.set(size, month);
    end.set(size, OPEN);
    join(Sex.FEMALE, wife);
    join(Sex.MALE, husband);
    return size;
  }

  private void join(Sex sex, int person) {
    spouse.of(sex).set(size, person);
    previous.of(sex).set(size, latest(person));
    latest.set(person, size);
    lastMarried = Math.max(lastMarried, person);
  }

  public void dissolve(int union, int month, boolean byDivorce) {
    end.set(union, month);
    divorced.set(union, byDivorce);
  }

  public int size() {
    return size;
  }

  /** The husband for {@code MALE}, and the wife for {@code FEMALE}. */
  public int spouse(int union, Sex which) {
    return spouse.of(which).get(union);
  }

  /** The husband's or the wife's union before this one. */
  public int previous(int union, Sex whose) {
    return previous.of(whose).get(union);
  }

  public int latest(int person) {
    return person <= lastMarried ? latest.get(person) : NONE;
  }

  public int start(int union) {
    return start.get(union);
  }

  public int end(int union) {
    return end.get(union);
  }

  public boolean isOpen(int union) {
    return end.get(union) == OPEN;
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
