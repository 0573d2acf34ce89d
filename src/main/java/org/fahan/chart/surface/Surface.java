package org.fahan.chart.surface;

/** Where shapes, text and maps are drawn. The origin is top left, and colours are ARGB. */
public interface Surface {
  Typeface typeface();

  /** Device pixels in one of the present units. */
  double resolution();

  /** Notes the transform and the clip, for the matching {@link #restore}. */
  void save();

  void restore();

  /** Moves the origin to (x, y), and makes everything {@code zoom} times as large. */
  void place(double x, double y, double zoom);

  /** Moves the origin to (x, y), and turns the x axis to point upward. */
  void turnUpright(double x, double y);

  void clip(Box box);

  /** By the non-zero winding rule. */
  void fill(Form form, int colour);

  void stroke(Form form, LineStyle style, int colour);

  void image(Pixels pixels, Box place);

  /** {@code across} is the share of the line that lies left of {@code x}: 0, 0.5 or 1. */
  void text(TextLine line, double x, double baseline, double across, int colour);
}
