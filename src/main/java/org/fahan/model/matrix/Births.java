package org.fahan.model.matrix;

import java.util.stream.IntStream;

/** A guess at which entries are births, from their places and sizes alone. */
public final class Births {
  private Births() {}

  /**
   * The first row without its first entry, as popbio has it, and whatever exceeds 1 above the
   * diagonal. A stage that has such an entry in a later row, and neither stays nor moves on, dies
   * in breeding: all its entries are births.
   */
  public static Matrix proposed(Matrix matrix) {
    int n = matrix.size();
    boolean[] dies = new boolean[n];
    for (int stage = 0; stage < n; stage++) {
      int column = stage;
      dies[column] =
          IntStream.range(column, n).allMatch(row -> matrix.at(row, column) == 0)
              && IntStream.range(1, column).anyMatch(row -> matrix.at(row, column) > 1);
    }
    return Matrix.of(
        n,
        (row, column) ->
            (row < column && (row == 0 || dies[column] || matrix.at(row, column) > 1))
                    || (row == 0 && matrix.at(row, column) > 1)
                ? 1
                : 0);
  }
}
