package org.fahan.model.agesets;

import org.fahan.model.lineage.Line;
import org.fahan.text.Internal;

/** The elders of one period, with a vote each. The share of no elders is NaN. */
@Internal
public record Council(History history, int period) {
  /** Equal thirds must reach a blocking share of one third. */
  private static final double ROUNDING = 1e-12;

  public static Council inYear(History history, int year) {
    return new Council(history, Chronicle.periodOf(year));
  }

  public double share(Line line) {
    return history.elderShare(line, period);
  }

  /** Whether one line's elders alone reach the share needed to block a decision. */
  public boolean canBlock(Line line, double needed) {
    return share(line) >= needed - ROUNDING;
  }
}
