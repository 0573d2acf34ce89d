package org.fahan.study.watch;

import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;

/**
 * Abstract people, cattle and dwellings, in one style for every scene. Each stands on the point (x,
 * y) and is {@code height} high; a person is about half as wide.
 */
public final class Glyphs {
  private static final double[] WOMAN_X = {-0.09, 0.09, 0.15, 0.26, -0.26, -0.15};
  private static final double[] WOMAN_Y = {0.69, 0.69, 0.6, 0, 0, 0.6};
  private static final double[] MAN_X = {
    -0.15, 0.15, 0.21, 0.19, 0.13, 0.11, -0.11, -0.13, -0.19, -0.21
  };
  private static final double[] MAN_Y = {0.69, 0.69, 0.61, 0.32, 0.32, 0, 0, 0.32, 0.32, 0.61};
  private static final double[] COW_X = {
    -0.68, -0.62, 0.12, 0.24, 0.36, 0.5, 0.44, 0.56, 0.62, 0.72, 0.68, 0.86, 0.78, 0.56, 0.38, 0.36,
    0.22, 0.18, -0.44, -0.5, -0.64
  };
  private static final double[] COW_Y = {
    0.62, 0.74, 0.74, 0.86, 0.76, 0.8, 1, 0.86, 0.86, 1, 0.8, 0.6, 0.52, 0.56, 0.36, 0, 0, 0.3, 0.3,
    0, 0
  };
  private static final double[] DWELLING_X = {
    -0.62, -0.59, -0.48, -0.28, 0, 0.28, 0.48, 0.59, 0.62, 0.15, 0.15, 0, -0.15, -0.15
  };
  private static final double[] DWELLING_Y = {
    0, 0.38, 0.7, 0.92, 1, 0.92, 0.7, 0.38, 0, 0, 0.4, 0.5, 0.4, 0
  };

  private Glyphs() {}

  public static void woman(Sketch sketch, double x, double y, double height, Pen pen) {
    shape(sketch, WOMAN_X, WOMAN_Y, x, y, height, pen);
    head(sketch, x, y, height, pen);
  }

  public static void man(Sketch sketch, double x, double y, double height, Pen pen) {
    shape(sketch, MAN_X, MAN_Y, x, y, height, pen);
    head(sketch, x, y, height, pen);
  }

  /** Humped cattle, facing right, one and a half times as long as they are high. */
  public static void cow(Sketch sketch, double x, double y, double height, Pen pen) {
    shape(sketch, COW_X, COW_Y, x, y, height, pen);
  }

  public static void dwelling(Sketch sketch, double x, double y, double height, Pen pen) {
    shape(sketch, DWELLING_X, DWELLING_Y, x, y, height, pen);
  }

  /** How far a movement from {@code start} to {@code end} has come: 0 to 1, gently at both ends. */
  public static double eased(double now, double start, double end) {
    double share = Math.max(0, Math.min(1, (now - start) / (end - start)));
    return share * share * (3 - 2 * share);
  }

  private static void head(Sketch sketch, double x, double y, double height, Pen pen) {
    sketch.marker(x, y - 0.86 * height, 0.28 * height, Marker.DOT, pen);
  }

  private static void shape(
      Sketch sketch, double[] across, double[] up, double x, double y, double height, Pen pen) {
    double[] xs = new double[across.length];
    double[] ys = new double[across.length];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = x + height * across[i];
      ys[i] = y - height * up[i];
    }
    sketch.fillPolygon(xs, ys, pen);
  }
}
