package org.fahan.model.kinship;

import java.util.Arrays;

/**
 * Rows of whole numbers. They grow a page at a time, so that millions are never copied, and a row's
 * fields lie side by side, so that one visit to memory fetches them all.
 */
final class Rows {
  private static final int SHIFT = 10;
  private static final int MASK = (1 << SHIFT) - 1;

  private final int fields;
  private int[][] pages = new int[1][];
  private int used;

  /** It starts with row 0, which stands for nobody. */
  Rows(int fields) {
    this.fields = fields;
    addPage();
  }

  /** Makes room up to this row. New rows hold zeros. */
  void reach(int row) {
    while (row >>> SHIFT >= used) {
      addPage();
    }
  }

  int get(int row, int field) {
    return pages[row >>> SHIFT][(row & MASK) * fields + field];
  }

  void set(int row, int field, int value) {
    pages[row >>> SHIFT][(row & MASK) * fields + field] = value;
  }

  private void addPage() {
    if (used == pages.length) {
      pages = Arrays.copyOf(pages, 2 * used);
    }
    pages[used++] = new int[fields << SHIFT];
  }
}
