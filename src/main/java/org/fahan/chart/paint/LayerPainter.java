package org.fahan.chart.paint;

import java.util.HashSet;
import java.util.Set;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Outline;
import org.fahan.chart.surface.Point;

/** Draws the marks of each kind of layer. Their words are left to {@link LabelPainter}. */
final class LayerPainter {
  static final double BAND_OPACITY = 0.2;
  private static final double CAP = 4;

  private final SurfaceSketch sketch;
  private final PlotArea plane;

  LayerPainter(SurfaceSketch sketch, PlotArea plane) {
    this.sketch = sketch;
    this.plane = plane;
  }

  void paint(Layer layer) {
    Box box = plane.box();
    if (layer instanceof Layer.Line line) {
      sketch.stroke(
          plane.curve(line.xs(), line.ys(), 1.5 / Math.max(1, sketch.resolution())), line.pen());
    } else if (layer instanceof Layer.Band band) {
      Outline area = plane.band(band.xs(), band.lows(), band.highs());
      Runnable fill = () -> sketch.fill(area, Pen.of(band.ink()).faded(BAND_OPACITY));
      Box reach = area.bounds();
      if (plane.covers(reach.x(), reach.y()) && plane.covers(reach.right(), reach.bottom())) {
        fill.run();
      } else {
        sketch.clipped(box, fill);
      }
    } else if (layer instanceof Layer.Points points) {
      paint(points);
    } else if (layer instanceof Layer.Bars bars) {
      for (int i = 0; i < bars.values().length; i++) {
        plane.bar(bars, i).filter(bar -> !bar.isEmpty()).ifPresent(bar -> bar(sketch, bar, bars));
      }
    } else if (layer instanceof Layer.Intervals intervals) {
      paint(intervals);
    } else if (layer instanceof Layer.Rule rule) {
      double at = (rule.vertical() ? plane.x() : plane.y()).at(rule.at());
      if (rule.vertical() && plane.x().covers(at)) {
        sketch.line(at, box.y(), at, box.bottom(), rule.pen());
      } else if (!rule.vertical() && plane.y().covers(at)) {
        sketch.line(box.x(), at, box.right(), at, rule.pen());
      }
    } else if (layer instanceof Layer.Span span) {
      double from = plane.x().clamped(span.from());
      double width = plane.x().clamped(span.to()) - from;
      if (width > 0) {
        sketch.fillBox(from, box.y(), width, box.height(), 0, Pen.of(span.ink()).faded(0.12));
      }
    }
  }

  static void bar(SurfaceSketch sketch, Box bar, Layer.Bars bars) {
    sketch.fill(bar, Pen.of(bars.ink()).faded(bars.hollow() ? 0.16 : 0.85));
    if (bars.hollow()) {
      sketch.stroke(bar, Pen.thin(bars.ink()).wide(1.4));
    }
  }

  private void paint(Layer.Points points) {
    double grain = points.xs().length > 200 ? Math.max(1, points.size() / 2) : 0.01;
    Set<Point> drawn = new HashSet<>();
    for (int i = 0; i < points.xs().length; i++) {
      double x = plane.x().at(points.xs()[i]);
      double y = plane.y().at(points.ys()[i]);
      if (plane.covers(x, y) && drawn.add(new Point((int) (x / grain), (int) (y / grain)))) {
        if (points.xs().length == 1 && points.marker().filled() && points.pen().opacity() == 1) {
          // A rim keeps a lone marker in sight on a map or a thick line.
          sketch.marker(x, y, points.size() + 3, points.marker(), Pen.of(Ink.PAPER));
        }
        sketch.marker(x, y, points.size(), points.marker(), points.pen());
      }
    }
  }

  private void paint(Layer.Intervals bars) {
    Pen pen = Pen.thin(bars.ink()).wide(1.6);
    double capX = bars.horizontal() ? 0 : CAP;
    double capY = CAP - capX;
    for (int i = 0; i < bars.positions().length; i++) {
      double at = bars.positions()[i];
      AxisScale along = bars.horizontal() ? plane.y() : plane.x();
      AxisScale across = bars.horizontal() ? plane.x() : plane.y();
      boolean beyond =
          !across.covers(across.at(bars.highs()[i]))
              && across.clamped(bars.lows()[i]) == across.clamped(bars.highs()[i]);
      if (beyond || !along.covers(along.at(at))) {
        continue;
      }
      plane
          .block(bars.horizontal(), at, at, bars.lows()[i], bars.highs()[i])
          .ifPresent(
              bar -> {
                sketch.line(bar.x(), bar.y(), bar.right(), bar.bottom(), pen);
                sketch.line(bar.x() - capX, bar.y() - capY, bar.x() + capX, bar.y() + capY, pen);
                sketch.line(
                    bar.right() - capX,
                    bar.bottom() - capY,
                    bar.right() + capX,
                    bar.bottom() + capY,
                    pen);
              });
    }
  }
}
