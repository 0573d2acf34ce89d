package org.fahan.chart.paint;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.fahan.chart.surface.Outline;
import org.fahan.chart.surface.Typeface.Equation;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** Turns LaTeX into outlines, which need no TeX font wherever a figure is opened. */
final class LatexOutlines {
  private static final int KEPT = 64;
  private static final float SIZE = Equation.SIZE;
  private static final Map<String, Equation> RECENT = new LinkedHashMap<>(KEPT, 0.75f, true);

  private LatexOutlines() {}

  /** Synchronized, because JLaTeXMath keeps its state in statics. */
  static synchronized Equation set(String latex) {
    Equation line = RECENT.computeIfAbsent(latex, LatexOutlines::outline);
    if (RECENT.size() > KEPT) {
      RECENT.remove(RECENT.keySet().iterator().next());
    }
    return line;
  }

  private static Equation outline(String latex) {
    TeXIcon icon = new TeXFormula(latex).createTeXIcon(TeXConstants.STYLE_DISPLAY, SIZE);
    Recorder recorder = new Recorder();
    icon.paintIcon(null, recorder, 0, 0);
    return new Equation(List.copyOf(recorder.shapes), icon.getIconWidth(), icon.getIconHeight());
  }

  /** Collects what is drawn as shapes. */
  private static final class Recorder extends DefaultGraphics2D {
    private final List<Outline> shapes = new ArrayList<>();

    Recorder() {
      super(true);
      gc = new GraphicContext();
    }

    /** Batik's own prints a line on standard output. */
    @Override
    public void dispose() {}

    @Override
    public void fill(Shape shape) {
      Outline outline = new Outline();
      double[] at = new double[6];
      for (PathIterator step = shape.getPathIterator(getTransform()); !step.isDone(); step.next()) {
        switch (step.currentSegment(at)) {
          case PathIterator.SEG_MOVETO -> outline.moveTo(at[0], at[1]);
          case PathIterator.SEG_LINETO -> outline.lineTo(at[0], at[1]);
          case PathIterator.SEG_QUADTO -> outline.quadTo(at[0], at[1], at[2], at[3]);
          case PathIterator.SEG_CUBICTO ->
              outline.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
          default -> outline.close();
        }
      }
      shapes.add(outline);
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
