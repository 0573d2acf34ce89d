package org.fahan.model.kinship;

import java.util.Arrays;

/** Whole numbers by row, growing a page at a time so that millions of rows are never copied. */
final class Column {
  private static final int SHIFT = 11;
  private static final int MASK = (1 << SHIFT) - 1;

  private int[][] pages = {new int[MASK + 1]};
  private int used = 1;

  /** A row that is no later than the last one set; 0 if it was never set itself. */
  int get(int row) {
    return pages[row >>> SHIFT][row & MASK];
  }

  void set(int row, int value) {
    while (row >>> SHIFT >= used) {
      if (used == pages.length) {
        pages = Arrays.copyOf(pages, 2 * used);
      }
      pages[used++] = new int[MASK + 1];
    }
    pages[row >>> SHIFT][row & MASK] = value;
  }
}
