package org.fahan.model.matrix;

import org.fahan.model.Cancellation;

/** All that follows from one matrix, or from the mean of several. */
public record Analysis(
    LongRun longRun, Spectrum spectrum, Lifetimes lifetimes, Transients transients) {
  /** {@code births} holds the share of each entry that is births. */
  public static Analysis of(Matrix matrix, Matrix births, Cancellation cancellation) {
    LongRun longRun = new LongRun(matrix, cancellation);
    return new Analysis(
        longRun,
        Spectrum.of(longRun, cancellation),
        new Lifetimes(longRun, births, cancellation),
        new Transients(longRun, cancellation));
  }
}
