package org.fahan.chart.paint;

import java.util.List;
import java.util.stream.Collectors;
import org.fahan.chart.Anchor;
import org.fahan.chart.Formulas;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Type;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Outline;
import org.fahan.chart.surface.Typeface;

/** Sets equations one under another, as large as their room allows. */
final class FormulasPainter {
  private static final double GAP = 0.55 * Typeface.Equation.SIZE;
  private static final double LARGEST = 22 / Typeface.Equation.SIZE;

  private FormulasPainter() {}

  static void paint(SurfaceSketch sketch, Formulas formulas, Box room) {
    List<Typeface.Equation> lines =
        formulas.equations().stream()
            .flatMap(each -> sketch.typeface().equation(each.latex()).stream())
            .toList();
    if (lines.size() < formulas.equations().size()) {
      paintPlain(sketch, formulas, room);
      return;
    }
    double width = lines.stream().mapToDouble(Typeface.Equation::width).max().orElse(1);
    double height = lines.stream().mapToDouble(line -> line.height() + GAP).sum();
    double zoom = Math.min(LARGEST, Math.min(room.width() / width, room.height() / height));
    double y = room.centreY() - zoom * (height - GAP) / 2;
    for (Typeface.Equation line : lines) {
      for (Outline outline : line.outlines()) {
        sketch.fill(outline.placed(room.centreX() - zoom * width / 2, y, zoom), Pen.of(Ink.TEXT));
      }
      y += zoom * (line.height() + GAP);
    }
  }

  private static void paintPlain(SurfaceSketch sketch, Formulas formulas, Box room) {
    Type type = Type.NORMAL.sized(16);
    String text =
        formulas.equations().stream()
            .map(each -> sketch.wrap(each.plain(), room.width(), type))
            .collect(Collectors.joining("\n\n"));
    double zoom = Math.min(1, room.height() / TextLayout.height(text, type));
    sketch.within(
        room,
        zoom,
        inner -> {
          inner.text(text, 0, inner.height() / 2, Anchor.LEFT, type);
          return inner;
        });
  }
}
