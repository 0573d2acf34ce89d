package org.fahan.chart.paint;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  static double paint(SurfaceSketch sketch, List<Layer> layers, boolean pinned, Box room) {
    Map<String, Layer> keys = new LinkedHashMap<>();
    layers.stream()
        .filter(LegendPainter::isKeyed)
        .forEach(layer -> keys.putIfAbsent(layer.name(), layer));
    if (pinned) {
      keys.put(
          "Pale: pinned",
          new Layer.Line(
              "", new double[0], new double[0], Pen.of(Ink.TEXT).faded(PinnedLayers.OPACITY)));
    }
    double x = room.x();
    double y = room.y() + LINE / 2;
    for (Map.Entry<String, Layer> key : keys.entrySet()) {
      double swatch = key.getValue() instanceof Layer.Line ? 24 : 13;
      double width = swatch + 5 + sketch.textWidth(key.getKey(), TYPE);
      if (x > room.x() && x + width > room.right()) {
        x = room.x();
        y += LINE;
      }
      swatch(sketch, key.getValue(), new Box(x, y - 6, swatch, 12));
      sketch.text(key.getKey(), x + swatch + 5, y, Anchor.LEFT, TYPE);
      x += width + 14;
    }
    return keys.isEmpty() ? 0 : y + LINE / 2 - room.y();
  }

  private static boolean isKeyed(Layer layer) {
    return !layer.name().isEmpty()
        && (layer instanceof Layer.Band
            || (layer instanceof Layer.Line line && line.naming() == Layer.Naming.IN_LEGEND)
            || (layer instanceof Layer.Points points && points.naming() == Layer.Naming.IN_LEGEND)
            || (layer instanceof Layer.Bars bars && bars.naming() != Layer.Naming.UNLABELLED));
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
