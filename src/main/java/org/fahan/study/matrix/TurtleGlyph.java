package org.fahan.study.matrix;

import java.util.function.IntUnaryOperator;
import org.fahan.chart.Ink;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.surface.Box;
import org.fahan.model.matrix.Vectors;

/** A sea turtle from above, for the Start card. */
final class TurtleGlyph {
  /** The right half of the outline, from the neck to the tail, in parts of the box. */
  private static final double[] ACROSS = {
    0.05, 0.17, 0.34, 0.52, 0.36, 0.24, 0.26, 0.2, 0.3, 0.13, 0.08, 0
  };

  private static final double[] DOWN = {
    -0.3, -0.25, -0.3, -0.02, -0.13, -0.11, 0.08, 0.25, 0.45, 0.36, 0.38, 0.47
  };

  private TurtleGlyph() {}

  static void draw(Sketch sketch, Box box) {
    int half = ACROSS.length;
    IntUnaryOperator point = i -> i < half ? i : 2 * half - 1 - i;
    Pen pen = Pen.of(Ink.GREEN);
    sketch.fillPolygon(
        Vectors.of(
            2 * half,
            i -> box.centreX() + (i < half ? 1 : -1) * box.width() * ACROSS[point.applyAsInt(i)]),
        Vectors.of(2 * half, i -> box.centreY() + box.height() * DOWN[point.applyAsInt(i)]),
        pen);
    sketch.marker(
        box.centreX(), box.centreY() - 0.37 * box.height(), 0.2 * box.width(), Marker.DOT, pen);
    sketch.box(
        box.centreX() - 0.18 * box.width(),
        box.centreY() - 0.19 * box.height(),
        0.36 * box.width(),
        0.48 * box.height(),
        0.36 * box.width(),
        Pen.thin(Ink.PAPER));
  }
}
