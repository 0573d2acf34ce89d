package org.fahan.chart.paint;

import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fahan.chart.Anchor;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.Type;

/** The row of keys above a chart, for the series that are not labelled where they end. */
final class Legend {
  private static final Type TYPE = Type.NORMAL;
  private static final double LINE = 18;

  private Legend() {}

  /** Paints as many rows as the keys need, and tells how high they are. */
  static double paint(Easel easel, List<Layer> layers, boolean pinned, Rectangle2D room) {
    Map<String, Layer> keys = new LinkedHashMap<>();
    layers.stream().filter(Legend::isKeyed).forEach(layer -> keys.putIfAbsent(layer.name(), layer));
    if (pinned) {
      keys.put(
          "Pale: pinned",
          new Layer.Line("", new double[0], new double[0], Pen.of(Ink.TEXT).faded(Ghosts.OPACITY)));
    }
    double x = room.getX();
    double y = room.getY() + LINE / 2;
    for (Map.Entry<String, Layer> key : keys.entrySet()) {
      double swatch = key.getValue() instanceof Layer.Line ? 24 : 13;
      double width = swatch + 5 + easel.textWidth(key.getKey(), TYPE);
      if (x > room.getX() && x + width > room.getMaxX()) {
        x = room.getX();
        y += LINE;
      }
      swatch(easel, key.getValue(), new Rectangle2D.Double(x, y - 6, swatch, 12));
      easel.text(key.getKey(), x + swatch + 5, y, Anchor.LEFT, TYPE);
      x += width + 14;
    }
    return keys.isEmpty() ? 0 : y + LINE / 2 - room.getY();
  }

  private static boolean isKeyed(Layer layer) {
    return !layer.name().isEmpty()
        && (layer instanceof Layer.Band
            || (layer instanceof Layer.Line line && line.naming() == Layer.Naming.IN_LEGEND)
            || (layer instanceof Layer.Points points && points.naming() == Layer.Naming.IN_LEGEND)
            || (layer instanceof Layer.Bars bars && bars.naming() != Layer.Naming.UNLABELLED));
  }

  private static void swatch(Easel easel, Layer layer, Rectangle2D place) {
    if (layer instanceof Layer.Line line) {
      easel.line(
          place.getX() + 1,
          place.getCenterY(),
          place.getMaxX() - 1,
          place.getCenterY(),
          line.pen());
    } else if (layer instanceof Layer.Points points) {
      easel.marker(
          place.getCenterX(),
          place.getCenterY(),
          Math.max(6, Math.min(11, points.size())),
          points.marker(),
          points.pen().faded(Math.max(0.6, points.pen().opacity())));
    } else if (layer instanceof Layer.Bars bars) {
      LayerPainter.bar(easel, place, bars);
    } else if (layer instanceof Layer.Band band) {
      easel.fill(place, Pen.of(band.ink()).faded(1.4 * LayerPainter.BAND_OPACITY));
    }
  }
}
