package org.fahan.chart.paint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.chart.Anchor;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.Type;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Outline;
import org.fahan.chart.surface.Point;
import org.fahan.text.Numbers;

/** Magnifies the marks that crowd together on the complex plane, in a corner of the plot. */
final class InsetPainter {
  /** Marks closer than this run into one another. */
  private static final double CROWDED = 11;

  /** Roots closer than this are one repeated root, as far as arithmetic can tell. */
  private static final double SAME = 1e-6;

  private static final double LEAST_SIDE = 62;
  private static final double SHARE = 0.33;

  /** An inset may have its own, when one root is far smaller than the next. */
  private static final int MOST = 2;

  private static final Pen FRAME = Pen.thin(Ink.MUTED);

  private final SurfaceSketch sketch;
  private final PlotArea main;
  private final List<Layer> layers;

  InsetPainter(SurfaceSketch sketch, PlotArea main, List<Layer> layers) {
    this.sketch = sketch;
    this.main = main;
    this.layers = layers;
  }

  /** Paints as many as are needed, and gives their areas. */
  List<PlotArea> paint() {
    List<PlotArea> insets = new ArrayList<>();
    double side = SHARE * Math.min(main.box().width(), main.box().height());
    List<Layer.Points> marks = Trails.marks(layers);
    // Other layers of marks, under the last, show where the roots would be at other settings.
    List<Point> roots = new ArrayList<>();
    for (int i = 0; i < marks.size(); i++) {
      if (i == marks.size() - 1 || marks.get(i).xs().length == 1) {
        roots.addAll(points(marks.get(i)));
      }
    }
    PlotArea outer = main;
    while (side >= LEAST_SIDE && insets.size() < MOST) {
      List<Point> crowd = crowd(roots, outer);
      if (crowd.isEmpty()) {
        break;
      }
      PlotArea inset = around(crowd, corner(side, marks, insets));
      double times = unit(inset) / unit(main);
      if (unit(inset) < 1.5 * unit(outer)) {
        break;
      }
      paint(outer, inset, times);
      insets.add(inset);
      outer = inset;
    }
    return insets;
  }

  private static List<Point> points(Layer.Points marks) {
    return IntStream.range(0, marks.xs().length)
        .mapToObj(i -> new Point(marks.xs()[i], marks.ys()[i]))
        .toList();
  }

  private static double unit(PlotArea area) {
    return area.x().length() / area.x().limits().length();
  }

  /** The largest chain of marks in view that touch and are not all one repeated root. */
  private static List<Point> crowd(List<Point> roots, PlotArea area) {
    double reach = CROWDED / unit(area);
    List<Point> left =
        new ArrayList<>(
            roots.stream()
                .filter(root -> area.covers(area.x().at(root.x()), area.y().at(root.y())))
                .toList());
    List<Point> largest = List.of();
    while (!left.isEmpty()) {
      List<Point> crowd = new ArrayList<>(List.of(left.remove(0)));
      for (int i = 0; i < crowd.size(); i++) {
        Point member = crowd.get(i);
        List<Point> near =
            left.stream().filter(root -> root.distance(member.x(), member.y()) < reach).toList();
        left.removeAll(near);
        crowd.addAll(near);
      }
      Box span = span(crowd);
      if (crowd.size() > largest.size() && span.width() + span.height() > SAME) {
        largest = crowd;
      }
    }
    return largest;
  }

  private static Box span(List<Point> points) {
    return Outline.through(
            points.stream().mapToDouble(Point::x).toArray(),
            points.stream().mapToDouble(Point::y).toArray())
        .bounds();
  }

  /** At a round magnification, so that the inset changes in steps and can say how large it is. */
  private PlotArea around(List<Point> crowd, Box place) {
    Box span = span(crowd);
    double most = 0.72 * place.width() / Math.max(span.width(), span.height()) / unit(main);
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    double times =
        power
            * DoubleStream.of(7, 5, 3, 2)
                .filter(each -> each * power <= most)
                .findFirst()
                .orElse(1);
    double half = place.width() / (times * unit(main)) / 2;
    return new PlotArea(
        new AxisScale(
            main.x().axis(),
            new Limits("", false, span.centreX() - half, span.centreX() + half),
            place.x(),
            place.right()),
        new AxisScale(
            main.y().axis(),
            new Limits("", false, span.centreY() - half, span.centreY() + half),
            place.bottom(),
            place.y()));
  }

  /** The free corner that covers the fewest marks; of equals, the first from the bottom right. */
  private Box corner(double side, List<Layer.Points> marks, List<PlotArea> taken) {
    Box room = main.box().grown(-4);
    List<Point> all = marks.stream().flatMap(each -> points(each).stream()).toList();
    return Stream.of(Anchor.BOTTOM_RIGHT, Anchor.TOP_RIGHT, Anchor.BOTTOM_LEFT, Anchor.TOP_LEFT)
        .map(
            at ->
                new Box(
                    room.x() + at.across() * (room.width() - side),
                    room.y() + at.down() * (room.height() - side),
                    side,
                    side))
        .filter(box -> taken.stream().noneMatch(other -> other.box().intersects(box)))
        .min(
            Comparator.comparingLong(
                box ->
                    all.stream()
                        .filter(
                            mark ->
                                box.grown(8).contains(main.x().at(mark.x()), main.y().at(mark.y())))
                        .count()))
        .orElseThrow();
  }

  private void paint(PlotArea outer, PlotArea inset, double times) {
    Limits x = inset.x().limits();
    Limits y = inset.y().limits();
    Box place = inset.box();
    outer
        .block(false, x.low(), x.high(), y.low(), y.high())
        .ifPresent(
            source -> {
              Box mark = source.grown(Math.max(0, 9 - source.width() / 2));
              sketch.stroke(mark, FRAME.wide(1));
              sketch.line(
                  place.centreX() > mark.centreX() ? mark.right() : mark.x(),
                  place.centreY() > mark.centreY() ? mark.bottom() : mark.y(),
                  place.centreX() > mark.centreX() ? place.x() : place.right(),
                  place.centreY() > mark.centreY() ? place.y() : place.bottom(),
                  FRAME.wide(0.8).faded(0.6));
            });
    sketch.fill(place, Pen.of(Ink.PAPER));
    LayerPainter painter = new LayerPainter(sketch, inset);
    // The marks of pinned cases would crowd it again.
    Predicate<Layer> pinned =
        layer ->
            layer instanceof Layer.Points points
                && !points.name().isEmpty()
                && !Layers.isLabelled(points)
                && points.size() > 5;
    sketch.clipped(place, () -> layers.stream().filter(pinned.negate()).forEach(painter::paint));
    sketch.stroke(place, FRAME);
    String label = Numbers.fixed(times, 0) + "× closer";
    sketch.text(
        sketch.textWidth(label, Type.SMALL) < place.width() - 8
            ? label
            : Numbers.fixed(times, 0) + "×",
        place.x() + 4,
        place.y() + 2,
        Anchor.TOP_LEFT,
        Type.SMALL.onPlate());
  }
}
