package org.fahan.chart.paint;

import java.util.ArrayList;
import java.util.Comparator;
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
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Form;
import org.fahan.chart.surface.LineStyle;
import org.fahan.chart.surface.Outline;
import org.fahan.chart.surface.Pixels;
import org.fahan.chart.surface.Surface;
import org.fahan.chart.surface.Typeface;
import org.fahan.text.Markup;

/** A {@link Sketch} on a {@link Surface}, which remembers the places that answer the pointer. */
final class SurfaceSketch implements Sketch, Painted {
  private final Surface surface;
  private final TextLayout layout;
  private final Look look;
  private final double width;
  private final double height;
  private final Placement placement;
  private final List<Spot> spots;
  private final List<Spot> labels;

  private record Spot(Box box, String tip, OptionalInt key) {}

  SurfaceSketch(Surface surface, Look look, double width, double height) {
    this(surface, look, width, height, Placement.NONE, new ArrayList<>(), new ArrayList<>());
  }

  private SurfaceSketch(
      Surface surface,
      Look look,
      double width,
      double height,
      Placement placement,
      List<Spot> spots,
      List<Spot> labels) {
    this.surface = surface;
    this.look = look;
    this.width = width;
    this.height = height;
    this.placement = placement;
    this.spots = spots;
    this.labels = labels;
    layout = TextLayout.of(surface.typeface());
  }

  /** Draws in a part of this sketch, with everything {@code zoom} times as large. */
  <T> T within(Box part, double zoom, Function<SurfaceSketch, T> drawing) {
    surface.save();
    surface.place(part.x(), part.y(), zoom);
    try {
      return drawing.apply(
          new SurfaceSketch(
              surface,
              look,
              part.width() / zoom,
              part.height() / zoom,
              placement.then(part.x(), part.y(), zoom),
              spots,
              labels));
    } finally {
      surface.restore();
    }
  }

  /** The same sketch, on which nothing answers the pointer. */
  SurfaceSketch inert() {
    return new SurfaceSketch(
        surface, look, width, height, placement, new ArrayList<>(), new ArrayList<>());
  }

  void clipped(Box box, Runnable drawing) {
    surface.save();
    surface.clip(box);
    try {
      drawing.run();
    } finally {
      surface.restore();
    }
  }

  /** A click in this box hides the series with this label, or brings it back. */
  void label(Box box, String label) {
    labels.add(new Spot(placement.outer(box.grown(2)), label, OptionalInt.empty()));
  }

  /** The name of a hidden series. */
  void struckText(String text, double x, double top, Type type) {
    double y = top;
    for (String line : text.split("\n", -1)) {
      text(line, x, y, Anchor.TOP_LEFT, type.in(Ink.MUTED));
      double middle = y + 0.55 * type.lineHeight();
      line(x, middle, x + textWidth(line, type), middle, Pen.thin(Ink.MUTED));
      y += type.lineHeight();
    }
  }

  /** The text, cut short if it is wider than this. */
  String shortened(String text, double width, Type type) {
    if (textWidth(text, type) <= width) {
      return text;
    }
    String rest = Markup.plain(text);
    int[] letters = rest.codePoints().limit(200).toArray();
    for (int kept = letters.length; kept > 0 && textWidth(rest, type) > width; kept--) {
      rest = new String(letters, 0, kept - 1).stripTrailing() + "…";
    }
    return rest;
  }

  Look look() {
    return look;
  }

  Typeface typeface() {
    return surface.typeface();
  }

  Placement placement() {
    return placement;
  }

  /** Chart units in one of this sketch's. */
  double zoom() {
    return placement.zoom();
  }

  /** Device pixels in one of this sketch's units. */
  double resolution() {
    return surface.resolution();
  }

  void stroke(Form form, Pen pen) {
    stroke(form, pen, true);
  }

  void stroke(Form form, Pen pen, boolean roundEnds) {
    float thick = (float) (pen.width() * look.weight());
    float unit = Math.max(1.6f, thick);
    List<Float> dashes =
        switch (pen.dash()) {
          case SOLID -> List.of();
          case DASHED -> List.of(3 * unit, 2.4f * unit);
          case DOTTED -> List.of(0.1f * unit, 2 * unit);
          case DASH_DOT -> List.of(3.4f * unit, 2 * unit, 0.1f * unit, 2 * unit);
        };
    surface.stroke(form, new LineStyle(thick, roundEnds, dashes), look.argb(pen));
  }

  void fill(Form form, Pen pen) {
    surface.fill(form, look.argb(pen));
  }

  void image(Pixels pixels, Box place) {
    surface.image(pixels, place);
  }

  /** Text that reads upward, centred on {@code y}, with its top at {@code x}. */
  void uprightText(String text, double x, double y, Type type) {
    surface.save();
    surface.turnUpright(x, y);
    text(text, 0, 0, Anchor.TOP, type);
    surface.restore();
  }

  Box textBox(String text, double x, double y, Anchor anchor, Type type) {
    return layout.box(text, x, y, anchor, type);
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
    stroke(new Form.Segment(x1, y1, x2, y2), pen);
  }

  @Override
  public void polyline(double[] xs, double[] ys, Pen pen) {
    stroke(Outline.through(xs, ys), pen);
  }

  @Override
  public void fillPolygon(double[] xs, double[] ys, Pen pen) {
    fill(Outline.through(xs, ys), pen);
  }

  @Override
  public void box(double x, double y, double width, double height, double corner, Pen pen) {
    stroke(rounded(x, y, width, height, corner), pen);
  }

  @Override
  public void fillBox(double x, double y, double width, double height, double corner, Pen pen) {
    fill(rounded(x, y, width, height, corner), pen);
  }

  private static Form rounded(double x, double y, double width, double height, double corner) {
    Box box = new Box(x, y, width, height);
    return corner <= 0 ? box : new Form.Rounded(box, corner);
  }

  @Override
  public void marker(double x, double y, double size, Marker marker, Pen pen) {
    Form placed = MarkerForms.of(marker, x, y, size);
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
    Outline shaft = new Outline();
    shaft.moveTo(xs[0], ys[0]);
    shaft.curveTo(
        xs[1], ys[1], xs[2] - 0.4 * dx, ys[2] - 0.4 * dy, xs[3] - 0.9 * dx, ys[3] - 0.9 * dy);
    stroke(shaft, pen);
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
      Box box = textBox(text, x, y, anchor, type);
      fillBox(
          box.x() - 2, box.y(), box.width() + 4, box.height(), 3, Pen.of(Ink.PAPER).faded(0.85));
    }
    layout.draw(surface, text, x, y, anchor, type, look.argb(Pen.of(type.ink())));
  }

  @Override
  public double textWidth(String text, Type type) {
    return layout.width(text, type);
  }

  @Override
  public String wrap(String text, double width, Type type) {
    return layout.wrap(text, width, type);
  }

  @Override
  public void hover(double x, double y, double width, double height, String tip) {
    spots.add(new Spot(placement.outer(new Box(x, y, width, height)), tip, OptionalInt.empty()));
  }

  @Override
  public void clickable(double x, double y, double width, double height, String tip, int key) {
    spots.add(new Spot(placement.outer(new Box(x, y, width, height)), tip, OptionalInt.of(key)));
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

  @Override
  public Optional<String> labelAt(double x, double y) {
    return labels.stream()
        .filter(spot -> spot.box().contains(x, y))
        .min(Comparator.comparingDouble(spot -> Math.abs(spot.box().centreY() - y)))
        .map(Spot::tip);
  }

  @Override
  public List<String> labels() {
    return labels.stream().map(Spot::tip).distinct().toList();
  }
}
