package org.fahan.chart.surface;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A surface that only notes its steps, so that two pictures can be compared and a part redrawn. */
public final class DisplayList implements Surface {
  private final Typeface typeface;
  private final List<Step> steps = new ArrayList<>();
  private final Deque<Double> saved = new ArrayDeque<>();
  private double resolution;

  private interface Step {
    void take(Surface surface);
  }

  /** A step that leaves ink; the others set where the ink goes. */
  private interface Mark extends Step {}

  private record Save() implements Step {
    @Override
    public void take(Surface surface) {
      surface.save();
    }
  }

  private record Restore() implements Step {
    @Override
    public void take(Surface surface) {
      surface.restore();
    }
  }

  private record Place(double x, double y, double zoom) implements Step {
    @Override
    public void take(Surface surface) {
      surface.place(x, y, zoom);
    }
  }

  private record Turn(double x, double y) implements Step {
    @Override
    public void take(Surface surface) {
      surface.turnUpright(x, y);
    }
  }

  private record Clip(Box box) implements Step {
    @Override
    public void take(Surface surface) {
      surface.clip(box);
    }
  }

  private record Fill(Form form, int colour) implements Mark {
    @Override
    public void take(Surface surface) {
      surface.fill(form, colour);
    }
  }

  private record Stroke(Form form, LineStyle style, int colour) implements Mark {
    @Override
    public void take(Surface surface) {
      surface.stroke(form, style, colour);
    }
  }

  private record Picture(Pixels pixels, Box place) implements Mark {
    @Override
    public void take(Surface surface) {
      surface.image(pixels, place);
    }
  }

  private record Words(TextLine line, double x, double baseline, double across, int colour)
      implements Mark {
    @Override
    public void take(Surface surface) {
      surface.text(line, x, baseline, across, colour);
    }
  }

  public DisplayList(Typeface typeface, double resolution) {
    this.typeface = typeface;
    this.resolution = resolution;
  }

  public int size() {
    return steps.size();
  }

  /** How many steps the two lists begin with alike. */
  public int shared(DisplayList other) {
    int count = 0;
    while (count < Math.min(size(), other.size())
        && steps.get(count).equals(other.steps.get(count))) {
      count++;
    }
    return count;
  }

  /** Draws what the steps from {@code from} up to {@code to} leave, each in its own place. */
  public void replay(int from, int to, Surface surface) {
    for (int i = 0; i < size(); i++) {
      if ((i >= from && i < to) || !(steps.get(i) instanceof Mark)) {
        steps.get(i).take(surface);
      }
    }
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
    saved.push(resolution);
    steps.add(new Save());
  }

  @Override
  public void restore() {
    resolution = saved.pop();
    steps.add(new Restore());
  }

  @Override
  public void place(double x, double y, double zoom) {
    resolution *= zoom;
    steps.add(new Place(x, y, zoom));
  }

  @Override
  public void turnUpright(double x, double y) {
    steps.add(new Turn(x, y));
  }

  @Override
  public void clip(Box box) {
    steps.add(new Clip(box));
  }

  @Override
  public void fill(Form form, int colour) {
    steps.add(new Fill(form, colour));
  }

  @Override
  public void stroke(Form form, LineStyle style, int colour) {
    steps.add(new Stroke(form, style, colour));
  }

  @Override
  public void image(Pixels pixels, Box place) {
    steps.add(new Picture(pixels, place));
  }

  @Override
  public void text(TextLine line, double x, double baseline, double across, int colour) {
    steps.add(new Words(line, x, baseline, across, colour));
  }
}
