package org.fahan.study.audit.kinship;

import org.fahan.model.kinship.experiment.Effect;
import org.fahan.model.statistics.Interval;
import org.fahan.study.Paper.Verdict;
import org.fahan.study.audit.Published;

/** The report's legend, applied to each kind of claim that the paper makes. */
final class Verdicts {
  private Verdicts() {}

  /** A printed figure that has a standard error. */
  static Verdict onFigure(Published printed, Effect ours) {
    return printed.judge(ours.value(), ours.minus(PrintedFigures.withError(printed)).margin());
  }

  /** A rise agrees only if ours is one too, and of the same size. */
  static Verdict onRise(Effect published, Effect ours) {
    if (!ours.isPositive()) {
      return Verdict.NOT_REPRODUCED;
    }
    return ours.minus(published).isZero() ? Verdict.AGREES : Verdict.SAME_DIRECTION;
  }

  /** A zero that is stated in words has no rounding. */
  static Verdict onZero(Published stated, Interval ours) {
    if (ours.holds(0)) {
      return Verdict.AGREES;
    }
    return Math.abs(ours.value()) <= stated.tolerance() ? Verdict.CLOSE : Verdict.NOT_REPRODUCED;
  }

  static Verdict onStatement(boolean holds) {
    return holds ? Verdict.AGREES : Verdict.NOT_REPRODUCED;
  }
}
