package org.fahan.chart.paint;

import java.util.Optional;
import org.fahan.chart.Anchor;
import org.fahan.chart.Chart;
import org.fahan.chart.Comparison;
import org.fahan.chart.Diagram;
import org.fahan.chart.Formulas;
import org.fahan.chart.Ink;
import org.fahan.chart.Notice;
import org.fahan.chart.Sketch;
import org.fahan.chart.TableChart;
import org.fahan.chart.Type;
import org.fahan.chart.XyChart;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Surface;
import org.fahan.chart.surface.Typeface;
import org.fahan.text.Internal;

/** Paints any chart on any surface: its title and note, and under them whatever kind it is. */
@Internal
public final class SurfacePainter {
  private static final Type TITLE = Type.LARGE.sized(15);

  private static final double MARGIN = 10;
  private static final double NARROW = 400;

  /** In less room than this, a chart is scaled down instead of being crowded. */
  static final double LEAST_WIDTH = 320;

  static final double LEAST_HEIGHT = 190;

  private SurfacePainter() {}

  public static Painted paint(Surface surface, Box place, Chart chart, View view, Look look) {
    double zoom =
        Math.min(
            look.scale(), Math.min(place.width() / LEAST_WIDTH, place.height() / LEAST_HEIGHT));
    return new SurfaceSketch(surface, look, place.right(), place.bottom())
        .within(place, Math.max(zoom, 0.01), sketch -> paint(sketch, chart, view));
  }

  /** The axes that a chart would get, without painting it. */
  public static Optional<View.Hold> axes(Chart chart, View view) {
    return chart instanceof XyChart xy
        ? Optional.of(new XyPainter(xy, view).axes())
        : Optional.empty();
  }

  /** How high a paragraph is in a figure of this width, with the space around it. */
  public static double paragraphHeight(Typeface typeface, String text, double width, Type type) {
    return text.isEmpty()
        ? 0
        : TextLayout.height(TextLayout.of(typeface).wrap(text, width - 2 * MARGIN, type), type)
            + 12;
  }

  public static void paragraph(Surface surface, String text, double top, double width, Type type) {
    Sketch sketch = new SurfaceSketch(surface, Look.PRINT, width, 0);
    sketch.text(
        sketch.wrap(text, width - 2 * MARGIN, type), MARGIN, top + 6, Anchor.TOP_LEFT, type);
  }

  private static Painted paint(SurfaceSketch sketch, Chart chart, View view) {
    boolean narrow = sketch.width() < NARROW;
    double margin = narrow ? MARGIN / 2 : MARGIN;
    Type heading = narrow ? Type.STRONG : TITLE;
    double width = sketch.width() - 2 * margin;
    String title = sketch.wrap(chart.title(), width - view.corner() / sketch.zoom(), heading);
    String said =
        chart instanceof XyChart xy && Overlay.showsTotal(xy, view.comparison())
            ? ""
            : chart.note();
    String whole =
        sketch.wrap(
            view.isOnScreen() ? (said + " " + chart.hint()).strip() : said, width, Type.SMALL);
    double noteTop = 8 + TextLayout.height(title, heading) + 3;
    // On a phone the drawing matters more than the note, which its description has too.
    boolean crowded =
        narrow
            && view.isOnScreen()
            && chart instanceof Diagram diagram
            && diagram.zoom(
                    width, sketch.height() - noteTop - TextLayout.height(whole, Type.SMALL) - 9)
                < Diagram.LEGIBLE;
    String note = crowded ? "" : whole;
    double top = noteTop + TextLayout.height(note, Type.SMALL) + 3;
    Runnable words =
        () -> {
          sketch.text(title, margin, 8, Anchor.TOP_LEFT, heading);
          sketch.text(note, margin, noteTop, Anchor.TOP_LEFT, Type.SMALL);
        };
    // A figure is read in the order it is drawn. On screen, words that may change with every
    // picture come last, so that all before them can be kept.
    if (!view.isOnScreen()) {
      words.run();
    }
    Box body = new Box(margin, top, width, Math.max(40, sketch.height() - top - 6));
    boolean tiled =
        !(chart instanceof XyChart)
            && view.comparison().layout() == Comparison.Layout.SIDE_BY_SIDE
            && view.comparison().pins().stream().anyMatch(pin -> !pin.chart().equals(chart));
    Painted painted =
        tiled ? TilePainter.paint(sketch, chart, view, body) : paintBody(sketch, chart, view, body);
    if (view.isOnScreen()) {
      words.run();
    }
    return painted;
  }

  static Painted paintBody(SurfaceSketch sketch, Chart chart, View view, Box body) {
    if (chart instanceof XyChart xy) {
      return new XyPainter(xy, view).paint(sketch, body);
    }
    if (chart instanceof Diagram diagram) {
      return sketch.within(
          body,
          diagram.zoom(body.width(), body.height()),
          inner -> {
            diagram.drawing().accept(inner);
            return inner;
          });
    }
    if (chart instanceof TableChart table) {
      new TablePainter(sketch).paint(table, body);
    } else if (chart instanceof Formulas formulas) {
      FormulasPainter.paint(sketch, formulas, body);
    } else if (chart instanceof Notice notice) {
      Type type = Type.NORMAL.sized(15).in(Ink.MUTED);
      sketch.text(
          sketch.wrap(notice.reason(), Math.min(460, body.width() - 20), type),
          body.centreX(),
          body.centreY(),
          Anchor.CENTRE,
          type);
    }
    return sketch;
  }
}
