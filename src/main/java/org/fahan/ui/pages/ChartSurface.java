package org.fahan.ui.pages;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.scene.layout.Region;
import org.fahan.chart.paint.ChartPainter;
import org.fahan.chart.paint.Fonts;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;

/** A JFreeChart canvas that fills its place, and paints at most once in each pulse. */
final class ChartSurface extends Region {
  private static final Font UNUSED_FONT = new Font(Fonts.FAMILY, Font.PLAIN, 1);

  private final ChartCanvas canvas = new ChartCanvas(null);
  private final BiConsumer<Graphics2D, Rectangle2D> painting;
  private final JFreeChart chart = new JFreeChart(null, null, new Delegate(), false);
  private boolean due;

  ChartSurface(BiConsumer<Graphics2D, Rectangle2D> painting) {
    this.painting = painting;
    // The wheel would zoom into negative populations, and a click would repaint.
    for (String id : List.of("pan", "scroll", "tooltip", "anchor", "dispatch")) {
      Optional.ofNullable(canvas.getMouseHandler(id)).ifPresent(canvas::removeMouseHandler);
    }
    canvas.setMouseTransparent(true);
    canvas.setManaged(false);
    chart.setBackgroundPaint(null);
    getChildren().add(canvas);
    setMinSize(0, 0);
  }

  void repaint() {
    due = true;
    setNeedsLayout(true);
  }

  @Override
  protected void layoutChildren() {
    if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
      // The canvas draws for each side that changes, so it is given its chart last.
      canvas.setChart(null);
      canvas.setWidth(getWidth());
      canvas.setHeight(getHeight());
      canvas.setChart(chart);
    } else if (due) {
      canvas.draw();
    }
    due = false;
  }

  private final class Delegate extends Plot {
    private static final long serialVersionUID = 1L;

    @Override
    public String getPlotType() {
      return "Fahan";
    }

    @Override
    public void draw(
        Graphics2D g, Rectangle2D area, Point2D anchor, PlotState parent, PlotRenderingInfo info) {
      // The canvas forgets its font and stroke between drawings, and its Graphics2D does not.
      g.setFont(UNUSED_FONT);
      g.setStroke(new BasicStroke(0.01f));
      g.setColor(Color.MAGENTA);
      painting.accept(ChartPainter.smooth(g), area);
    }
  }
}
