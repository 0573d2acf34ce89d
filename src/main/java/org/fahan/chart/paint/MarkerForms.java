package org.fahan.chart.paint;

import org.fahan.chart.Marker;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Form;
import org.fahan.chart.surface.Outline;

/** The shape of each marker, all of about the same weight to the eye. */
final class MarkerForms {
  private MarkerForms() {}

  static Form of(Marker marker, double x, double y, double size) {
    float half = (float) size / 2;
    return switch (marker) {
      case DOT, RING -> new Form.Oval(new Box(x - half, y - half, size, size));
      case SQUARE -> {
        double low = -0.9 * half;
        double high = low + 0.9 * size;
        yield closed(x, y, low, low, high, low, high, high, low, high, low, low);
      }
      case TRIANGLE -> {
        float reach = 1.1f * half;
        yield closed(x, y, 0, -reach, reach, reach, -reach, reach);
      }
      case DIAMOND -> {
        float reach = 1.2f * half;
        yield closed(x, y, 0, -reach, reach, 0, 0, reach, -reach, 0);
      }
      case CROSS ->
          Outline.through(
              new double[] {x - half, x + half, Double.NaN, x - half, x + half},
              new double[] {y - half, y + half, 0, y + half, y - half});
    };
  }

  /** The corners are x and y in turn, from the marker's centre. */
  private static Outline closed(double x, double y, double... corners) {
    Outline outline = new Outline();
    outline.moveTo(x + corners[0], y + corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      outline.lineTo(x + corners[i], y + corners[i + 1]);
    }
    outline.close();
    return outline;
  }
}
