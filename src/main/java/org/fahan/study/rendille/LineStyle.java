package org.fahan.study.rendille;

import org.fahan.chart.Axis;
import org.fahan.chart.Ink;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Trend;

/** Each line keeps its name, colour, dash and marker in every chart, and counts their axis. */
public final class LineStyle {
  private LineStyle() {}

  public static String name(Line line) {
    return line == Line.X ? "X (Teeria)" : line.name();
  }

  public static Ink ink(Line line) {
    return switch (line) {
      case X -> Ink.ORANGE;
      case Y -> Ink.BLUE;
      case Z -> Ink.GREEN;
    };
  }

  public static Pen pen(Line line) {
    return Pen.of(ink(line))
        .dashed(
            switch (line) {
              case X -> Pen.Dash.SOLID;
              case Y -> Pen.Dash.DASHED;
              case Z -> Pen.Dash.DASH_DOT;
            });
  }

  /** The same line in the society without Sepaade. */
  public static Pen comparison(Line line) {
    return pen(line).wide(1.3).faded(0.55);
  }

  /**
   * Logarithmic, so that steady growth is straight, unless there is no growth to straighten or
   * nobody is left.
   */
  public static Axis headcount(String label, Characteristic with, Characteristic without) {
    boolean log = with.rStar() > 0 && without.trend() != Trend.STEADY;
    return Axis.of(label).from(0).scale(log ? Axis.Scale.LOG_OR_LINEAR : Axis.Scale.LINEAR_OR_LOG);
  }

  public static Marker marker(Line line) {
    return switch (line) {
      case X -> Marker.DOT;
      case Y -> Marker.SQUARE;
      case Z -> Marker.TRIANGLE;
    };
  }
}
