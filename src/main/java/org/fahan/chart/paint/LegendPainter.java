package org.fahan.chart.paint;

import java.util.List;
import org.fahan.chart.Anchor;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.Type;
import org.fahan.chart.surface.Box;

/** The row of keys above a chart, for the series that are not labelled where they end. */
final class LegendPainter {
  private static final Type TYPE = Type.NORMAL;
  private static final double LINE = 18;

  private LegendPainter() {}

  /** Paints as many rows as the keys need, and tells how high they are. */
  static double paint(SurfaceSketch sketch, List<Facets.Key> keys, View view, Box room) {
    double x = room.x();
    double y = room.y() + LINE / 2;
    for (Facets.Key key : keys) {
      boolean hidden = view.viewport().hidden().contains(key.label());
      if (hidden && !view.isOnScreen()) {
        continue;
      }
      double swatch = key.swatch() instanceof Layer.Line ? 24 : 13;
      String text = sketch.shortened(key.text(), room.width() - swatch, TYPE);
      double width = swatch + 5 + sketch.textWidth(text, TYPE);
      if (x > room.x() && x + width > room.right()) {
        x = room.x();
        y += LINE;
      }
      Box place = new Box(x, y - 6, swatch, 12);
      swatch(sketch, key.swatch(), place);
      if (hidden) {
        sketch.fill(place.grown(2), Pen.of(Ink.PAPER).faded(0.75));
        sketch.struckText(text, x + swatch + 5, y - TYPE.lineHeight() / 2, TYPE);
      } else {
        sketch.text(text, x + swatch + 5, y, Anchor.LEFT, TYPE);
      }
      sketch.label(new Box(x, y - 7, width, 14), key.label());
      x += width + 14;
    }
    return x == room.x() ? 0 : y + LINE / 2 - room.y();
  }

  private static void swatch(SurfaceSketch sketch, Layer layer, Box place) {
    if (layer instanceof Layer.Line line) {
      sketch.line(place.x() + 1, place.centreY(), place.right() - 1, place.centreY(), line.pen());
    } else if (layer instanceof Layer.Points points) {
      sketch.marker(
          place.centreX(),
          place.centreY(),
          Math.max(6, Math.min(11, points.size())),
          points.marker(),
          points.pen().faded(Math.max(0.6, points.pen().opacity())));
    } else if (layer instanceof Layer.Bars bars) {
      LayerPainter.bar(sketch, place, bars);
    } else if (layer instanceof Layer.Band band) {
      sketch.fill(place, Pen.of(band.ink()).faded(1.4 * LayerPainter.BAND_OPACITY));
    }
  }
}
