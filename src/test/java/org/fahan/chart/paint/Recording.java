package org.fahan.chart.paint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Form;
import org.fahan.chart.surface.LineStyle;
import org.fahan.chart.surface.Outline;
import org.fahan.chart.surface.Pixels;
import org.fahan.chart.surface.Point;
import org.fahan.chart.surface.Surface;
import org.fahan.chart.surface.TextLine;
import org.fahan.chart.surface.Typeface;

/** A chart painted on a surface that has no Java2D behind it, and only notes what it is given. */
final class Recording implements Surface {
  private static final Typeface MONOSPACED = (text, size, bold) -> 0.55 * size * text.length();

  final List<Written> texts = new ArrayList<>();
  final List<Stroked> curves = new ArrayList<>();
  final Painted painted;

  record Written(String text, Point at, int colour) {}

  record Stroked(Outline outline, int colour) {}

  /** As on screen, in 600 by 500 units. */
  Recording(Chart chart, View view) {
    this(chart, view, 600, 500, 40);
  }

  Recording(Chart chart, View view, double width, double height, double corner) {
    View seen = new View(view.viewport(), view.comparison(), view.hold(), corner, view.trails());
    painted = SurfacePainter.paint(this, new Box(0, 0, width, height), chart, seen, Look.PRINT);
  }

  static Layer.Line line(String name, Ink ink, double... ys) {
    return new Layer.Line(
        name, IntStream.range(0, ys.length).asDoubleStream().toArray(), ys, Pen.of(ink));
  }

  static XyChart chart(Axis y, Layer... layers) {
    return XyChart.of("Title", Axis.of("Year"), y, List.of(layers));
  }

  List<String> words() {
    return texts.stream().map(Written::text).toList();
  }

  List<Written> written(String text) {
    return texts.stream().filter(each -> each.text().equals(text)).toList();
  }

  View.Hold axes() {
    return painted.axes().orElseThrow();
  }

  @Override
  public Typeface typeface() {
    return MONOSPACED;
  }

  @Override
  public double resolution() {
    return 1;
  }

  @Override
  public void save() {}

  @Override
  public void restore() {}

  @Override
  public void place(double x, double y, double zoom) {}

  @Override
  public void turnUpright(double x, double y) {}

  @Override
  public void clip(Box box) {}

  @Override
  public void fill(Form form, int colour) {
    checkFinite(form);
  }

  @Override
  public void stroke(Form form, LineStyle style, int colour) {
    checkFinite(form);
    if (form instanceof Outline outline && outline.size() > 0) {
      curves.add(new Stroked(outline, colour));
    }
  }

  private static void checkFinite(Form form) {
    assertThat(form.bounds().right() + form.bounds().bottom()).isFinite();
  }

  @Override
  public void image(Pixels pixels, Box place) {}

  @Override
  public void text(TextLine line, double x, double baseline, double across, int colour) {
    texts.add(
        new Written(
            line.runs().stream().map(TextLine.Run::text).collect(Collectors.joining()),
            new Point(x, baseline),
            colour));
  }
}
