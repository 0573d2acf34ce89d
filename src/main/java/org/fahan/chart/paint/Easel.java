package org.fahan.chart.paint;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fahan.chart.Anchor;
import org.fahan.chart.Ink;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.Pick;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.jfree.chart.util.ShapeUtils;

/** A {@link Sketch} on Java2D, which remembers the places that answer the pointer. */
final class Easel implements Sketch, Painted {
  private final Graphics2D g;
  private final Look look;
  private final double width;
  private final double height;
  private final AffineTransform toChart;
  private final List<Spot> spots;

  private record Spot(Rectangle2D box, String tip, OptionalInt key) {}

  Easel(Graphics2D g, Look look, double width, double height) {
    this(g, look, width, height, new AffineTransform(), new ArrayList<>());
  }

  private Easel(
      Graphics2D g,
      Look look,
      double width,
      double height,
      AffineTransform toChart,
      List<Spot> spots) {
    this.g = g;
    this.look = look;
    this.width = width;
    this.height = height;
    this.toChart = toChart;
    this.spots = spots;
  }

  /** Draws in a part of this easel, with everything {@code zoom} times as large. */
  <T> T within(Rectangle2D part, double zoom, Function<Easel, T> drawing) {
    AffineTransform change = new AffineTransform(zoom, 0, 0, zoom, part.getX(), part.getY());
    AffineTransform inner = new AffineTransform(toChart);
    inner.concatenate(change);
    AffineTransform before = g.getTransform();
    g.transform(change);
    try {
      return drawing.apply(
          new Easel(g, look, part.getWidth() / zoom, part.getHeight() / zoom, inner, spots));
    } finally {
      g.setTransform(before);
    }
  }

  Look look() {
    return look;
  }

  AffineTransform toChart() {
    return toChart;
  }

  /** Chart units in one of this easel's. */
  double zoom() {
    return toChart.getScaleX();
  }

  /** Device pixels in one of this easel's units. */
  double resolution() {
    return g.getTransform().getScaleX();
  }

  void stroke(Shape shape, Pen pen) {
    stroke(shape, pen, BasicStroke.CAP_ROUND);
  }

