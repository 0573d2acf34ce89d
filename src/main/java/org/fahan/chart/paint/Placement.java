package org.fahan.chart.paint;

import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Point;

/** Where a part of a chart lies in the whole: its origin, and how much it is enlarged. */
record Placement(double x, double y, double zoom) {
  static final Placement NONE = new Placement(0, 0, 1);

  /** A part of this part. */
  Placement then(double innerX, double innerY, double innerZoom) {
    return new Placement(x + zoom * innerX, y + zoom * innerY, zoom * innerZoom);
  }

  Point inner(double outerX, double outerY) {
    return new Point((outerX - x) / zoom, (outerY - y) / zoom);
  }

  Point outer(double innerX, double innerY) {
    return new Point(x + zoom * innerX, y + zoom * innerY);
  }

  Box outer(Box inner) {
    return new Box(
        x + zoom * inner.x(), y + zoom * inner.y(), zoom * inner.width(), zoom * inner.height());
  }
}
