package org.fahan.ui.pages;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.fahan.chart.Ink;
import org.fahan.chart.paint.Look;
import org.fahan.chart.plot.PlotChart;
import org.fahan.text.Numbers;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.Widgets;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.fx.overlay.CrosshairOverlayFX;
import org.jfree.chart.plot.Crosshair;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleAnchor;

/**
 * JFreeChart's own viewer, with its zoom, tooltips and crosshair. A double click fits the axes
 * again.
 */
final class PlotViewer extends StackPane {
  private final Desk desk;
  private final ChartViewer viewer = new ChartViewer(null, false);
  private final Label notice = Widgets.styled(new Label(), "waiting");
  private final Crosshair vertical = new Crosshair(Double.NaN);
  private final Crosshair level = new Crosshair(Double.NaN);
  private Optional<PlotChart> shown = Optional.empty();
  private Optional<Point2D> pointer = Optional.empty();
  private boolean moved;

  PlotViewer(Desk desk) {
    this.desk = desk;
    setId("plot-viewer");
    getStyleClass().add("chart-card");
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setMinSize(0, 220);
    setPrefSize(0, 0);
    notice.setWrapText(true);
    // It offers its own export whatever its constructor is told.
    viewer.setOnContextMenuRequested(null);
    getChildren().addAll(viewer, notice);
    CrosshairOverlayFX overlay = new Crosshairs();
    overlay.addDomainCrosshair(vertical);
    overlay.addRangeCrosshair(level);
    viewer.getCanvas().addOverlay(overlay);
    // Each change of a crosshair would draw the whole chart again, so they are drawn once a pulse.
    overlay.removeChangeListener(viewer.getCanvas());
    viewer.addEventFilter(
        MouseEvent.MOUSE_MOVED,
        event -> point(Optional.of(new Point2D(event.getX(), event.getY()))));
    viewer.setOnMouseExited(event -> point(Optional.empty()));
    viewer.addEventFilter(
        MouseEvent.MOUSE_CLICKED,
        event -> {
          if (event.getClickCount() == 2) {
            shown.ifPresent(chart -> chart.axes().forEach(axis -> axis.setAutoRange(true)));
          }
        });
  }

  /** The library's overlay takes it for granted that there is a chart, with two axes of numbers. */
  private static final class Crosshairs extends CrosshairOverlayFX {
    private static final long serialVersionUID = 1L;

    @Override
    public void paintOverlay(Graphics2D g, ChartCanvas canvas) {
      if (canvas.getChart() != null && canvas.getChart().getPlot() instanceof XYPlot) {
        super.paintOverlay(g, canvas);
      }
    }
  }

  Optional<PlotChart> shown() {
    return shown;
  }

  void show(PlotChart next) {
    shown.ifPresent(before -> next.follow(before, desk.workspace().dragging().get()));
    shown = Optional.of(next);
    Look look = desk.look().get();
    for (Crosshair line : List.of(vertical, level)) {
      line.setPaint(look.colour(Ink.MUTED));
      line.setStroke(new BasicStroke(1));
      line.setLabelVisible(true);
      line.setLabelFont(next.axes().get(0).getLabelFont());
      line.setLabelPaint(look.colour(Ink.TEXT));
      line.setLabelBackgroundPaint(look.colour(Ink.PAPER));
      line.setLabelOutlineVisible(false);
    }
    vertical.setLabelGenerator(line -> next.shownX(line.getValue()));
    level.setLabelGenerator(line -> Numbers.significant(line.getValue(), 4));
    level.setLabelAnchor(RectangleAnchor.TOP_LEFT);
    aim();
    viewer.setChart(next.chart());
    viewer.setOpacity(1);
    notice.setVisible(false);
    setAccessibleText(next.summary());
  }

  void refuse(String reason) {
    shown = Optional.empty();
    viewer.setOpacity(0);
    notice.setText(reason);
    notice.setVisible(true);
    setAccessibleText(reason);
  }

  private void point(Optional<Point2D> at) {
    pointer = at;
    moved = true;
    setNeedsLayout(true);
  }

  private void aim() {
    java.awt.geom.Rectangle2D area =
        viewer.getRenderingInfo() == null
            ? new java.awt.geom.Rectangle2D.Double()
            : viewer.getRenderingInfo().getPlotInfo().getDataArea();
    Point2D at = pointer.filter(each -> area.contains(each.getX(), each.getY())).orElse(null);
    boolean reading = false;
    if (at != null && shown.isPresent() && shown.get().chart().getPlot() instanceof XYPlot plot) {
      vertical.setValue(
          plot.getDomainAxis().java2DToValue(at.getX(), area, plot.getDomainAxisEdge()));
      level.setValue(plot.getRangeAxis().java2DToValue(at.getY(), area, plot.getRangeAxisEdge()));
      reading = true;
    }
    vertical.setVisible(reading);
    level.setVisible(reading);
  }

  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    if (moved) {
      moved = false;
      aim();
      viewer.getCanvas().draw();
    }
  }
}