  void stroke(Shape shape, Pen pen, int cap) {
    float thick = (float) (pen.width() * look.weight());
    float unit = Math.max(1.6f, thick);
    float[] dashes =
        switch (pen.dash()) {
          case SOLID -> null;
          case DASHED -> new float[] {3 * unit, 2.4f * unit};
          case DOTTED -> new float[] {0.1f * unit, 2 * unit};
          case DASH_DOT -> new float[] {3.4f * unit, 2 * unit, 0.1f * unit, 2 * unit};
        };
    g.setColor(look.colour(pen));
    g.setStroke(new BasicStroke(thick, cap, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    g.draw(shape);
  }

  void fill(Shape shape, Pen pen) {
    g.setColor(look.colour(pen));
    g.fill(shape);
  }

  void image(BufferedImage image, Rectangle2D place) {
    g.drawImage(
        image,
        new AffineTransform(
            place.getWidth() / image.getWidth(),
            0,
            0,
            place.getHeight() / image.getHeight(),
            place.getX(),
            place.getY()),
        null);
  }

  /** Text that reads upward, centred on {@code y}, with its top at {@code x}. */
  void uprightText(String text, double x, double y, Type type) {
    AffineTransform before = g.getTransform();
    g.translate(x, y);
    g.rotate(-Math.PI / 2);
    text(text, 0, 0, Anchor.TOP, type);
    g.setTransform(before);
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
  public void line(double x1, double y1, double x2, double y2, Pen pen) {
    stroke(new Line2D.Double(x1, y1, x2, y2), pen);
  }

  @Override
  public void polyline(double[] xs, double[] ys, Pen pen) {
    stroke(path(xs, ys), pen);
  }

  @Override
  public void fillPolygon(double[] xs, double[] ys, Pen pen) {
    fill(path(xs, ys), pen);
  }

  private static Path2D path(double[] xs, double[] ys) {
    Path2D path = new Path2D.Double();
    boolean started = false;
    for (int i = 0; i < xs.length; i++) {
      boolean finite = Double.isFinite(xs[i] + ys[i]);
      if (finite && started) {
        path.lineTo(xs[i], ys[i]);
      } else if (finite) {
        path.moveTo(xs[i], ys[i]);
      }
      started = finite;
    }
    return path;
  }

  @Override
  public void box(double x, double y, double width, double height, double corner, Pen pen) {
    stroke(rounded(x, y, width, height, corner), pen);
  }

  @Override
  public void fillBox(double x, double y, double width, double height, double corner, Pen pen) {
    fill(rounded(x, y, width, height, corner), pen);
  }

  private static Shape rounded(double x, double y, double width, double height, double corner) {
    return corner <= 0
        ? new Rectangle2D.Double(x, y, width, height)
        : new RoundRectangle2D.Double(x, y, width, height, 2 * corner, 2 * corner);
  }

  @Override
  public void marker(double x, double y, double size, Marker marker, Pen pen) {
    float half = (float) size / 2;
    Shape shape =
        switch (marker) {
          case DOT, RING -> new Ellipse2D.Double(-half, -half, size, size);
          case SQUARE -> new Rectangle2D.Double(-0.9 * half, -0.9 * half, 0.9 * size, 0.9 * size);
          case TRIANGLE -> ShapeUtils.createUpTriangle(1.1f * half);
          case DIAMOND -> ShapeUtils.createDiamond(1.2f * half);
          case CROSS ->
              path(
                  new double[] {-half, half, Double.NaN, -half, half},
                  new double[] {-half, half, 0, half, -half});
        };
    Shape placed = ShapeUtils.createTranslatedShape(shape, x, y);
    if (marker.filled()) {
      fill(placed, pen);
    } else {
      stroke(placed, pen.wide(Math.min(pen.width(), Math.max(1, size / 4))));
    }
  }

  @Override
  public void arrow(
      double x1, double y1, double controlX, double controlY, double x2, double y2, Pen pen) {
    arrow(
        new double[] {x1, (x1 + 2 * controlX) / 3, (x2 + 2 * controlX) / 3, x2},
        new double[] {y1, (y1 + 2 * controlY) / 3, (y2 + 2 * controlY) / 3, y2},
        pen);
  }

  @Override
  public void arrow(double[] xs, double[] ys, Pen pen) {
    int from = xs[2] == xs[3] && ys[2] == ys[3] ? 0 : 2;
    double angle = Math.atan2(ys[3] - ys[from], xs[3] - xs[from]);
    double head = 7 + 1.7 * pen.width() * look.weight();
    double dx = Math.cos(angle) * head;
    double dy = Math.sin(angle) * head;
    // The shaft stops inside the head, so that a thick one does not blunt the tip.
    stroke(
        new CubicCurve2D.Double(
            xs[0],
            ys[0],
            xs[1],
            ys[1],
            xs[2] - 0.4 * dx,
            ys[2] - 0.4 * dy,
            xs[3] - 0.9 * dx,
            ys[3] - 0.9 * dy),
        pen);
    fillPolygon(
        new double[] {xs[3], xs[3] - dx - 0.5 * dy, xs[3] - dx + 0.5 * dy},
        new double[] {ys[3], ys[3] - dy + 0.5 * dx, ys[3] - dy - 0.5 * dx},
        pen);
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, Type type) {
    if (text.isEmpty()) {
      return;
    }
    if (type.plate()) {
      Rectangle2D box = Lettering.box(text, x, y, anchor, type);
      fillBox(
          box.getX() - 2,
          box.getY(),
          box.getWidth() + 4,
          box.getHeight(),
          3,
          Pen.of(Ink.PAPER).faded(0.85));
    }
    g.setColor(look.colour(type.ink()));
    Lettering.draw(g, text, x, y, anchor, type);
  }

  @Override
  public double textWidth(String text, Type type) {
    return Lettering.width(text, type);
  }

  @Override
  public String wrap(String text, double width, Type type) {
    return Lettering.wrap(text, width, type);
  }

  @Override
  public void hover(double x, double y, double width, double height, String tip) {
    spots.add(new Spot(onChart(x, y, width, height), tip, OptionalInt.empty()));
  }

  @Override
  public void clickable(double x, double y, double width, double height, String tip, int key) {
    spots.add(new Spot(onChart(x, y, width, height), tip, OptionalInt.of(key)));
  }

  private Rectangle2D onChart(double x, double y, double width, double height) {
    Point2D corner = toChart.transform(new Point2D.Double(x, y), null);
    return new Rectangle2D.Double(corner.getX(), corner.getY(), width * zoom(), height * zoom());
  }

  private Optional<Spot> topmost(Predicate<Spot> wanted) {
    return spots.stream().filter(wanted).reduce((under, over) -> over);
  }

  @Override
  public Optional<Tip> tipAt(double x, double y) {
    return topmost(spot -> spot.box().contains(x, y)).map(spot -> new Tip(spot.tip(), x, y));
  }

  @Override
  public Optional<Pick> pickAt(double x, double y) {
    return topmost(spot -> spot.key().isPresent() && spot.box().contains(x, y))
        .map(spot -> new Pick(0, 0, spot.key().getAsInt()));
  }
}
