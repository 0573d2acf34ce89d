package org.fahan.study.herds;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahan.chart.Anchor;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.chart.paint.Java2dSurface;

/** What a diagram draws: its filled shapes, and its texts as the real typeface measures them. */
final class Drawing implements Sketch {
  final List<Shape> shapes = new ArrayList<>();
  final List<Label> labels = new ArrayList<>();
  private final double width;
  private final double height;

  record Shape(int corners, Rectangle2D box, Ink ink) {
    boolean isCow() {
      return corners == 21;
    }

    boolean isPerson() {
      return corners == 6 || corners == 10;
    }
  }

  record Label(String text, Rectangle2D box) {}

  Drawing(Chart chart, double width, double height) {
    this.width = width;
    this.height = height;
    ((Diagram) chart).drawing().accept(this);
  }

  /** In the least room that it takes, as when type is large. */
  static Drawing tight(Chart chart) {
    return new Drawing(chart, ((Diagram) chart).leastWidth(), ((Diagram) chart).leastHeight());
  }

  String text() {
    return labels.stream().map(Label::text).collect(Collectors.joining(" | ")).replace('\n', ' ');
  }

  /** The labels that leave the drawing or lie on another. */
  List<String> clashes() {
    Rectangle2D room = new Rectangle2D.Double(-1, -1, width + 2, height + 2);
    return labels.stream()
        .filter(
            one ->
                !room.contains(one.box())
                    || labels.stream()
                        .anyMatch(other -> other != one && other.box().intersects(one.box())))
        .map(Label::text)
        .toList();
  }

  @Override
  public double width() {
    return width;
  }

  @Override
  public double height() {
    return height;
  }

  @Override
  public void fillPolygon(double[] xs, double[] ys, Pen pen) {
    Rectangle2D box = new Rectangle2D.Double(xs[0], ys[0], 0, 0);
    IntStream.range(0, xs.length).forEach(i -> box.add(xs[i], ys[i]));
    shapes.add(new Shape(xs.length, box, pen.ink()));
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, Type type) {
    double wide = textWidth(text, type);
    double high = text.lines().count() * type.lineHeight();
    double leading = type.lineHeight() - type.size();
    if (!text.isEmpty()) {
      labels.add(
          new Label(
              text,
              new Rectangle2D.Double(
                  x - anchor.across() * wide,
                  y - anchor.down() * high + leading / 2,
                  wide,
                  high - leading)));
    }
  }

  @Override
  public double textWidth(String text, Type type) {
    return text.lines()
        .mapToDouble(line -> Java2dSurface.TYPEFACE.width(line, type.size(), type.bold()))
        .max()
        .orElse(0);
  }

  @Override
  public String wrap(String text, double most, Type type) {
    return Arrays.stream(text.split(" "))
        .reduce(
            (sofar, word) ->
                sofar + (textWidth(sofar + " " + word, type) > most ? "\n" : " ") + word)
        .orElse("");
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, Pen pen) {}

  @Override
  public void polyline(double[] xs, double[] ys, Pen pen) {}

  @Override
  public void box(double x, double y, double wide, double high, double corner, Pen pen) {}

  @Override
  public void fillBox(double x, double y, double wide, double high, double corner, Pen pen) {}

  @Override
  public void marker(double x, double y, double size, Marker marker, Pen pen) {}

  @Override
  public void arrow(
      double x1, double y1, double bendX, double bendY, double x2, double y2, Pen pen) {}

  @Override
  public void arrow(double[] xs, double[] ys, Pen pen) {}

  @Override
  public void hover(double x, double y, double wide, double high, String tip) {}

  @Override
  public void clickable(double x, double y, double wide, double high, String tip, int key) {}
}
