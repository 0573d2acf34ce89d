package org.fahan.chart.paint;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fahan.chart.Anchor;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.Type;
import org.fahan.chart.XyChart;

/** Lays out an {@link XyChart}: legend, axes and grid, with the layers inside them. */
final class XyPainter {
  private static final Type TICK = Type.NORMAL.in(Ink.MUTED);
  private static final double GAP = 6;

  private final Easel easel;
  private final XyChart chart;
  private final List<Layer> ghosts;
  private final Limits xLimits;
  private final Limits yLimits;

  XyPainter(Easel easel, XyChart chart, View view) {
    this.easel = easel;
    this.chart = chart;
    ghosts = view.ghost().map(pinned -> Ghosts.of(pinned, chart)).orElse(List.of());
    boolean logX = chart.x().isLog(view.log());
    boolean logY = chart.y().isLog(view.log());
    Extents data = new Extents(chart, ghosts, logX, logY);
    boolean firm = view.hold().map(View.Hold::firm).orElse(false);
    xLimits = Limits.fit(chart.x(), logX, data.x(), view.hold().map(View.Hold::x), firm);
    yLimits = Limits.fit(chart.y(), logY, data.y(), view.hold().map(View.Hold::y), firm);
  }

  Painted paint(Rectangle2D room) {
    double top = room.getY() + Legend.paint(easel, chart.layers(), !ghosts.isEmpty(), room) + 8;
    Optional<HeatPainter> heat =
        chart.layers().stream()
            .filter(Layer.Heat.class::isInstance)
            .findFirst()
            .map(layer -> new HeatPainter((Layer.Heat) layer));
    double endWidth = Labels.endWidth(chart.layers(), room.getWidth());
    double right =
        room.getMaxX() - Math.max(12, endWidth + heat.map(HeatPainter::keyWidth).orElse(0.0));
    String xLabel = easel.wrap(chart.x().label(), room.getWidth() - 30, Type.NORMAL);
    double foot = room.getMaxY() - Lettering.height(xLabel, Type.NORMAL);
    String yLabel = easel.wrap(yLabel(), room.getMaxY() - top + 6, Type.NORMAL);
    double side =
        room.getX() + Lettering.height(yLabel, Type.NORMAL) + (yLabel.isEmpty() ? 0 : GAP);

    // The ticks decide the margins and the margins the ticks, so the first plane is a guess.
    Plane plane = plane(side + 30, top, right, foot - TICK.lineHeight() - GAP);
    for (int pass = 0; pass < 2; pass++) {
      double left = side + GAP + widest(yTicks(plane, room));
      double ticks =
          xTicks(plane).stream()
              .mapToDouble(tick -> Lettering.height(tick.text(), TICK))
              .max()
              .orElse(0);
      double overhang =
          xTicks(plane).stream()
                  .mapToDouble(tick -> Lettering.width(tick.text(), TICK) / 2 + tick.at())
                  .max()
                  .orElse(0)
              - plane.x().end();
      plane =
          plane(left, top, Math.min(right, room.getMaxX() + 4 - overhang), foot - ticks - GAP - 1);
    }
    Rectangle2D box = plane.box();
    paintAxes(plane, room);
    double halfX = Lettering.width(xLabel, Type.NORMAL) / 2;
    easel.text(
        xLabel, Math.min(box.getCenterX(), room.getMaxX() - halfX), foot, Anchor.TOP, Type.NORMAL);
    double halfY = Lettering.width(yLabel, Type.NORMAL) / 2;
    easel.uprightText(
        yLabel, room.getX(), Math.max(box.getCenterY(), top - 6 + halfY), Type.NORMAL);
    if (heat.isPresent()) {
      heat.get().paint(easel, plane, box.getMaxX() + endWidth);
    }
    LayerPainter layers = new LayerPainter(easel, plane);
    // Pinned marks lie over areas, which would hide them, and under the present lines and points.
    Predicate<Layer> area =
        layer ->
            layer instanceof Layer.Bars
                || layer instanceof Layer.Band
                || layer instanceof Layer.Span;
    chart.layers().stream().filter(area).forEach(layers::paint);
    ghosts.forEach(layers::paint);
    chart.layers().stream().filter(area.negate()).forEach(layers::paint);
    new Labels(easel, plane, endWidth).paint(chart.layers());
    return new XyReader(chart, ghosts, plane, easel, new View.Hold(xLimits, yLimits, false));
  }

