package org.fahan.study.herds;

import org.fahan.chart.Anchor;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;

/** Years along the bottom of a diagram. */
record YearScale(int from, int to, double left, double right) {
  double x(double year) {
    return left + (right - left) * (year - from) / Math.max(1, to - from);
  }

  void draw(Sketch sketch, double y) {
    sketch.line(left, y, right, y, Pen.thin(Ink.MUTED));
    int step = (int) Math.ceil(roundUp(55 * Math.max(1, to - from) / (right - left)));
    for (int year = (from + step - 1) / step * step; year <= to; year += step) {
      sketch.line(x(year), y, x(year), y + 4, Pen.thin(Ink.MUTED));
      boolean first = year - step < from;
      sketch.text(
          first ? "Year " + year : Integer.toString(year),
          first ? Math.max(x(year), left + 18) : x(year),
          y + 5,
          Anchor.TOP,
          Type.SMALL);
    }
  }

  /** The next of 1, 2, 5, 10, 20 … */
  static double roundUp(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return power * (value <= power ? 1 : value <= 2 * power ? 2 : value <= 5 * power ? 5 : 10);
  }
}
