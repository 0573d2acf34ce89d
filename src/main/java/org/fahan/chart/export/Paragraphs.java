package org.fahan.chart.export;

import org.fahan.chart.Type;
import org.fahan.chart.paint.SurfacePainter;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Surface;

/** A figure's heading or foot, in smaller type if it would crowd out the charts. */
final class Paragraphs {
  private static final int LEAST_TYPE = 5;

  private Paragraphs() {}

  /** Sets the text at the top or the bottom of its room, and tells how high it is. */
  static double paint(Surface surface, String text, Type wanted, Box room, boolean atBottom) {
    Type type = wanted;
    double height = SurfacePainter.paragraphHeight(surface.typeface(), text, room.width(), type);
    while (height > room.height() && type.size() > LEAST_TYPE) {
      type = type.sized(type.size() - 1);
      height = SurfacePainter.paragraphHeight(surface.typeface(), text, room.width(), type);
    }
    SurfacePainter.paragraph(
        surface, text, atBottom ? room.bottom() - height : room.y(), room.width(), type);
    return height;
  }
}
