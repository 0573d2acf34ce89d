package org.fahan.chart.paint;

import java.util.ArrayList;
import java.util.List;
import org.fahan.chart.Anchor;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Type;
import org.fahan.chart.XyChart;
import org.fahan.chart.surface.Box;

/** Lays out one plot for each facet on shared axes, and paints their grids, ticks and labels. */
final class AxesPainter {
  static final double HEADING = 21;

  private static final Type TICK = Type.NORMAL.in(Ink.MUTED);
  private static final double GAP = 6;
  private static final double BETWEEN_ROWS = 7;

  private final SurfaceSketch sketch;
  private final XyChart chart;
  private final AxesFit fit;
  private final Box room;
  private final Grid grid;
  private double between = 16;

  /** {@code ends} is the margin right of each plot, and {@code key} that right of them all. */
  record Grid(int count, int columns, boolean headed, double ends, double key) {
    int rows() {
      return (count + columns - 1) / columns;
    }
  }

  AxesPainter(SurfaceSketch sketch, XyChart chart, AxesFit fit, Box room, Grid grid) {
    this.sketch = sketch;
    this.chart = chart;
    this.fit = fit;
    this.room = room;
    this.grid = grid;
  }

  /** Paints from {@code top} down, and gives the plots row by row. */
  List<PlotArea> paint(double top) {
    double right = room.right() - Math.max(12, grid.ends() + grid.key());
    String xLabel = sketch.wrap(chart.x().wording().label(), room.width() - 30, Type.NORMAL);
    double foot = room.bottom() - TextLayout.height(xLabel, Type.NORMAL);
    String yLabel = sketch.wrap(yLabel(), room.bottom() - top + 6, Type.NORMAL);
    double side = room.x() + TextLayout.height(yLabel, Type.NORMAL) + (yLabel.isEmpty() ? 0 : GAP);
    // The ticks decide the margins and the margins the ticks, so the first plots are a guess.
    between = Math.max(between, grid.ends() + GAP);
    List<PlotArea> plots = plots(side + 30, top, right, foot - TICK.lineHeight() - GAP);
    for (int pass = 0; pass < 2; pass++) {
      PlotArea first = plots.get(0);
      List<AxisScale.Tick> ticks = xTicks(first);
      double left = side + GAP + widest(yTicks(first));
      double tall =
          ticks.stream().mapToDouble(tick -> TextLayout.height(tick.text(), TICK)).max().orElse(0);
      double overhang =
          ticks.stream()
                  .mapToDouble(tick -> sketch.textWidth(tick.text(), TICK) / 2 + tick.at())
                  .max()
                  .orElse(0)
              - first.x().end();
      double underhang =
          first.x().start()
              - ticks.stream()
                  .mapToDouble(tick -> tick.at() - sketch.textWidth(tick.text(), TICK) / 2)
                  .min()
                  .orElse(first.x().start());
      between = Math.max(between, overhang + underhang + GAP);
      plots = plots(left, top, Math.min(right, room.right() + 4 - overhang), foot - tall - GAP - 1);
    }
    for (int i = 0; i < plots.size(); i++) {
      paintAxes(plots.get(i), i + grid.columns() >= plots.size(), i % grid.columns() == 0);
    }
    Box first = plots.get(0).box();
    Box all =
        Box.between(
            first.x(),
            first.y(),
            plots.get(grid.columns() - 1).box().right(),
            plots.get(plots.size() - 1).box().bottom());
    double halfX = sketch.textWidth(xLabel, Type.NORMAL) / 2;
    sketch.text(
        xLabel, Math.min(all.centreX(), room.right() - halfX), foot, Anchor.TOP, Type.NORMAL);
    double halfY = sketch.textWidth(yLabel, Type.NORMAL) / 2;
    sketch.uprightText(yLabel, room.x(), Math.max(all.centreY(), top - 6 + halfY), Type.NORMAL);
    return plots;
  }

  private String yLabel() {
    String label = chart.y().wording().label();
    return fit.y().log() && !label.contains("log") ? label + " (log\u00a0scale)" : label;
  }

  private List<PlotArea> plots(double left, double top, double right, double bottom) {
    double heading = grid.headed() ? HEADING - GAP : 0;
    double width = (right - left + between) / grid.columns();
    double height = (bottom - top + BETWEEN_ROWS) / grid.rows();
    List<PlotArea> plots = new ArrayList<>();
    for (int i = 0; i < grid.count(); i++) {
      int row = i / grid.columns();
      plots.add(
          plot(
              left + i % grid.columns() * width,
              top + row * height + heading,
              width - between,
              height - BETWEEN_ROWS - heading));
    }
    return plots;
  }

  private PlotArea plot(double roughLeft, double roughTop, double roughWidth, double roughHeight) {
    // On whole pixels a map is copied to the screen, and not resampled.
    double left = onPixel(roughLeft);
    double top = onPixel(roughTop);
    double width = onPixel(Math.max(20, roughWidth));
    double height = onPixel(Math.max(20, roughHeight));
    Limits x = fit.x();
    Limits y = fit.y();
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
    return Math.ceil(length * sketch.zoom() - 1e-9) / sketch.zoom();
  }

  private List<AxisScale.Tick> xTicks(PlotArea plane) {
    AxisScale x = plane.x();
    if (chart.x().categories().isEmpty()) {
      return x.ticks(Math.max(chart.equalScales() ? 44 : 50, widest(x.ticks(50)) + 14));
    }
    double slot = x.length() / chart.x().categories().size();
    return wrapped(x.ticks(widest(wrapped(x.ticks(0), slot - 6)) + 4), slot - 6);
  }

  private List<AxisScale.Tick> yTicks(PlotArea plane) {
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

  private void paintAxes(PlotArea plane, boolean lowest, boolean leftmost) {
    Box box = plane.box();
    Pen faint = Pen.of(Ink.FAINT);
    for (AxisScale.Tick tick : xTicks(plane)) {
      if (chart.x().categories().isEmpty()) {
        sketch.fillBox(tick.at() - 0.5, box.y(), 1, box.height() + 3, 0, faint);
      }
      sketch.text(lowest ? tick.text() : "", tick.at(), box.bottom() + 4, Anchor.TOP, TICK);
    }
    for (AxisScale.Tick tick : yTicks(plane)) {
      if (chart.y().categories().isEmpty()) {
        sketch.fillBox(box.x() - 3, tick.at() - 0.5, box.width() + 3, 1, 0, faint);
      }
      sketch.text(leftmost ? tick.text() : "", box.x() - GAP, tick.at(), Anchor.RIGHT, TICK);
    }
    sketch.fillBox(box.x() - 0.5, box.y(), 1, box.height(), 0, Pen.of(Ink.MUTED));
    sketch.fillBox(box.x() - 0.5, box.bottom() - 0.5, box.width() + 1, 1, 0, Pen.of(Ink.MUTED));
  }
}
