package org.fahan.chart.paint;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fahan.chart.Anchor;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.Type;
import org.fahan.chart.XyChart;
import org.fahan.chart.surface.Box;

/** Lays out an {@link XyChart}: legend, axes and grid, with the layers inside them. */
final class XyPainter {
  private static final Type TICK = Type.NORMAL.in(Ink.MUTED);
  private static final double GAP = 6;

  private final SurfaceSketch sketch;
  private final XyChart chart;
  private final List<Layer> ghosts;
  private final Limits xLimits;
  private final Limits yLimits;

  XyPainter(SurfaceSketch sketch, XyChart chart, View view) {
    this.sketch = sketch;
    this.chart = chart;
    ghosts = view.ghost().map(pinned -> PinnedLayers.of(pinned, chart)).orElse(List.of());
    boolean logX = chart.x().isLog(view.log());
    boolean logY = chart.y().isLog(view.log());
    DataExtents data = new DataExtents(chart, ghosts, logX, logY);
    boolean firm = view.hold().map(View.Hold::firm).orElse(false);
    xLimits = Limits.fit(chart.x(), logX, data.x(), view.hold().map(View.Hold::x), firm);
    yLimits = Limits.fit(chart.y(), logY, data.y(), view.hold().map(View.Hold::y), firm);
  }

  Painted paint(Box room) {
    double top =
        room.y() + LegendPainter.paint(sketch, chart.layers(), !ghosts.isEmpty(), room) + 8;
    Optional<HeatPainter> heat =
        chart.layers().stream()
            .filter(Layer.Heat.class::isInstance)
            .findFirst()
            .map(layer -> new HeatPainter((Layer.Heat) layer));
    double endWidth = LabelPainter.endWidth(sketch, chart.layers(), room.width());
    double right =
        room.right() - Math.max(12, endWidth + heat.map(map -> map.keyWidth(sketch)).orElse(0.0));
    String xLabel = sketch.wrap(chart.x().label(), room.width() - 30, Type.NORMAL);
    double foot = room.bottom() - TextLayout.height(xLabel, Type.NORMAL);
    String yLabel = sketch.wrap(yLabel(), room.bottom() - top + 6, Type.NORMAL);
    double side = room.x() + TextLayout.height(yLabel, Type.NORMAL) + (yLabel.isEmpty() ? 0 : GAP);

    // The ticks decide the margins and the margins the ticks, so the first plane is a guess.
    PlotArea plane = plane(side + 30, top, right, foot - TICK.lineHeight() - GAP);
    for (int pass = 0; pass < 2; pass++) {
      double left = side + GAP + widest(yTicks(plane, room));
      double ticks =
          xTicks(plane).stream()
              .mapToDouble(tick -> TextLayout.height(tick.text(), TICK))
              .max()
              .orElse(0);
      double overhang =
          xTicks(plane).stream()
                  .mapToDouble(tick -> sketch.textWidth(tick.text(), TICK) / 2 + tick.at())
                  .max()
                  .orElse(0)
              - plane.x().end();
      plane =
          plane(left, top, Math.min(right, room.right() + 4 - overhang), foot - ticks - GAP - 1);
    }
    Box box = plane.box();
    paintAxes(plane, room);
    double halfX = sketch.textWidth(xLabel, Type.NORMAL) / 2;
    sketch.text(
        xLabel, Math.min(box.centreX(), room.right() - halfX), foot, Anchor.TOP, Type.NORMAL);
    double halfY = sketch.textWidth(yLabel, Type.NORMAL) / 2;
    sketch.uprightText(yLabel, room.x(), Math.max(box.centreY(), top - 6 + halfY), Type.NORMAL);
    if (heat.isPresent()) {
      heat.get().paint(sketch, plane, box.right() + endWidth);
    }
    LayerPainter layers = new LayerPainter(sketch, plane);
    // Pinned marks lie over areas, which would hide them, and under the present lines and points.
    Predicate<Layer> area =
        layer ->
            layer instanceof Layer.Bars
                || layer instanceof Layer.Band
                || layer instanceof Layer.Span;
    chart.layers().stream().filter(area).forEach(layers::paint);
    ghosts.forEach(layers::paint);
    chart.layers().stream().filter(area.negate()).forEach(layers::paint);
    new LabelPainter(sketch, plane, endWidth).paint(chart.layers());
    return new PaintedXy(chart, ghosts, plane, sketch, new View.Hold(xLimits, yLimits, false));
  }

  private String yLabel() {
    String label = chart.y().label();
    return yLimits.log() && !label.contains("log") ? label + " (log\u00a0scale)" : label;
  }

  private PlotArea plane(double roughLeft, double roughTop, double right, double bottom) {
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
    return new PlotArea(
        new AxisScale(chart.x(), x, left, left + width),
        new AxisScale(chart.y(), y, downward ? top : top + height, downward ? top + height : top));
  }

  private double onPixel(double length) {
    return Math.ceil(length * sketch.zoom()) / sketch.zoom();
  }

  private List<AxisScale.Tick> xTicks(PlotArea plane) {
    AxisScale x = plane.x();
    if (chart.x().categories().isEmpty()) {
      return x.ticks(Math.max(chart.equalScales() ? 44 : 50, widest(x.ticks(50)) + 14));
    }
    double slot = x.length() / chart.x().categories().size();
    return wrapped(x.ticks(widest(wrapped(x.ticks(0), slot - 6)) + 4), slot - 6);
  }

  private List<AxisScale.Tick> yTicks(PlotArea plane, Box room) {
    AxisScale y = plane.y();
    if (chart.y().categories().isEmpty()) {
      return y.ticks(chart.equalScales() ? 44 : y.length() < 160 ? 22 : 34);
    }
    boolean twoLines = y.length() / chart.y().categories().size() >= 2 * TICK.lineHeight();
    return wrapped(y.ticks(12), room.width() * (twoLines ? 0.35 : 1));
  }

  private List<AxisScale.Tick> wrapped(List<AxisScale.Tick> ticks, double width) {
    return ticks.stream()
        .map(tick -> new AxisScale.Tick(tick.at(), sketch.wrap(tick.text(), width, TICK)))
        .toList();
  }

  private double widest(List<AxisScale.Tick> ticks) {
    return ticks.stream().mapToDouble(tick -> sketch.textWidth(tick.text(), TICK)).max().orElse(0);
  }

  private void paintAxes(PlotArea plane, Box room) {
    Box box = plane.box();
    Pen grid = Pen.of(Ink.FAINT);
    for (AxisScale.Tick tick : xTicks(plane)) {
      if (chart.x().categories().isEmpty()) {
        sketch.fillBox(tick.at() - 0.5, box.y(), 1, box.height() + 3, 0, grid);
      }
      sketch.text(tick.text(), tick.at(), box.bottom() + 4, Anchor.TOP, TICK);
    }
    for (AxisScale.Tick tick : yTicks(plane, room)) {
      if (chart.y().categories().isEmpty()) {
        sketch.fillBox(box.x() - 3, tick.at() - 0.5, box.width() + 3, 1, 0, grid);
      }
      sketch.text(tick.text(), box.x() - GAP, tick.at(), Anchor.RIGHT, TICK);
    }
    sketch.fillBox(box.x() - 0.5, box.y(), 1, box.height(), 0, Pen.of(Ink.MUTED));
    sketch.fillBox(box.x() - 0.5, box.bottom() - 0.5, box.width() + 1, 1, 0, Pen.of(Ink.MUTED));
  }
}
