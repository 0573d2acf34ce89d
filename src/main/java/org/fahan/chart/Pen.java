package org.fahan.chart;

/** The ink, dash, width and opacity of a line or fill. */
public record Pen(Ink ink, Dash dash, double width, double opacity) {
  /** Series differ in dash or marker too, so that nothing depends on colour alone. */
  public enum Dash {
    SOLID,
    DASHED,
    DOTTED,
    DASH_DOT
  }

  /** A solid line as thick as a chart's main curves. */
  public static Pen of(Ink ink) {
    return new Pen(ink, Dash.SOLID, 2.6, 1);
  }

  public static Pen thin(Ink ink) {
    return of(ink).wide(1.2);
  }

  public Pen dashed(Dash other) {
    return new Pen(ink, other, width, opacity);
  }

  public Pen wide(double other) {
    return new Pen(ink, dash, other, opacity);
  }

  public Pen faded(double other) {
    return new Pen(ink, dash, width, other);
  }
}
