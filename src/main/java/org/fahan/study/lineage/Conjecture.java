package org.fahan.study.lineage;

import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.LineRatios;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Rate;
import org.fahan.model.lineage.Sensitivities;
import org.fahan.study.rendille.LineStyle;

/** The paper guesses that each of these rises with p_X. */
enum Conjecture {
  GROWTH("r*", Pen.of(Ink.PURPLE)),
  X_TO_Y("X/Y", LineStyle.pen(Line.Y)),
  X_TO_Z("X/Z", LineStyle.pen(Line.Z));

  /** A slope this small is rounding error. */
  private static final double FLAT = 1e-10;

  private final String symbol;

  @SuppressWarnings("ImmutableEnumChecker") // A Pen is a record of enums and numbers.
  private final Pen pen;

  Conjecture(String symbol, Pen pen) {
    this.symbol = symbol;
    this.pen = pen;
  }

  String symbol() {
    return symbol;
  }

  Pen pen() {
    return pen;
  }

  Outcome<Double> value(Characteristic f) {
    return switch (this) {
      case GROWTH -> Outcome.of(f.rStar());
      case X_TO_Y -> LineRatios.of(f).map(LineRatios::xToY);
      case X_TO_Z -> LineRatios.of(f).map(LineRatios::xToZ);
    };
  }

  Outcome<Double> slope(Characteristic f) {
    return switch (this) {
      case GROWTH -> Sensitivities.of(f).map(each -> each.to(Rate.P_X));
      case X_TO_Y -> LineRatios.of(f).map(LineRatios::xToYSlope);
      case X_TO_Z -> LineRatios.of(f).map(LineRatios::xToZSlope);
    };
  }

  static boolean holdsAt(double slope) {
    return slope > FLAT;
  }

  static String direction(double slope) {
    return holdsAt(slope) ? "rises" : holdsAt(-slope) ? "falls" : "is flat";
  }
}