  private String yLabel() {
    String label = chart.y().label();
    return yLimits.log() && !label.contains("log") ? label + " (log\u00a0scale)" : label;
  }

  private Plane plane(double roughLeft, double roughTop, double right, double bottom) {
    // On whole pixels a map is copied to the screen, and not resampled.
    double left = onPixel(roughLeft);
    double top = onPixel(roughTop);
    double width = onPixel(Math.max(20, right - left));
    double height = onPixel(Math.max(20, bottom - top));
    Limits x = xLimits;
    Limits y = yLimits;
    if (chart.equalScales()) {
      double unit = Math.max(x.length() / width, y.length() / height);
      x = x.stretched(unit * width);
      y = y.stretched(unit * height);
    }
    boolean downward = !chart.y().categories().isEmpty();
    return new Plane(
        new Ruler(chart.x(), x, left, left + width),
        new Ruler(chart.y(), y, downward ? top : top + height, downward ? top + height : top));
  }

  private double onPixel(double length) {
    return Math.ceil(length * easel.zoom()) / easel.zoom();
  }

  private List<Ruler.Tick> xTicks(Plane plane) {
    Ruler x = plane.x();
    if (chart.x().categories().isEmpty()) {
      return x.ticks(Math.max(chart.equalScales() ? 44 : 50, widest(x.ticks(50)) + 14));
    }
    double slot = x.length() / chart.x().categories().size();
    return wrapped(x.ticks(widest(wrapped(x.ticks(0), slot - 6)) + 4), slot - 6);
  }

  private List<Ruler.Tick> yTicks(Plane plane, Rectangle2D room) {
    Ruler y = plane.y();
    if (chart.y().categories().isEmpty()) {
      return y.ticks(chart.equalScales() ? 44 : y.length() < 160 ? 22 : 34);
    }
    boolean twoLines = y.length() / chart.y().categories().size() >= 2 * TICK.lineHeight();
    return wrapped(y.ticks(12), room.getWidth() * (twoLines ? 0.35 : 1));
  }

  private static List<Ruler.Tick> wrapped(List<Ruler.Tick> ticks, double width) {
    return ticks.stream()
        .map(tick -> new Ruler.Tick(tick.at(), Lettering.wrap(tick.text(), width, TICK)))
        .toList();
  }

  private static double widest(List<Ruler.Tick> ticks) {
    return ticks.stream().mapToDouble(tick -> Lettering.width(tick.text(), TICK)).max().orElse(0);
  }

  private void paintAxes(Plane plane, Rectangle2D room) {
    Rectangle2D box = plane.box();
    Pen grid = Pen.of(Ink.FAINT);
    for (Ruler.Tick tick : xTicks(plane)) {
      if (chart.x().categories().isEmpty()) {
        easel.fillBox(tick.at() - 0.5, box.getY(), 1, box.getHeight() + 3, 0, grid);
      }
      easel.text(tick.text(), tick.at(), box.getMaxY() + 4, Anchor.TOP, TICK);
    }
    for (Ruler.Tick tick : yTicks(plane, room)) {
      if (chart.y().categories().isEmpty()) {
        easel.fillBox(box.getX() - 3, tick.at() - 0.5, box.getWidth() + 3, 1, 0, grid);
      }
      easel.text(tick.text(), box.getX() - GAP, tick.at(), Anchor.RIGHT, TICK);
    }
    easel.fillBox(box.getX() - 0.5, box.getY(), 1, box.getHeight(), 0, Pen.of(Ink.MUTED));
    easel.fillBox(
        box.getX() - 0.5, box.getMaxY() - 0.5, box.getWidth() + 1, 1, 0, Pen.of(Ink.MUTED));
  }
}
