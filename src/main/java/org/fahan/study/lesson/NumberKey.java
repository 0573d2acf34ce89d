package org.fahan.study.lesson;

import org.fahan.text.Internal;

/** The right number, exactly and as it is shown, and how far from either an answer may be. */
@Internal
public record NumberKey(double exact, double shown, double within) {
  private static final double ROUNDING = 1e-12;

  public boolean accepts(double number) {
    double room = within + ROUNDING * Math.abs(number);
    return Math.abs(number - exact) <= room || Math.abs(number - shown) <= room;
  }
}
