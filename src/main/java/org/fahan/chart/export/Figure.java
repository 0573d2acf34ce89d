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
import org.fahan.chart.surface.Lettering;
import org.fahan.chart.surface.Surface;
import org.fahan.text.Internal;
import org.fahan.text.Markup;

/**
 * One chart or a page of them, always on white. The heading above, and the caption and the source
 * below, may be empty.
 */
public record Figure(
    List<Figure.Panel> panels,
    Arrangement arrangement,
    String heading,
    String caption,
    String source)
    implements Drawing {
  /** Type keeps its share of the figure at any size: this is the root of the area, in its units. */
  private static final double CHART_SIDE = 570;

  private static final double PAGE_SIDE = 830;

  private static final int WHITE = 0xffffffff;
  private static final double NARROW = 500;
  private static final Type HEADING = Type.LARGE.sized(18);

  /** A chart and how it is seen. */
  public record Panel(Chart chart, View view) {}

  public Figure(List<Panel> panels, Arrangement arrangement, String heading, String caption) {
    this(panels, arrangement, heading, caption, "");
  }

  public static Figure of(Chart chart, View view) {
    return new Figure(List.of(new Panel(chart, view)), Arrangement.GRID, "", "");
  }

  /** With a title of the user's own; the charts keep theirs, under it. */
  public Figure withHeading(String text) {
    return new Figure(panels, arrangement, text, caption, source);
  }

  /** With a last line that says where the model comes from. */
  public Figure withSource(String text) {
    return new Figure(panels, arrangement, heading, caption, text);
  }

  @Override
  public String title() {
    return Markup.plain(heading.isEmpty() ? panels.get(0).chart().title() : heading);
  }

  @Override
  public String summary() {
    return panels.stream()
        .map(panel -> panel.view().comparison().spoken(panel.chart()))
        .collect(Collectors.joining(" "));
  }

  public Size usualSize() {
    return panels.size() == 1 ? Size.CHART : Size.PAGE;
  }

  /** Pixels in one unit of type. */
  @Internal
  @Override
  public double zoom(Size size) {
    return size.zoom(panels.size() == 1 ? CHART_SIDE : PAGE_SIDE);
  }

  /** Paints over {@code width} by {@code height} units of type. */
  @Internal
  public void paint(Surface surface, double width, double height) {
    surface.fill(new Box(0, 0, width + 1, height + 1), WHITE);
    String foot =
        caption.isEmpty() || source.isEmpty() ? caption + source : caption + "\n" + source;
    double top =
        Paragraphs.paint(surface, heading, HEADING, new Box(0, 0, width, 0.25 * height), false);
    double below =
        Paragraphs.paint(
            surface, foot, Type.SMALL, new Box(0, 0.7 * height, width, 0.3 * height), true);
    Box room = new Box(0, top, width, Math.max(1, height - below - top));
    // Side by side, the charts of a narrow figure would need smaller type than was asked for.
    Arrangement shared = width < NARROW && height > width ? Arrangement.COLUMN : arrangement;
    for (int i = 0; i < panels.size(); i++) {
      Box place = room.part(shared.share(i, panels.size()));
      SurfacePainter.paint(surface, place, panels.get(i).chart(), panels.get(i).view(), Look.PRINT);
    }
  }

  @Internal
  @Override
  public void paint(Graphics2D g, double width, double height) {
    paint(new Java2dSurface(ChartPainter.smooth(g)), width, height);
  }

  @Override
  public BufferedImage image(Size size) {
    return Drawing.super.image(size);
  }

  @Internal
  @Override
  public String lettering() {
    return String.join(
        " ",
        Lettering.of(Java2dSurface.TYPEFACE, surface -> paint(surface, PAGE_SIDE, CHART_SIDE))
            .stream()
            .map(Lettering.Line::text)
            .toList());
  }
}
