package org.fahan.chart.paint;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.fahan.chart.Chart;
import org.fahan.chart.Formulas;
import org.fahan.chart.Type;
import org.fahan.chart.surface.Box;

/** {@link SurfacePainter} on Java2D. */
public final class ChartPainter {
  private ChartPainter() {}

  /** Smooth edges, and text that is as wide at every scale. */
  public static Graphics2D smooth(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    return g;
  }

  /** Does beforehand, on any thread, what would make painting this chart slow. */
  public static void prepare(Chart chart) {
    if (chart instanceof Formulas formulas) {
      formulas.equations().forEach(each -> LatexOutlines.set(each.latex()));
    }
  }

  public static Painted paint(Graphics2D g, Rectangle2D place, Chart chart, View view, Look look) {
    return SurfacePainter.paint(
        new Java2dSurface(g),
        new Box(place.getX(), place.getY(), place.getWidth(), place.getHeight()),
        chart,
        view,
        look);
  }

  /** Paints nowhere, to learn the axes that a chart gets. */
  public static Painted measure(Chart chart, View view) {
    Graphics2D speck = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    speck.setClip(0, 0, 0, 0);
    try {
      return paint(
          speck,
          new Rectangle2D.Double(
              0, 0, 2 * SurfacePainter.LEAST_WIDTH, 2 * SurfacePainter.LEAST_HEIGHT),
          chart,
          view,
          Look.PRINT);
    } finally {
      speck.dispose();
    }
  }

  /** Sets a paragraph, if {@code g} is given, and tells how high it is. */
  public static double paragraph(
      Optional<Graphics2D> g, String text, double top, double width, Type type) {
    g.ifPresent(each -> SurfacePainter.paragraph(new Java2dSurface(each), text, top, width, type));
    return SurfacePainter.paragraphHeight(Java2dSurface.TYPEFACE, text, width, type);
  }
}
