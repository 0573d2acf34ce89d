package org.fahan.chart.paint;

import java.util.Optional;
import java.util.stream.IntStream;
import org.fahan.chart.Layer;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Form;
import org.fahan.chart.surface.Outline;
import org.fahan.chart.surface.Point;
import org.jspecify.annotations.Nullable;

/** The area between a chart's axes. It cuts shapes at its edge, as a clip would but faster. */
record PlotArea(AxisScale x, AxisScale y) {
  Box box() {
    return new Box(x.start(), Math.min(y.start(), y.end()), x.length(), y.length());
  }

  boolean covers(double atX, double atY) {
    return x.covers(atX) && y.covers(atY);
  }

  /** The visible part of a curve, thinned to the highest and lowest point of each {@code grain}. */
  Outline curve(double[] xs, double[] ys, double grain) {
    Box box = box().grown(0.5);
    Outline path = new Outline();
    Point last = null;
    Point pen = null;
    for (int i : thinned(xs, ys, xs.length * grain > 2 * x.length() ? grain : 0)) {
      Point next = new Point(x.at(xs[i]), y.at(ys[i]));
      if (Double.isNaN(next.x() + next.y())) {
        last = null;
        continue;
      }
      Form.Segment part = last == null ? null : cut(last, next, box);
      if (part != null) {
        if (pen == null || pen.x() != part.x1() || pen.y() != part.y1()) {
          path.moveTo(part.x1(), part.y1());
        }
        path.lineTo(part.x2(), part.y2());
        pen = new Point(part.x2(), part.y2());
      }
      last = next;
    }
    return path;
  }

  /** The part of a segment that is in the box, by Liang and Barsky's method. */
  static Form.@Nullable Segment cut(Point from, Point to, Box box) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double[] outward = {-dx, dx, -dy, dy};
    double[] room = {
      from.x() - box.x(), box.right() - from.x(), from.y() - box.y(), box.bottom() - from.y()
    };
    double enters = 0;
    double leaves = 1;
    for (int side = 0; side < 4; side++) {
      if (outward[side] < 0) {
        enters = Math.max(enters, room[side] / outward[side]);
      } else if (outward[side] > 0) {
        leaves = Math.min(leaves, room[side] / outward[side]);
      } else if (room[side] < 0) {
        return null;
      }
    }
    return enters > leaves
        ? null
        : new Form.Segment(
            from.x() + enters * dx,
            from.y() + enters * dy,
            to.x() - (1 - leaves) * dx,
            to.y() - (1 - leaves) * dy);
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

  /** The area between two curves, in as many pieces as gaps leave. It is not cut. */
  Outline band(double[] xs, double[] lows, double[] highs) {
    Outline path = new Outline();
    int first = 0;
    for (int end = 0; end <= xs.length; end++) {
      if (end == xs.length
          || Double.isNaN(x.at(xs[end]) + y.reach(lows[end]) + y.reach(highs[end]))) {
        if (end > first) {
          path.moveTo(x.reach(xs[first]), y.reach(lows[first]));
          for (int i = first; i < end; i++) {
            path.lineTo(x.reach(xs[i]), y.reach(highs[i]));
          }
          for (int i = end - 1; i > first; i--) {
            path.lineTo(x.reach(xs[i]), y.reach(lows[i]));
          }
          path.close();
        }
        first = end + 1;
      }
    }
    return path;
  }

  /** A stretch of positions by a stretch of values; empty if any of them has no place. */
  Optional<Box> block(boolean horizontal, double from, double to, double base, double value) {
    Box block =
        horizontal
            ? Box.between(x.clamped(base), y.clamped(from), x.clamped(value), y.clamped(to))
            : Box.between(x.clamped(from), y.clamped(base), x.clamped(to), y.clamped(value));
    return Double.isNaN(block.right() + block.bottom()) ? Optional.empty() : Optional.of(block);
  }

  Optional<Box> bar(Layer.Bars bars, int i) {
    return block(bars.horizontal(), bars.starts()[i], bars.ends()[i], 0, bars.values()[i]);
  }
}
