package org.fahan.chart.paint;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fahan.chart.Layer;
import org.jfree.chart.util.LineUtils;

/** The two rulers of a chart. It cuts shapes at their edge, as a clip would but faster. */
record Plane(Ruler x, Ruler y) {
  Rectangle2D box() {
    return new Rectangle2D.Double(x.start(), Math.min(y.start(), y.end()), x.length(), y.length());
  }

  boolean covers(double atX, double atY) {
    return x.covers(atX) && y.covers(atY);
  }

  /** The visible part of a curve, thinned to the highest and lowest point of each {@code grain}. */
  Path2D curve(double[] xs, double[] ys, double grain) {
    Rectangle2D box = box();
    box.setRect(box.getX() - 0.5, box.getY() - 0.5, box.getWidth() + 1, box.getHeight() + 1);
    Path2D path = new Path2D.Double();
    Point2D last = null;
    Point2D pen = null;
    for (int i : thinned(xs, ys, xs.length * grain > 2 * x.length() ? grain : 0)) {
      Point2D next = new Point2D.Double(x.at(xs[i]), y.at(ys[i]));
      if (Double.isNaN(next.getX() + next.getY())) {
        last = null;
        continue;
      }
      Line2D part = new Line2D.Double(last == null ? next : last, next);
      if (last != null && LineUtils.clipLine(part, box)) {
        if (!part.getP1().equals(pen)) {
          path.moveTo(part.getX1(), part.getY1());
        }
        path.lineTo(part.getX2(), part.getY2());
        pen = part.getP2();
      }
      last = next;
    }
    return path;
  }

  private int[] thinned(double[] xs, double[] ys, double grain) {
    IntStream.Builder kept = IntStream.builder();
    int first = 0;
    while (first < xs.length) {
      double left = x.at(xs[first]);
      int lowest = first;
      int highest = first;
      int end = first + 1;
      while (end < xs.length
          && Math.abs(x.at(xs[end]) - left) < grain
          && !Double.isNaN(y.at(ys[end]) + y.at(ys[first]))) {
        lowest = ys[end] < ys[lowest] ? end : lowest;
        highest = ys[end] > ys[highest] ? end : highest;
        end++;
      }
      int before = -1;
      for (int i :
          new int[] {first, Math.min(lowest, highest), Math.max(lowest, highest), end - 1}) {
        if (i != before) {
          kept.add(i);
        }
        before = i;
      }
      first = end;
    }
    return kept.build().toArray();
  }

  /** The area between two curves, in as many pieces as gaps leave. */
  Path2D band(double[] xs, double[] lows, double[] highs) {
    Path2D path = new Path2D.Double();
    int first = 0;
    for (int end = 0; end <= xs.length; end++) {
      if (end == xs.length
          || Double.isNaN(x.at(xs[end]) + y.clamped(lows[end]) + y.clamped(highs[end]))) {
        if (end > first) {
          path.moveTo(x.clamped(xs[first]), y.clamped(lows[first]));
          for (int i = first; i < end; i++) {
            path.lineTo(x.clamped(xs[i]), y.clamped(highs[i]));
          }
          for (int i = end - 1; i > first; i--) {
            path.lineTo(x.clamped(xs[i]), y.clamped(lows[i]));
          }
          path.closePath();
        }
        first = end + 1;
      }
    }
    return path;
  }

  /** A stretch of positions by a stretch of values; empty if any of them has no place. */
  Optional<Rectangle2D> block(
      boolean horizontal, double from, double to, double base, double value) {
    Rectangle2D block = new Rectangle2D.Double();
    if (horizontal) {
      block.setFrameFromDiagonal(x.clamped(base), y.clamped(from), x.clamped(value), y.clamped(to));
    } else {
      block.setFrameFromDiagonal(x.clamped(from), y.clamped(base), x.clamped(to), y.clamped(value));
    }
    return Double.isNaN(block.getMaxX() + block.getMaxY()) ? Optional.empty() : Optional.of(block);
  }

  Optional<Rectangle2D> bar(Layer.Bars bars, int i) {
    return block(bars.horizontal(), bars.starts()[i], bars.ends()[i], 0, bars.values()[i]);
  }
}
