package org.fahan.chart.paint;

import java.awt.Color;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;

/** The theme, how much larger than usual everything is, and how much thicker the lines are. */
public record Look(boolean dark, double scale, double weight) {
  public static final Look PRINT = new Look(false, 1, 1);

  public Color colour(Ink ink) {
    return new Color(ink.rgb(dark));
  }

  int argb(Pen pen) {
    int alpha = (int) Math.round(255 * Math.max(0, Math.min(1, pen.opacity())));
    return alpha << 24 | pen.ink().rgb(dark);
  }
}
