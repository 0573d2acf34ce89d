package org.fahan.study.rendille;

import java.util.ArrayList;
import java.util.List;
import org.fahan.chart.Anchor;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;

/**
 * A sketch that remembers the women and the words drawn on it. Letters are 0.55 of their size wide.
 */
final class Drawn implements Sketch {
  /** A woman's figure, by the place of her head. */
  record Figure(double x, double y, Ink ink) {}

  record Box(double left, double top, double right, double bottom, Ink ink) {
    boolean holds(Figure figure) {
      return figure.x() > left && figure.x() < right && figure.y() > top && figure.y() < bottom;
    }
  }

  final List<Figure> figures = new ArrayList<>();
  final List<Box> boxes = new ArrayList<>();
  final List<String> words = new ArrayList<>();

  static Drawn of(Chart chart) {
    Drawn drawn = new Drawn();
    ((Diagram) chart).drawing().accept(drawn);
    return drawn;
  }

  /** The figures of one colour inside the outline of another. */
  long count(Ink figure, Ink outline) {
    Box box = boxes.stream().filter(each -> each.ink() == outline).findFirst().orElseThrow();
    return figures.stream().filter(each -> each.ink() == figure && box.holds(each)).count();
  }

  String text() {
    return String.join(" | ", words).replace('\n', ' ');
  }

  @Override
  public double width() {
    return 570;
  }

  @Override
  public double height() {
    return 380;
  }

  /** The key's figure is grey. */
  @Override
  public void marker(double x, double y, double size, Marker marker, Pen pen) {
    if (pen.ink() != Ink.MUTED) {
      figures.add(new Figure(x, y, pen.ink()));
    }
  }

  @Override
  public void box(double x, double y, double width, double height, double corner, Pen pen) {
    boxes.add(new Box(x, y, x + width, y + height, pen.ink()));
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, Type type) {
    words.add(text);
  }

  @Override
  public double textWidth(String text, Type type) {
    return 0.55 * type.size() * text.length();
  }

  @Override
  public String wrap(String text, double width, Type type) {
    return text;
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, Pen pen) {}

  @Override
  public void polyline(double[] xs, double[] ys, Pen pen) {}

  @Override
  public void fillPolygon(double[] xs, double[] ys, Pen pen) {}

  @Override
  public void fillBox(double x, double y, double width, double height, double corner, Pen pen) {}

  @Override
  public void arrow(
      double x1, double y1, double controlX, double controlY, double x2, double y2, Pen pen) {}

  @Override
  public void arrow(double[] xs, double[] ys, Pen pen) {}

  @Override
  public void hover(double x, double y, double width, double height, String tip) {}

  @Override
  public void clickable(double x, double y, double width, double height, String tip, int key) {}
}
