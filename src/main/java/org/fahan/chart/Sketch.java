package org.fahan.chart;

/** What a {@link Diagram} draws on. The origin is top left; ordinary text is 13 units high. */
public interface Sketch {
  double width();

  double height();

  void line(double x1, double y1, double x2, double y2, Pen pen);

  void polyline(double[] xs, double[] ys, Pen pen);

  /** Fills a closed outline with the pen's ink and opacity. */
  void fillPolygon(double[] xs, double[] ys, Pen pen);

  void box(double x, double y, double width, double height, double corner, Pen pen);

  void fillBox(double x, double y, double width, double height, double corner, Pen pen);

  /** A marker of this diameter; a circle is {@link Marker#DOT} or {@link Marker#RING}. */
  void marker(double x, double y, double size, Marker marker, Pen pen);

  /** An arrow along the quadratic curve from 1 to 2 that bends toward the control point. */
  void arrow(double x1, double y1, double controlX, double controlY, double x2, double y2, Pen pen);

  /** An arrow along a cubic curve, as a loop needs: start, two control points and end. */
  void arrow(double[] xs, double[] ys, Pen pen);

  /** Text whose anchor is at (x, y); a line break in it is kept. */
  void text(String text, double x, double y, Anchor anchor, Type type);

  double textWidth(String text, Type type);

  /** The text with line breaks added so that it fits the width. */
  String wrap(String text, double width, Type type);

  /** Shows {@code tip} when the pointer is in this box. Later boxes lie on top. */
  void hover(double x, double y, double width, double height, String tip);

  /** The same, and a click there is a {@link Pick} with this key. */
  void clickable(double x, double y, double width, double height, String tip, int key);
}
