package org.fahan.chart.surface;

/** A shape to fill or stroke. */
public sealed interface Form permits Box, Outline, Form.Rounded, Form.Oval, Form.Segment {
  /** A box that holds all of it. */
  Box bounds();

  /** A box whose corners have a radius. */
  record Rounded(Box bounds, double radius) implements Form {}

  /** The ellipse that fills a box. */
  record Oval(Box bounds) implements Form {}

  /** A straight line. */
  record Segment(double x1, double y1, double x2, double y2) implements Form {
    @Override
    public Box bounds() {
      return Box.between(x1, y1, x2, y2);
    }
  }
}
