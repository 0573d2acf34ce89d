package org.fahan.chart.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Collectors;
import org.fahan.chart.Arrangement;
import org.fahan.chart.Chart;
import org.fahan.chart.Type;
import org.fahan.chart.paint.ChartPainter;
import org.fahan.chart.paint.Java2dSurface;
import org.fahan.chart.paint.Look;
import org.fahan.chart.paint.SurfacePainter;
import org.fahan.chart.paint.View;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Surface;
import org.fahan.text.Internal;
import org.fahan.text.Markup;

/** One chart or a page of them, with a heading and a caption that may be empty. Always on white. */
public record Figure(
    List<Figure.Panel> panels, Arrangement arrangement, String heading, String caption) {
  /** Type keeps its share of the figure at any size: this is the root of the area, in its units. */
  private static final double CHART_SIDE = 570;

  private static final double PAGE_SIDE = 830;
  private static final int WHITE = 0xffffffff;
  private static final Type HEADING = Type.LARGE.sized(18);

  /** A chart and how it is seen. */
  public record Panel(Chart chart, View view) {}

  public static Figure of(Chart chart, View view) {
    return new Figure(List.of(new Panel(chart, view)), Arrangement.GRID, "", "");
  }

  public String title() {
    return Markup.plain(heading.isEmpty() ? panels.get(0).chart().title() : heading);
  }

  public String summary() {
    return panels.stream().map(panel -> panel.chart().summary()).collect(Collectors.joining(" "));
  }

  public Size usualSize() {
    return panels.size() == 1 ? Size.CHART : Size.PAGE;
  }

  /** Pixels in one unit of type. */
  @Internal
  public double zoom(Size size) {
    return Math.sqrt((double) size.width() * size.height())
        / (panels.size() == 1 ? CHART_SIDE : PAGE_SIDE);
  }

  /** Paints over {@code width} by {@code height} units of type. */
  @Internal
  public void paint(Surface surface, double width, double height) {
    surface.fill(new Box(0, 0, width + 1, height + 1), WHITE);
    double top = SurfacePainter.paragraphHeight(surface.typeface(), heading, width, HEADING);
    double bottom =
        height - SurfacePainter.paragraphHeight(surface.typeface(), caption, width, Type.SMALL);
    SurfacePainter.paragraph(surface, heading, 0, width, HEADING);
    SurfacePainter.paragraph(surface, caption, bottom, width, Type.SMALL);
    Box room = new Box(0, top, width, Math.max(1, bottom - top));
    for (int i = 0; i < panels.size(); i++) {
      Box place = room.part(arrangement.share(i, panels.size()));
      SurfacePainter.paint(surface, place, panels.get(i).chart(), panels.get(i).view(), Look.PRINT);
    }
  }

  void paint(Graphics2D g, double width, double height) {
    paint(new Java2dSurface(ChartPainter.smooth(g)), width, height);
  }

  public BufferedImage image(Size size) {
    BufferedImage image =
        new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
    double zoom = zoom(size);
    Graphics2D g = image.createGraphics();
    try {
      g.scale(zoom, zoom);
      paint(g, size.width() / zoom, size.height() / zoom);
      return image;
    } finally {
      g.dispose();
    }
  }
}
