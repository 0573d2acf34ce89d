package org.fahan.chart.paint;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.fahan.chart.Formulas;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** Turns LaTeX into outlines, which need no TeX font wherever a figure is opened. */
final class Typesetter {
  private static final int KEPT = 64;
  private static final float SIZE = 100;
  private static final double GAP = 0.55 * SIZE;
  private static final double LARGEST = 22 / SIZE;
  private static final Map<String, Line> RECENT = new LinkedHashMap<>(KEPT, 0.75f, true);

  record Line(List<Shape> shapes, double width, double height) {}

  private Typesetter() {}

  /** Synchronized, because JLaTeXMath keeps its state in statics. */
  static synchronized Line set(String latex) {
    Line line = RECENT.computeIfAbsent(latex, Typesetter::outline);
    if (RECENT.size() > KEPT) {
      RECENT.remove(RECENT.keySet().iterator().next());
    }
    return line;
  }

  private static Line outline(String latex) {
    TeXIcon icon = new TeXFormula(latex).createTeXIcon(TeXConstants.STYLE_DISPLAY, SIZE);
    Recorder recorder = new Recorder();
    icon.paintIcon(null, recorder, 0, 0);
    return new Line(List.copyOf(recorder.shapes), icon.getIconWidth(), icon.getIconHeight());
  }

  static void paint(Easel easel, Formulas formulas, Rectangle2D room) {
    List<Line> lines = formulas.equations().stream().map(each -> set(each.latex())).toList();
    double width = lines.stream().mapToDouble(Line::width).max().orElse(1);
    double height = lines.stream().mapToDouble(line -> line.height() + GAP).sum();
    double zoom = Math.min(LARGEST, Math.min(room.getWidth() / width, room.getHeight() / height));
    double y = room.getCenterY() - zoom * (height - GAP) / 2;
    for (Line line : lines) {
      AffineTransform place =
          new AffineTransform(zoom, 0, 0, zoom, room.getCenterX() - zoom * width / 2, y);
      line.shapes()
          .forEach(shape -> easel.fill(place.createTransformedShape(shape), Pen.of(Ink.TEXT)));
      y += zoom * (line.height() + GAP);
    }
  }

  /** Collects what is drawn as shapes. */
  private static final class Recorder extends DefaultGraphics2D {
    private final List<Shape> shapes = new ArrayList<>();

    Recorder() {
      super(true);
      gc = new GraphicContext();
    }

    /** Batik's own prints a line on standard output. */
    @Override
    public void dispose() {}

    @Override
    public void fill(Shape shape) {
      shapes.add(getTransform().createTransformedShape(shape));
    }

    @Override
    public void draw(Shape shape) {
      fill(getStroke().createStrokedShape(shape));
    }

    @Override
    public void drawString(String text, float x, float y) {
      // Outlines at one point, the size that JLaTeXMath asks for, come out distorted.
      Font large = getFont().deriveFont(SIZE);
      AffineTransform place = AffineTransform.getTranslateInstance(x, y);
      place.scale(getFont().getSize2D() / SIZE, getFont().getSize2D() / SIZE);
      fill(
          place.createTransformedShape(
              large.createGlyphVector(new FontRenderContext(null, true, true), text).getOutline()));
    }
  }
}
