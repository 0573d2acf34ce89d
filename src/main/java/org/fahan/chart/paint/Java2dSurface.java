package org.fahan.chart.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Form;
import org.fahan.chart.surface.LineStyle;
import org.fahan.chart.surface.Outline;
import org.fahan.chart.surface.Pixels;
import org.fahan.chart.surface.Surface;
import org.fahan.chart.surface.TextLine;
import org.fahan.chart.surface.Typeface;
import org.fahan.text.Internal;

/** A {@link Surface} on Java2D, and so on PNG, SVG and PDF. */
@Internal
public final class Java2dSurface implements Surface {
  /** The bundled font, and JLaTeXMath. */
  public static final Typeface TYPEFACE =
      new Typeface() {
        @Override
        public double width(String text, int size, boolean bold) {
          return Fonts.width(text, Fonts.of(text, size, bold));
        }

        @Override
        public Optional<Equation> equation(String latex) {
          return Optional.of(LatexOutlines.set(latex));
        }
      };

  private final Graphics2D g;
  private final Deque<Saved> saved = new ArrayDeque<>();

  /** The clip is put back only if it was changed, since a vector format writes each one out. */
  private static final class Saved {
    private final AffineTransform transform;
    private Runnable unclip = () -> {};

    Saved(AffineTransform transform) {
      this.transform = transform;
    }
  }

  public Java2dSurface(Graphics2D g) {
    this.g = g;
  }

  @Override
  public Typeface typeface() {
    return TYPEFACE;
  }

  @Override
  public double resolution() {
    return g.getTransform().getScaleX();
  }

  @Override
  public void save() {
    saved.push(new Saved(g.getTransform()));
  }

  @Override
  public void restore() {
    Saved before = saved.pop();
    before.unclip.run();
    g.setTransform(before.transform);
  }

  @Override
  public void place(double x, double y, double zoom) {
    g.transform(new AffineTransform(zoom, 0, 0, zoom, x, y));
  }

  @Override
  public void turnUpright(double x, double y) {
    g.translate(x, y);
    g.rotate(-Math.PI / 2);
  }

  @Override
  public void clip(Box box) {
    Saved state = saved.peek();
    if (state != null) {
      AffineTransform transform = g.getTransform();
      Shape clip = g.getClip();
      Runnable earlier = state.unclip;
      state.unclip =
          () -> {
            g.setTransform(transform);
            g.setClip(clip);
            earlier.run();
          };
    }
    g.clip(shape(box));
  }

  @Override
  public void fill(Form form, int colour) {
    g.setColor(new Color(colour, true));
    g.fill(shape(form));
  }

  @Override
  public void stroke(Form form, LineStyle style, int colour) {
    float[] dashes = new float[style.dashes().size()];
    for (int i = 0; i < dashes.length; i++) {
      dashes[i] = style.dashes().get(i);
    }
    g.setColor(new Color(colour, true));
    g.setStroke(
        new BasicStroke(
            style.width(),
            style.roundEnds() ? BasicStroke.CAP_ROUND : BasicStroke.CAP_SQUARE,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0));
    g.draw(shape(form));
  }

  @Override
  public void image(Pixels pixels, Box place) {
    BufferedImage image =
        new BufferedImage(pixels.width(), pixels.height(), BufferedImage.TYPE_INT_ARGB);
    image.getRaster().setDataElements(0, 0, pixels.width(), pixels.height(), pixels.colours());
    g.drawImage(
        image,
        new AffineTransform(
            place.width() / pixels.width(),
            0,
            0,
            place.height() / pixels.height(),
            place.x(),
            place.y()),
        null);
  }

  @Override
  public void text(TextLine line, double x, double baseline, double across, int colour) {
    g.setColor(new Color(colour, true));
    if (g instanceof LineSetter setter) {
      setter.setLine(
          line.runs().stream()
              .map(
                  run ->
                      new LineSetter.Piece(
                          run.text(),
                          Fonts.of(run.text(), run.size(), line.bold()),
                          run.x(),
                          run.rise(),
                          run.width()))
              .toList(),
          x,
          baseline,
          across);
      return;
    }
    double left = x - across * line.width();
    for (TextLine.Run run : line.runs()) {
      if (!run.text().isBlank()) {
        g.setFont(Fonts.of(run.text(), run.size(), line.bold()));
        g.drawString(run.text(), (float) (left + run.x()), (float) (baseline - run.rise()));
      }
    }
  }

  private static Shape shape(Form form) {
    if (form instanceof Outline outline) {
      PathTracer tracer = new PathTracer(new Path2D.Double(Path2D.WIND_NON_ZERO, outline.size()));
      outline.trace(tracer);
      return tracer.path();
    }
    if (form instanceof Form.Segment line) {
      return new Line2D.Double(line.x1(), line.y1(), line.x2(), line.y2());
    }
    Box box = form.bounds();
    if (form instanceof Form.Rounded rounded) {
      double arc = 2 * rounded.radius();
      return new RoundRectangle2D.Double(box.x(), box.y(), box.width(), box.height(), arc, arc);
    }
    return form instanceof Form.Oval
        ? new Path2D.Double(new Ellipse2D.Double(box.x(), box.y(), box.width(), box.height()))
        : new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height());
  }

  private record PathTracer(Path2D path) implements Outline.Tracer {
    @Override
    public void moveTo(double x, double y) {
      path.moveTo(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
      path.lineTo(x, y);
    }

    @Override
    public void quadTo(double controlX, double controlY, double x, double y) {
      path.quadTo(controlX, controlY, x, y);
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
      path.curveTo(x1, y1, x2, y2, x, y);
    }

    @Override
    public void close() {
      path.closePath();
    }
  }
}
