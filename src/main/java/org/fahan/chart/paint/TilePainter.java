package org.fahan.chart.paint;

import java.util.List;
import org.fahan.chart.Anchor;
import org.fahan.chart.Chart;
import org.fahan.chart.Comparison;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Type;
import org.fahan.chart.surface.Box;

/** Sets the cases of a chart without axes side by side, each under its name. */
final class TilePainter {
  private static final double GAP = 12;
  private static final double LEAST_ZOOM = 0.7;

  private TilePainter() {}

  /** Says that the panels were left out, and gives the room that remains. */
  static Box withoutRoom(SurfaceSketch sketch, Box room) {
    sketch.text(
        "There is no room here to compare in panels.",
        room.x(),
        room.y(),
        Anchor.TOP_LEFT,
        Type.SMALL);
    return new Box(room.x(), room.y() + 16, room.width(), room.height() - 16);
  }

  /** Only the present case answers the pointer. */
  static Painted paint(SurfaceSketch sketch, Chart chart, View view, Box room) {
    List<Comparison.Pin> pins = view.comparison().pins();
    int count = pins.size() + 1;
    int columns =
        Facets.columns(
            count,
            room,
            chart instanceof Diagram diagram ? diagram.leastWidth() / diagram.leastHeight() : 1.8);
    int rows = (count + columns - 1) / columns;
    double width = (room.width() + GAP) / columns;
    double height = (room.height() + GAP) / rows;
    boolean legible =
        chart instanceof Diagram diagram
            ? diagram.zoom(width, height - AxesPainter.HEADING) >= LEAST_ZOOM
            : width >= 220 && height >= 130;
    if (!legible) {
      return SurfacePainter.paintBody(sketch, chart, view, withoutRoom(sketch, room));
    }
    // The present may be a notice where the pins have axes, which they then share.
    View alone = View.PLAIN.through(view.viewport());
    View shared =
        alone.holding(
            pins.stream()
                .flatMap(pin -> SurfacePainter.axes(pin.chart(), alone).stream())
                .reduce(View.Hold::and)
                .map(hold -> hold.firm(true)));
    for (int i = 0; i < count; i++) {
      int row = i / columns;
      Box tile =
          new Box(
              room.x() + i % columns * width,
              room.y() + 4 + row * height,
              width - GAP,
              height - GAP - 4);
      if (i < pins.size()) {
        paint(sketch.inert(), pins.get(i), Comparison.pen(i).ink(), shared, tile);
      } else {
        paint(
            sketch, new Comparison.Pin(view.comparison().present(), chart), Ink.TEXT, shared, tile);
      }
    }
    return sketch;
  }

  private static void paint(
      SurfaceSketch sketch, Comparison.Pin named, Ink ink, View view, Box tile) {
    Type type = Type.STRONG.in(ink);
    sketch.text(
        sketch.shortened(named.name(), tile.width(), type),
        tile.x(),
        tile.y(),
        Anchor.TOP_LEFT,
        type);
    sketch.line(tile.x(), tile.y() + 18, tile.right(), tile.y() + 18, Pen.thin(ink));
    Box body =
        new Box(
            tile.x(),
            tile.y() + AxesPainter.HEADING,
            tile.width(),
            Math.max(10, tile.height() - AxesPainter.HEADING));
    sketch.within(
        body,
        1,
        inner ->
            SurfacePainter.paintBody(
                inner, named.chart(), view, new Box(0, 0, inner.width(), inner.height())));
  }
}
