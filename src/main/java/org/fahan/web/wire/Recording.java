package org.fahan.web.wire;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Form;
import org.fahan.chart.surface.LineStyle;
import org.fahan.chart.surface.Outline;
import org.fahan.chart.surface.Pixels;
import org.fahan.chart.surface.Surface;
import org.fahan.chart.surface.TextLine;
import org.fahan.chart.surface.Typeface;
import org.fahan.files.Json;

/**
 * A surface that notes what is drawn on it, for {@code web/replay.js} to draw on a canvas. Each
 * step is its code and then its arguments; a length is stored as the bits of a float.
 */
public final class Recording implements Surface, Outline.Tracer {
  /** In the order of {@code STEPS} in replay.js. */
  private enum Step {
    SAVE,
    RESTORE,
    PLACE,
    UPRIGHT,
    CLIP,
    BOX,
    ROUNDED,
    OVAL,
    MOVE,
    LINE,
    QUAD,
    CURVE,
    CLOSE,
    FILL,
    STROKE,
    IMAGE,
    TEXT
  }

  private final Typeface typeface;
  private final List<String> texts = new ArrayList<>();
  private final Deque<Double> resolutions = new ArrayDeque<>();
  private double resolution;
  private int[] numbers = new int[4096];
  private int count;

  public Recording(Typeface typeface, double resolution) {
    this.typeface = typeface;
    this.resolution = resolution;
  }

  public int[] numbers() {
    return Arrays.copyOf(numbers, count);
  }

  public Json texts() {
    return Json.array(texts, Json.Words::new);
  }

  private Recording whole(int number) {
    if (count == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * count);
    }
    numbers[count++] = number;
    return this;
  }

  private Recording step(Step step) {
    return whole(step.ordinal());
  }

  private Recording length(double length) {
    return whole(Float.floatToRawIntBits((float) length));
  }

  private Recording point(double x, double y) {
    return length(x).length(y);
  }

  private Recording box(Box box) {
    return point(box.x(), box.y()).point(box.width(), box.height());
  }

  @Override
  public Typeface typeface() {
    return typeface;
  }

  @Override
  public double resolution() {
    return resolution;
  }

  @Override
  public void save() {
    resolutions.push(resolution);
    step(Step.SAVE);
  }

  @Override
  public void restore() {
    resolution = resolutions.pop();
    step(Step.RESTORE);
  }

  @Override
  public void place(double x, double y, double zoom) {
    resolution *= zoom;
    step(Step.PLACE).point(x, y).length(zoom);
  }

  @Override
  public void turnUpright(double x, double y) {
    step(Step.UPRIGHT).point(x, y);
  }

  @Override
  public void clip(Box box) {
    step(Step.CLIP).box(box);
  }

  @Override
  public void fill(Form form, int colour) {
    trace(form);
    step(Step.FILL).whole(colour);
  }

  @Override
  public void stroke(Form form, LineStyle style, int colour) {
    trace(form);
    step(Step.STROKE)
        .whole(colour)
        .length(style.width())
        .whole(style.roundEnds() ? 1 : 0)
        .whole(style.dashes().size());
    style.dashes().forEach(this::length);
  }

  @Override
  public void image(Pixels pixels, Box place) {
    step(Step.IMAGE).box(place).whole(pixels.width()).whole(pixels.height());
    for (int i = 0; i < pixels.width() * pixels.height(); i++) {
      whole(pixels.colours()[i]);
    }
  }

  @Override
  public void text(TextLine line, double x, double baseline, double across, int colour) {
    double left = x - across * line.width();
    for (TextLine.Run run : line.runs()) {
      if (!run.text().isBlank()) {
        step(Step.TEXT)
            .whole(colour)
            .whole(run.size())
            .whole(line.bold() ? 1 : 0)
            .whole(texts.size())
            .point(left + run.x(), baseline - run.rise())
            .length(run.width());
        texts.add(run.text());
      }
    }
  }

  private void trace(Form form) {
    if (form instanceof Outline outline) {
      outline.trace(this);
    } else if (form instanceof Form.Segment line) {
      moveTo(line.x1(), line.y1());
      lineTo(line.x2(), line.y2());
    } else if (form instanceof Form.Rounded rounded) {
      step(Step.ROUNDED).box(rounded.bounds()).length(rounded.radius());
    } else {
      step(form instanceof Form.Oval ? Step.OVAL : Step.BOX).box(form.bounds());
    }
  }

  @Override
  public void moveTo(double x, double y) {
    step(Step.MOVE).point(x, y);
  }

  @Override
  public void lineTo(double x, double y) {
    step(Step.LINE).point(x, y);
  }

  @Override
  public void quadTo(double controlX, double controlY, double x, double y) {
    step(Step.QUAD).point(controlX, controlY).point(x, y);
  }

  @Override
  public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
    step(Step.CURVE).point(x1, y1).point(x2, y2).point(x, y);
  }

  @Override
  public void close() {
    step(Step.CLOSE);
  }
}
