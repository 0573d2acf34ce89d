package org.fahan.chart.surface;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lines and curves, built step by step. It must not change once it has been drawn. */
public final class Outline implements Form {
  private static final byte MOVE = 0;
  private static final byte LINE = 1;
  private static final byte QUAD = 2;
  private static final byte CUBIC = 3;
  private static final byte CLOSE = 4;

  private byte[] steps = new byte[8];
  private double[] numbers = new double[16];
  private int stepCount;
  private int numberCount;

  /** Is told each step of an outline. */
  public interface Tracer {
    void moveTo(double x, double y);

    void lineTo(double x, double y);

    void quadTo(double controlX, double controlY, double x, double y);

    void curveTo(double x1, double y1, double x2, double y2, double x, double y);

    void close();
  }

  /** Through these points in turn; one that is not finite leaves a gap. */
  public static Outline through(double[] xs, double[] ys) {
    Outline outline = new Outline();
    boolean started = false;
    for (int i = 0; i < xs.length; i++) {
      boolean finite = Double.isFinite(xs[i] + ys[i]);
      if (finite) {
        outline.step(started ? LINE : MOVE).point(xs[i], ys[i]);
      }
      started = finite;
    }
    return outline;
  }

  public void moveTo(double x, double y) {
    step(MOVE).point(x, y);
  }

  public void lineTo(double x, double y) {
    step(LINE).point(x, y);
  }

  public void quadTo(double controlX, double controlY, double x, double y) {
    step(QUAD).point(controlX, controlY);
    point(x, y);
  }

  public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
    step(CUBIC).point(x1, y1);
    point(x2, y2);
    point(x, y);
  }

  public void close() {
    step(CLOSE);
  }

  private Outline step(byte kind) {
    if (stepCount == steps.length) {
      steps = Arrays.copyOf(steps, 2 * stepCount);
    }
    steps[stepCount++] = kind;
    return this;
  }

  private void point(double x, double y) {
    if (numberCount == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * numberCount);
    }
    numbers[numberCount++] = x;
    numbers[numberCount++] = y;
  }

  public int size() {
    return stepCount;
  }

  /** Its last point, if it has any. */
  public Optional<Point> end() {
    return numberCount == 0
        ? Optional.empty()
        : Optional.of(new Point(numbers[numberCount - 2], numbers[numberCount - 1]));
  }

  /** A copy, {@code zoom} times as large and with its origin at (x, y). */
  public Outline placed(double x, double y, double zoom) {
    Outline copy = new Outline();
    copy.steps = steps.clone();
    copy.stepCount = stepCount;
    for (int i = 0; i < numberCount; i += 2) {
      copy.point(numbers[i] * zoom + x, numbers[i + 1] * zoom + y);
    }
    return copy;
  }

  public void trace(Tracer tracer) {
    double[] n = numbers;
    int at = 0;
    for (int i = 0; i < stepCount; i++) {
      switch (steps[i]) {
        case MOVE -> tracer.moveTo(n[at++], n[at++]);
        case LINE -> tracer.lineTo(n[at++], n[at++]);
        case QUAD -> tracer.quadTo(n[at++], n[at++], n[at++], n[at++]);
        case CUBIC -> tracer.curveTo(n[at++], n[at++], n[at++], n[at++], n[at++], n[at++]);
        default -> tracer.close();
      }
    }
  }

  @Override
  public Box bounds() {
    double left = numbers[0];
    double right = left;
    double top = numbers[1];
    double bottom = top;
    for (int i = 2; i < numberCount; i += 2) {
      left = Math.min(left, numbers[i]);
      right = Math.max(right, numbers[i]);
      top = Math.min(top, numbers[i + 1]);
      bottom = Math.max(bottom, numbers[i + 1]);
    }
    return Box.between(left, top, right, bottom);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Outline outline
        && stepCount == outline.stepCount
        && Arrays.equals(steps, outline.steps)
        && Arrays.equals(numbers, outline.numbers);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(numbers);
  }
}
