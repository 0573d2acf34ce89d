package org.fahan.chart.paint;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.fahan.chart.Anchor;
import org.fahan.chart.Layer;
import org.fahan.chart.XyChart;

/** How far a chart's layers reach on each axis. */
final class DataExtents {
  private static final double HEADROOM = 0.18;

  private final boolean logX;
  private final boolean logY;
  private final DoubleSummaryStatistics x = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics y = new DoubleSummaryStatistics();

  DataExtents(XyChart chart, List<Layer> layers, boolean logX, boolean logY) {
    this.logX = logX;
    this.logY = logY;
    chart.x().included().forEach(value -> add(true, value));
    chart.y().included().forEach(value -> add(false, value));
    layers.forEach(this::add);
    for (Layer layer : layers) {
      if (layer instanceof Layer.Callout label
          && label.anchor() == Anchor.BOTTOM
          && !logY
          && y.getCount() > 0) {
        // Room for the label above its point.
        add(false, label.y() + HEADROOM * (label.y() - y.getMin()));
      }
    }
  }

  DoubleSummaryStatistics x() {
    return x;
  }

  DoubleSummaryStatistics y() {
    return y;
  }

  private void add(Layer layer) {
    if (layer instanceof Layer.Line line) {
      add(true, line.xs());
      add(false, line.ys());
    } else if (layer instanceof Layer.Points points) {
      add(true, points.xs());
      add(false, points.ys());
    } else if (layer instanceof Layer.Band band) {
      add(true, band.xs());
      add(false, band.lows());
      add(false, band.highs());
    } else if (layer instanceof Layer.Bars bars) {
      add(!bars.horizontal(), bars.starts());
      add(!bars.horizontal(), bars.ends());
      add(bars.horizontal(), 0);
      add(bars.horizontal(), bars.values());
    } else if (layer instanceof Layer.Intervals bars) {
      add(!bars.horizontal(), bars.positions());
      add(bars.horizontal(), bars.lows());
      add(bars.horizontal(), bars.highs());
    } else if (layer instanceof Layer.Heat map) {
      add(true, map.xs());
      add(false, map.ys());
    }
  }

  private void add(boolean onX, double... values) {
    for (double value : values) {
      double position = Limits.position(value, onX ? logX : logY);
      if (!Double.isNaN(position)) {
        (onX ? x : y).accept(position);
      }
    }
  }
}
