package org.fahan.chart;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.fahan.text.Format;

/**
 * One thing drawn in an {@link XyChart}. A value that is not finite, or not positive on a log
 * scale, leaves a gap. Arrays are kept, not copied. A layer with an empty name is decoration: it
 * has no label, hover text, data or ghost.
 */
@SuppressWarnings("ArrayRecordComponent") // Long series must not be boxed or copied.
public sealed interface Layer {
  String name();

  /** Where a series is named. */
  enum Naming {
    AT_END,
    IN_LEGEND,
    UNLABELLED
  }

  /** A curve, labelled where it ends unless told otherwise. */
  record Line(String name, double[] xs, double[] ys, Pen pen, Naming naming) implements Layer {
    public Line(String name, double[] xs, double[] ys, Pen pen) {
      this(name, xs, ys, pen, Naming.AT_END);
    }

    public Line inLegend() {
      return new Line(name, xs, ys, pen, Naming.IN_LEGEND);
    }

    public Line unlabelled() {
      return new Line(name, xs, ys, pen, Naming.UNLABELLED);
    }
  }

  /** A shaded range, named in the legend. */
  record Band(String name, double[] xs, double[] lows, double[] highs, Ink ink) implements Layer {}

  /** Markers of a diameter. Of a large scatter, those that would overlap are drawn once. */
  record Points(
      String name, double[] xs, double[] ys, Pen pen, Marker marker, double size, Naming naming)
      implements Layer {
    public Points(String name, double[] xs, double[] ys, Ink ink, Marker marker) {
      this(name, xs, ys, Pen.of(ink), marker, 10, Naming.IN_LEGEND);
    }

    public static Points at(String name, double x, double y, Ink ink, Marker marker) {
      return new Points(name, new double[] {x}, new double[] {y}, ink, marker);
    }

    public Points sized(double other) {
      return new Points(name, xs, ys, pen, marker, other, naming);
    }

    public Points faded(double opacity) {
      return new Points(name, xs, ys, pen.faded(opacity), marker, size, naming);
    }

    public Points unlabelled() {
      return new Points(name, xs, ys, pen, marker, size, Naming.UNLABELLED);
    }
  }

  /**
   * Bars, each from zero to its value, and covering {@code starts} to {@code ends} on the other
   * axis. Hollow bars are outlined and pale, to differ from solid ones without colour.
   */
  record Bars(
      String name,
      double[] starts,
      double[] ends,
      double[] values,
      Ink ink,
      boolean horizontal,
      boolean hollow,
      Naming naming)
      implements Layer {
    /** Upright bars from zero, centred on their positions. */
    public static Bars of(String name, double[] positions, double width, double[] values, Ink ink) {
      return bins(
          name,
          Arrays.stream(positions).map(at -> at - width / 2).toArray(),
          Arrays.stream(positions).map(at -> at + width / 2).toArray(),
          values,
          ink);
    }

    public static Bars bins(String name, double[] starts, double[] ends, double[] values, Ink ink) {
      return new Bars(name, starts, ends, values, ink, false, false, Naming.IN_LEGEND);
    }

    /** Positions are then on the vertical axis. */
    public Bars sideways() {
      return new Bars(name, starts, ends, values, ink, true, hollow, naming);
    }

    public Bars outlined() {
      return new Bars(name, starts, ends, values, ink, horizontal, true, naming);
    }

    public Bars unlabelled() {
      return new Bars(name, starts, ends, values, ink, horizontal, hollow, Naming.UNLABELLED);
    }

    public double middle(int bar) {
      return (starts[bar] + ends[bar]) / 2;
    }
  }

  /** Error bars at positions on the x axis or, if horizontal, on the y axis. */
  record Intervals(
      String name, double[] positions, double[] lows, double[] highs, Ink ink, boolean horizontal)
      implements Layer {}

  /**
   * A map of {@code values[row][column]} at evenly spaced, rising {@code ys} and {@code xs}. With a
   * centre, the colours diverge from that value and its contour is drawn, with its name if any.
   */
  record Heat(
      String name,
      double[] xs,
      double[] ys,
      double[][] values,
      Format format,
      OptionalDouble centre,
      String contour)
      implements Layer {
    public Heat(
        String name,
        double[] xs,
        double[] ys,
        double[][] values,
        Format format,
        OptionalDouble centre) {
      this(name, xs, ys, values, format, centre, "");
    }

    /** With a named line where the values cross this one, such as "no growth" at r* = 1. */
    public Heat withContour(String label, double value) {
      return new Heat(name, xs, ys, values, format, OptionalDouble.of(value), label);
    }
  }

  /** A line across the chart at an x (vertical) or a y. It does not widen the axis. */
  record Rule(String name, boolean vertical, double at, Pen pen) implements Layer {
    public static Rule atX(String name, double x) {
      return new Rule(name, true, x, Pen.thin(Ink.MUTED).dashed(Pen.Dash.DASHED));
    }

    public static Rule atY(String name, double y) {
      return new Rule(name, false, y, Pen.thin(Ink.MUTED).dashed(Pen.Dash.DASHED));
    }
  }

  /** A shaded stretch of the x axis, named at its top. */
  record Span(String name, double from, double to, Ink ink) implements Layer {}

  /** Text beside a point; it moves aside if another label is there. */
  record Callout(String name, double x, double y, Anchor anchor, Ink ink) implements Layer {}
}
