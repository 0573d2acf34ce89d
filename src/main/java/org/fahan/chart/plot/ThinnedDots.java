package org.fahan.chart.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYDotRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.data.xy.XYDataset;

/**
 * Leaves out a dot where its series has one already, so that a large scatter costs no more than its
 * area.
 */
final class ThinnedDots extends XYDotRenderer {
  private static final long serialVersionUID = 1L;
  private static final int SIDE = 3;

  private final BitSet taken = new BitSet();

  ThinnedDots() {
    setDotWidth(SIDE);
    setDotHeight(SIDE);
  }

  @Override
  public void drawItem(
      Graphics2D g,
      XYItemRendererState state,
      Rectangle2D area,
      PlotRenderingInfo info,
      XYPlot plot,
      ValueAxis across,
      ValueAxis up,
      XYDataset data,
      int series,
      int item,
      CrosshairState crosshair,
      int pass) {
    if (item == state.getFirstItemIndex()) {
      taken.clear();
    }
    double x = across.valueToJava2D(data.getXValue(series, item), area, plot.getDomainAxisEdge());
    double y = up.valueToJava2D(data.getYValue(series, item), area, plot.getRangeAxisEdge());
    if (area.contains(x, y)) {
      int row = (int) ((y - area.getY()) / SIDE);
      int columns = 1 + (int) (area.getWidth() / SIDE);
      int cell = row * columns + (int) ((x - area.getX()) / SIDE);
      if (!taken.get(cell)) {
        taken.set(cell);
        super.drawItem(g, state, area, info, plot, across, up, data, series, item, crosshair, pass);
      }
    }
  }
}
