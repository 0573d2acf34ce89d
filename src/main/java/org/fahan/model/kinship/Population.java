package org.fahan.model.kinship;

import java.util.function.IntUnaryOperator;

/**
 * A finished run, from month {@code start} to just before month {@code end}. Its tables are no
 * longer changed.
 *
 * @param id a person's number in the file they were read from
 * @param outgrown whether the run stopped early, at a limit of {@link Simulator}
 */
public record Population(
    Pedigree people, Unions unions, IntUnaryOperator id, int start, int end, boolean outgrown) {
  /** The first month of the second half, by when the founders' traces have faded. */
  public int midway() {
    return start + (end - start) / 2;
  }
}
