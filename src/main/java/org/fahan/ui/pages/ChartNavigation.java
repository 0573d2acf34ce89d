package org.fahan.ui.pages;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import org.fahan.chart.surface.Box;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.interaction.PanHandlerFX;
import org.jfree.chart.fx.interaction.ScrollHandlerFX;
import org.jfree.chart.plot.Pannable;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.Zoomable;

/** Zooms and pans a chart. JFreeChart-FX's handlers read the wheel and the drag. */
final class ChartNavigation {
  /** How much longer the axes get for one notch of a wheel, which scrolls this many pixels. */
  private static final double NOTCH = 1.25;

  private static final double NOTCH_PIXELS = 40;

  /** The ticks lie within this distance of a plot; the wheel there zooms that axis alone. */
  private static final double TICKS = 48;

  private final ChartViewing viewing;
  private final ChartRenderingInfo info = new ChartRenderingInfo();
  private final ScrollHandlerFX wheel = new ScrollHandlerFX("scroll");
  private final PanHandlerFX hand = new PanHandlerFX("pan");
  private Box plot = new Box(0, 0, 1, 1);

  /** The handlers find the plot through a canvas. This one has no size, and is never drawn. */
  private final ChartCanvas canvas =
      new ChartCanvas(new JFreeChart(null, null, new Axes(), false)) {
        @Override
        public ChartRenderingInfo getRenderingInfo() {
          return info;
        }

        @Override
        public Rectangle2D findDataArea(Point2D point) {
          return info.getPlotInfo().getDataArea();
        }
      };

  ChartNavigation(ChartViewing viewing) {
    this.viewing = viewing;
    canvas.getChart().setNotify(false);
  }

  private void aim(Box at, double margin) {
    plot = at;
    info.getPlotInfo()
        .setDataArea(
            new Rectangle2D.Double(
                at.x() - margin, at.y(), at.width() + margin, at.height() + margin));
  }

  void scroll(ScrollEvent event, Box at) {
    aim(at, TICKS);
    canvas.setDomainZoomable(event.getX() >= at.x());
    canvas.setRangeZoomable(event.getY() <= at.bottom());
    // The handler would take any movement for a whole notch, and go closer on the way down.
    double notches = Math.max(-3, Math.min(3, event.getDeltaY() / NOTCH_PIXELS));
    wheel.setZoomFactor(Math.pow(NOTCH, event.getDeltaY() <= -1 ? notches : -notches) - 1);
    wheel.handleScroll(canvas, event);
    viewing.finishSoon();
  }

  void pinch(ZoomEvent event, Box at) {
    aim(at, 0);
    double factor = 1 / event.getZoomFactor();
    if (Double.isFinite(factor) && factor > 0) {
      zoomAbout(factor, factor, new Point2D.Double(event.getX(), event.getY()));
      viewing.finishSoon();
    }
  }

  void press(MouseEvent event, Box at) {
    aim(at, 0);
    hand.handleMousePressed(canvas, event);
  }

  void drag(MouseEvent event) {
    hand.handleMouseDragged(canvas, event);
  }

  void release(MouseEvent event) {
    hand.handleMouseReleased(canvas, event);
    viewing.finish();
  }

  private void zoomAbout(double factorX, double factorY, Point2D about) {
    double shareX = Math.max(0, Math.min(1, (about.getX() - plot.x()) / plot.width()));
    double shareY = Math.max(0, Math.min(1, (plot.bottom() - about.getY()) / plot.height()));
    viewing.move(axes -> axes.zoomed(factorX, factorY, shareX, shareY));
  }

  /** The card's axes, as JFreeChart knows a plot. */
  private final class Axes extends Plot implements Zoomable, Pannable {
    private static final long serialVersionUID = 1L;

    @Override
    public String getPlotType() {
      return "Fahan";
    }

    @Override
    public void draw(
        Graphics2D g,
        Rectangle2D area,
        Point2D anchor,
        PlotState parent,
        PlotRenderingInfo state) {}

    @Override
    public PlotOrientation getOrientation() {
      return PlotOrientation.VERTICAL;
    }

    @Override
    public boolean isDomainZoomable() {
      return true;
    }

    @Override
    public boolean isRangeZoomable() {
      return true;
    }

    @Override
    public boolean isDomainPannable() {
      return true;
    }

    @Override
    public boolean isRangePannable() {
      return true;
    }

    @Override
    public void zoomDomainAxes(double factor, PlotRenderingInfo state, Point2D source) {
      zoomDomainAxes(factor, state, source, true);
    }

    @Override
    public void zoomRangeAxes(double factor, PlotRenderingInfo state, Point2D source) {
      zoomRangeAxes(factor, state, source, true);
    }

    @Override
    public void zoomDomainAxes(
        double factor, PlotRenderingInfo state, Point2D source, boolean anchored) {
      // Both axes go in one step, since equal scales tie them together.
      zoomAbout(factor, canvas.isRangeZoomable() ? factor : 1, source);
    }

    @Override
    public void zoomRangeAxes(
        double factor, PlotRenderingInfo state, Point2D source, boolean anchored) {
      if (!canvas.isDomainZoomable()) {
        zoomAbout(1, factor, source);
      }
    }

    @Override
    public void zoomDomainAxes(double from, double to, PlotRenderingInfo state, Point2D source) {
      viewing.move(axes -> axes.zoomed(to - from, 1, 0, 0).panned(from / (to - from), 0));
    }

    @Override
    public void zoomRangeAxes(double from, double to, PlotRenderingInfo state, Point2D source) {
      viewing.move(axes -> axes.zoomed(1, to - from, 0, 0).panned(0, from / (to - from)));
    }

    @Override
    public void panDomainAxes(double share, PlotRenderingInfo state, Point2D source) {
      viewing.move(axes -> axes.panned(share, 0));
    }

    @Override
    public void panRangeAxes(double share, PlotRenderingInfo state, Point2D source) {
      viewing.move(axes -> axes.panned(0, share));
    }
  }
}
