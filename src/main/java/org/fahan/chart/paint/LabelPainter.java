package org.fahan.chart.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.chart.Anchor;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Point;

/** Writes the names of lines, rules, spans and points so that none covers another. */
final class LabelPainter {
  static final Type END = Type.STRONG;
  private static final double GAP = 8;

  private final SurfaceSketch sketch;
  private final PlotArea plane;
  private final Box box;
  private final UnaryOperator<String> wording;
  private final List<Box> taken = new ArrayList<>();

  /** How far a label may stand above the plot. */
  private double headroom = GAP;

  private record End(String label, String text, Ink ink, double y, boolean hidden) {
    double height() {
      return TextLayout.height(text, END);
    }
  }

  /** {@code wording} gives the text at the end of a line, from its name. */
  LabelPainter(SurfaceSketch sketch, PlotArea plane, UnaryOperator<String> wording) {
    this.sketch = sketch;
    this.plane = plane;
    this.wording = wording;
    box = plane.box();
  }

  /** The margin that these names need at the ends of lines. */
  static double endWidth(Sketch sketch, Stream<String> texts) {
    return texts.mapToDouble(text -> GAP + sketch.textWidth(text, END)).max().orElse(0);
  }

  static Stream<Layer.Line> named(List<Layer> layers) {
    return layers.stream().filter(Layers::isNamedAtEnd).map(Layer.Line.class::cast);
  }

  /** Keeps labels off this part of the plot. */
  void avoid(Box part) {
    taken.add(part);
  }

  void paint(Facet facet, boolean withHidden) {
    headroom = facet.heading().isEmpty() ? GAP : 0;
    List<End> ends = new ArrayList<>();
    for (Layer.Line line : named(facet.layers()).toList()) {
      Point end = plane.curve(line.xs(), line.ys(), 8).end().orElse(null);
      String text = wording.apply(line.name());
      if (end != null && end.x() > box.right() - 0.12 * box.width()) {
        ends.add(new End(line.name(), text, line.pen().ink(), end.y(), false));
      } else if (end != null) {
        place(text, end.x(), end.y(), Anchor.LEFT, END.in(line.pen().ink()), GAP)
            .ifPresent(place -> sketch.label(place, line.name()));
      }
    }
    if (withHidden) {
      named(facet.hidden())
          .forEach(
              line ->
                  ends.add(
                      new End(
                          line.name(), wording.apply(line.name()), Ink.MUTED, lastY(line), true)));
    }
    stack(ends);
    facet.layers().stream()
        .filter(layer -> !layer.name().isEmpty() && !facet.unsaid().contains(layer.name()))
        .forEach(this::label);
  }

  private double lastY(Layer.Line line) {
    return Arrays.stream(line.ys())
        .filter(Double::isFinite)
        .map(plane.y()::clamped)
        .reduce(box.bottom(), (earlier, later) -> later);
  }

  private void label(Layer layer) {
    if (layer instanceof Layer.Span span) {
      double from = plane.x().clamped(span.from());
      double to = plane.x().clamped(span.to());
      if (to > from) {
        place(span.name(), (from + to) / 2, box.y(), Anchor.TOP, Type.NORMAL.in(span.ink()), 3);
      }
    } else if (layer instanceof Layer.Rule rule) {
      Type type = Type.NORMAL.in(rule.pen().ink() == Ink.FAINT ? Ink.MUTED : rule.pen().ink());
      if (rule.vertical()) {
        place(rule.name(), plane.x().at(rule.at()), box.y(), Anchor.TOP_LEFT, type, 4);
      } else {
        place(rule.name(), box.right(), plane.y().at(rule.at()), Anchor.BOTTOM_RIGHT, type, 3);
      }
    } else if (layer instanceof Layer.Callout callout) {
      place(
          callout.name(),
          plane.x().at(callout.x()),
          plane.y().at(callout.y()),
          callout.anchor(),
          END.in(callout.ink()),
          9);
    }
  }

  /** Each name as near the end of its line as its neighbours allow. */
  private void stack(List<End> ends) {
    ends.sort(Comparator.comparingDouble(End::y));
    double[] tops = new double[ends.size()];
    double floor = box.y() - GAP;
    for (int i = 0; i < tops.length; i++) {
      tops[i] = Math.max(floor, ends.get(i).y() - ends.get(i).height() / 2);
      floor = tops[i] + ends.get(i).height();
    }
    double ceiling = box.bottom() + 4;
    for (int i = tops.length - 1; i >= 0; i--) {
      End end = ends.get(i);
      ceiling = Math.min(tops[i], ceiling - end.height());
      double middle = ceiling + end.height() / 2;
      sketch.label(
          sketch.textBox(end.text(), box.right() + GAP, ceiling, Anchor.TOP_LEFT, END),
          end.label());
      if (end.hidden()) {
        sketch.struckText(end.text(), box.right() + GAP, ceiling, END);
        continue;
      }
      if (Math.abs(middle - end.y()) > 5) {
        sketch.line(
            box.right() + 2, end.y(), box.right() + GAP - 2, middle, Pen.thin(end.ink()).wide(0.8));
      }
      sketch.text(end.text(), box.right() + GAP, ceiling, Anchor.TOP_LEFT, END.in(end.ink()));
    }
  }

  /** At its anchor if that is free, else on another side of the point, else farther off. */
  Optional<Box> place(String text, double x, double y, Anchor wanted, Type type, double gap) {
    if (!plane.covers(x, y)) {
      return Optional.empty();
    }
    List<Anchor> sides = new ArrayList<>(List.of(Anchor.values()));
    sides.removeIf(side -> side == Anchor.CENTRE && side != wanted);
    sides.sort(
        Comparator.comparingDouble(
            side -> Math.hypot(side.across() - wanted.across(), side.down() - wanted.down())));
    // A label over a bar goes higher before it goes aside, where it would name the next bar.
    Stream<Box> first =
        IntStream.range(0, wanted.across() == 0.5 ? 2 : 1)
            .mapToObj(far -> beside(text, x, y, wanted, type, gap, far));
    Stream<Box> others =
        IntStream.range(0, 4)
            .boxed()
            .flatMap(far -> sides.stream().map(side -> beside(text, x, y, side, type, gap, far)));
    Box chosen =
        Stream.concat(first, others)
            .filter(
                each -> Math.hypot(inside(each).x() - each.x(), inside(each).y() - each.y()) <= gap)
            .map(this::inside)
            .filter(each -> taken.stream().noneMatch(each::intersects))
            .findFirst()
            .orElseGet(() -> inside(beside(text, x, y, wanted, type, gap, 0)));
    taken.add(chosen);
    sketch.text(text, chosen.centreX(), chosen.y(), Anchor.TOP, type.onPlate());
    return Optional.of(chosen);
  }

  private Box inside(Box label) {
    return new Box(
        Math.max(box.x() + 3, Math.min(label.x(), box.right() + GAP - label.width())),
        Math.max(box.y() - headroom, Math.min(label.y(), box.bottom() - label.height())),
        label.width(),
        label.height());
  }

  private Box beside(
      String text, double x, double y, Anchor side, Type type, double gap, int lines) {
    double gapY = gap + lines * (type.lineHeight() + 0.5);
    return sketch.textBox(
        text, x + gap * (1 - 2 * side.across()), y + gapY * (1 - 2 * side.down()), side, type);
  }
}
