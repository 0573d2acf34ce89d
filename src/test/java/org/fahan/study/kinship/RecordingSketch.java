package org.fahan.study.kinship;

import java.util.ArrayList;
import java.util.List;
import org.fahan.chart.Anchor;
import org.fahan.chart.Diagram;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;

/** Keeps what a diagram draws. */
public final class RecordingSketch implements Sketch {
  public final List<Box> filledBoxes = new ArrayList<>();
  public final List<Box> heads = new ArrayList<>();
  public final List<String> texts = new ArrayList<>();
  public final List<String> tips = new ArrayList<>();

  private final double width;
  private final double height;

  /** A box, or the square around a dot. */
  public record Box(double x, double y, double width, double height, Pen pen) {}

  public RecordingSketch(Diagram diagram, double width, double height) {
    this.width = width;
    this.height = height;
    diagram.drawing().accept(this);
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
  public void line(double x1, double y1, double x2, double y2, Pen pen) {}

  @Override
  public void polyline(double[] xs, double[] ys, Pen pen) {}

  @Override
  public void fillPolygon(double[] xs, double[] ys, Pen pen) {}

  @Override
  public void box(double x, double y, double width, double height, double corner, Pen pen) {}

  @Override
  public void fillBox(double x, double y, double width, double height, double corner, Pen pen) {
    filledBoxes.add(new Box(x, y, width, height, pen));
  }

  @Override
  public void marker(double x, double y, double size, Marker marker, Pen pen) {
    if (marker == Marker.DOT) {
      heads.add(new Box(x - size / 2, y - size / 2, size, size, pen));
    }
  }

  @Override
  public void arrow(
      double x1, double y1, double controlX, double controlY, double x2, double y2, Pen pen) {}

  @Override
  public void arrow(double[] xs, double[] ys, Pen pen) {}

  @Override
  public void text(String text, double x, double y, Anchor anchor, Type type) {
    texts.add(text);
  }

  @Override
  public double textWidth(String text, Type type) {
    return 0.5 * type.size() * text.length();
  }

  @Override
  public String wrap(String text, double width, Type type) {
    return text;
  }

  @Override
  public void hover(double x, double y, double width, double height, String tip) {
    tips.add(tip);
  }

  @Override
  public void clickable(double x, double y, double width, double height, String tip, int key) {
    tips.add(tip);
  }
}
