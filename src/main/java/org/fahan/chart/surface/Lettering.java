package org.fahan.chart.surface;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A surface that notes only the text that is drawn on it, and how large it comes out. */
public final class Lettering implements Surface {
  private final Typeface typeface;
  private final List<Line> lines = new ArrayList<>();
  private final Deque<Double> saved = new ArrayDeque<>();
  private double zoom = 1;

  /** {@code size} is that of its largest letters, in points of the surface. */
  public record Line(String text, double size) {}

  private Lettering(Typeface typeface) {
    this.typeface = typeface;
  }

  public static List<Line> of(Typeface typeface, Consumer<Surface> painting) {
    Lettering surface = new Lettering(typeface);
    painting.accept(surface);
    return List.copyOf(surface.lines);
  }

  @Override
  public void text(TextLine line, double x, double baseline, double across, int colour) {
    lines.add(
        new Line(
            line.runs().stream().map(TextLine.Run::text).collect(Collectors.joining()),
            zoom * line.runs().stream().mapToInt(TextLine.Run::size).max().orElse(0)));
  }

  @Override
  public Typeface typeface() {
    return typeface;
  }

  @Override
  public double resolution() {
    return zoom;
  }

  @Override
  public void save() {
    saved.push(zoom);
  }

  @Override
  public void restore() {
    zoom = saved.pop();
  }

  @Override
  public void place(double x, double y, double factor) {
    zoom *= factor;
  }

  @Override
  public void turnUpright(double x, double y) {}

  @Override
  public void clip(Box box) {}

  @Override
  public void fill(Form form, int colour) {}

  @Override
  public void stroke(Form form, LineStyle style, int colour) {}

  @Override
  public void image(Pixels pixels, Box place) {}
}
