package org.fahan.chart.paint;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fahan.chart.Anchor;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Formulas;
import org.fahan.chart.Ink;
import org.fahan.chart.Notice;
import org.fahan.chart.TableChart;
import org.fahan.chart.Type;
import org.fahan.chart.XyChart;

/** Paints any chart: its title and note, and under them whatever kind it is. */
public final class ChartPainter {
  private static final Type TITLE = Type.LARGE.sized(15);
  private static final Pattern HINT = Pattern.compile("\\b(Click|Drag) [^.]*\\. ?");
  private static final double MARGIN = 10;

  /** In less room than this, a chart is scaled down instead of being crowded. */
  private static final double LEAST_WIDTH = 320;

  private static final double LEAST_HEIGHT = 190;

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
      formulas.equations().forEach(each -> Typesetter.set(each.latex()));
    }
  }

  public static Painted paint(Graphics2D g, Rectangle2D place, Chart chart, View view, Look look) {
    double zoom =
        Math.min(
            look.scale(),
            Math.min(place.getWidth() / LEAST_WIDTH, place.getHeight() / LEAST_HEIGHT));
    return new Easel(g, look, place.getMaxX(), place.getMaxY())
        .within(place, Math.max(zoom, 0.01), easel -> paint(easel, chart, view));
  }

  /** Paints nowhere, to learn the axes that a chart gets. */
  public static Painted measure(Chart chart, View view) {
    Graphics2D speck = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    speck.setClip(0, 0, 0, 0);
    try {
      return paint(
          speck,
          new Rectangle2D.Double(0, 0, 2 * LEAST_WIDTH, 2 * LEAST_HEIGHT),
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
    String wrapped = Lettering.wrap(text, width - 2 * MARGIN, type);
    g.ifPresent(
        each ->
            new Easel(each, Look.PRINT, width, 0)
                .text(wrapped, MARGIN, top + 6, Anchor.TOP_LEFT, type));
    return text.isEmpty() ? 0 : Lettering.height(wrapped, type) + 12;
  }

  private static Painted paint(Easel easel, Chart chart, View view) {
    double width = easel.width() - 2 * MARGIN;
    String title = easel.wrap(chart.title(), width - view.corner() / easel.zoom(), TITLE);
    String note =
        easel.wrap(
            view.isOnScreen()
                ? (chart.note() + " " + chart.hint()).strip()
                : HINT.matcher(chart.note()).replaceAll("").strip(),
            width,
            Type.SMALL);
    double top = 8;
    easel.text(title, MARGIN, top, Anchor.TOP_LEFT, TITLE);
    top += Lettering.height(title, TITLE) + 3;
    easel.text(note, MARGIN, top, Anchor.TOP_LEFT, Type.SMALL);
    top += Lettering.height(note, Type.SMALL) + 3;
    Rectangle2D body =
        new Rectangle2D.Double(MARGIN, top, width, Math.max(40, easel.height() - top - 6));
    if (chart instanceof XyChart xy) {
      return new XyPainter(easel, xy, view).paint(body);
    }
    if (chart instanceof Diagram diagram) {
      double fit =
          Math.min(
              body.getWidth() / diagram.leastWidth(), body.getHeight() / diagram.leastHeight());
      return easel.within(
          body,
          Math.min(1, fit),
          inner -> {
            diagram.drawing().accept(inner);
            return inner;
          });
    }
    if (chart instanceof TableChart table) {
      TablePainter.paint(easel, table, body);
    } else if (chart instanceof Formulas formulas) {
      Typesetter.paint(easel, formulas, body);
    } else if (chart instanceof Notice notice) {
      Type type = Type.NORMAL.sized(15).in(Ink.MUTED);
      easel.text(
          easel.wrap(notice.reason(), Math.min(460, width - 20), type),
          body.getCenterX(),
          body.getCenterY(),
          Anchor.CENTRE,
          type);
    }
    return easel;
  }
}
