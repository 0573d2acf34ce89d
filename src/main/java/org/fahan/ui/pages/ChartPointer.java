package org.fahan.ui.pages;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.GestureEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import javafx.scene.layout.Region;
import org.fahan.chart.paint.Painted;
import org.fahan.chart.paint.ReadingStops;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Point;
import org.fahan.study.ChartSpec;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.Widgets;

/**
 * The pointer on a chart. It reads by hovering, hides a line by its label, zooms and pans; on a
 * chart that sets parameters, a plain drag does that instead, and one with Shift pans.
 */
final class ChartPointer {
  /** How much longer the axes get for one notch of a wheel, which scrolls this many pixels. */
  private static final double NOTCH = 1.25;

  private static final double NOTCH_PIXELS = 40;

  /** The ticks lie within this distance of a plot; the wheel there zooms that axis alone. */
  private static final double TICKS = 48;

  private final Desk desk;
  private final Study<?> study;
  private final ChartSpec<?> spec;
  private final Region surface;
  private final Supplier<Optional<Painted>> painted;
  private final ChartViewing viewing;
  private final ChartReadout readout = new ChartReadout();

  private Point grabbed = new Point(0, 0);
  private Box panned = new Box(0, 0, 1, 1);

  private Gesture gesture = Gesture.NONE;
  private Optional<Point> hovering = Optional.empty();

  private enum Gesture {
    NONE,
    LABEL,
    PICK,
    PAN
  }

  ChartPointer(
      Desk desk,
      Study<?> study,
      ChartSpec<?> spec,
      Region surface,
      Supplier<Optional<Painted>> painted,
      ChartViewing viewing) {
    this.desk = desk;
    this.study = study;
    this.spec = spec;
    this.surface = surface;
    this.painted = painted;
    this.viewing = viewing;
    readout.layoutXProperty().bind(surface.layoutXProperty());
    readout.layoutYProperty().bind(surface.layoutYProperty());
    surface.setOnMouseMoved(event -> hover(Optional.of(new Point(event.getX(), event.getY()))));
    surface.setOnMouseExited(event -> hover(Optional.empty()));
    surface.setOnMousePressed(this::press);
    surface.setOnMouseDragged(this::drag);
    surface.setOnMouseReleased(this::release);
    surface.setOnScroll(this::scroll);
    surface.setOnZoom(this::pinch);
  }

  Node readout() {
    return readout;
  }

  private void hover(Optional<Point> at) {
    hovering = at;
    read();
  }

  /** Reads again where the pointer rests, as a new picture needs. */
  void read() {
    Painted chart = painted.get().orElse(null);
    Point at = hovering.orElse(null);
    if (chart == null || at == null) {
      readout.hide();
      return;
    }
    boolean onLabel = chart.labelAt(at.x(), at.y()).isPresent();
    surface.setCursor(onLabel || picked(at.x(), at.y()).isPresent() ? Cursor.HAND : Cursor.DEFAULT);
    if (onLabel) {
      readout.hide();
      return;
    }
    chart
        .crosshairAt(at.x(), at.y())
        .ifPresentOrElse(
            crosshair -> readout.show(crosshair, desk.look().get()),
            () -> chart.tipAt(at.x(), at.y()).ifPresentOrElse(readout::show, readout::hide));
  }

  private Optional<UnaryOperator<Settings>> picked(double x, double y) {
    return painted
        .get()
        .flatMap(chart -> chart.pickAt(x, y))
        .flatMap(pick -> spec.onPick().map(change -> settings -> change.apply(pick, settings)));
  }

  private Optional<Box> plot(double x, double y) {
    return painted.get().flatMap(chart -> chart.plotNear(x, y));
  }

  /** Moves the reading on as an arrow key does, and gives its words. */
  Optional<String> step(int steps) {
    hover(
        painted
            .get()
            .flatMap(
                chart ->
                    ReadingStops.next(
                        chart,
                        new Box(0, 0, surface.getWidth(), surface.getHeight()),
                        hovering,
                        steps)));
    return readout.words();
  }

  /** Whether there was a reading to put away. */
  boolean dismiss() {
    boolean shown = readout.words().isPresent();
    hover(Optional.empty());
    return shown;
  }

  private void press(MouseEvent event) {
    hover(Optional.empty());
    if (gesture != Gesture.NONE
        || event.getButton() == MouseButton.SECONDARY
        || event.isPopupTrigger()) {
      return;
    }
    boolean plain = event.getButton() == MouseButton.PRIMARY && !event.isShiftDown();
    Optional<String> label =
        painted.get().flatMap(chart -> chart.labelAt(event.getX(), event.getY()));
    Optional<Box> plot = plot(event.getX(), event.getY());
    if (plain && label.isPresent()) {
      gesture = Gesture.LABEL;
      viewing.toggle(label.get());
    } else if (plain && spec.onPick().isPresent()) {
      gesture = Gesture.PICK;
      drag(event);
    } else if (plot.isPresent() && event.getClickCount() == 2) {
      viewing.home();
    } else if (plot.isPresent()) {
      gesture = Gesture.PAN;
      grabbed = new Point(event.getX(), event.getY());
      panned = plot.get();
    }
  }

  private void drag(MouseEvent event) {
    if (gesture == Gesture.PAN) {
      surface.setCursor(Cursor.MOVE);
      Point from = grabbed;
      grabbed = new Point(event.getX(), event.getY());
      viewing.move(
          axes ->
              axes.panned(
                  (from.x() - grabbed.x()) / panned.width(),
                  (grabbed.y() - from.y()) / panned.height()));
    } else if (gesture == Gesture.PICK) {
      picked(event.getX(), event.getY())
          .ifPresent(
              change -> {
                desk.player().pause();
                desk.drag().begin();
                desk.drag().move(study, change);
              });
    }
  }

  private void release(MouseEvent event) {
    if (gesture == Gesture.PAN) {
      surface.setCursor(Cursor.DEFAULT);
      viewing.finish();
    } else if (gesture == Gesture.PICK && desk.player().playing().get().isEmpty()) {
      desk.drag().end();
    }
    gesture = Gesture.NONE;
  }

  private void scroll(ScrollEvent event) {
    // A finger on the screen also arrives as a drag, which pans.
    if (event.isDirect()
        || event.isInertia()
        || event.getDeltaY() == 0
        || (Widgets.scrolls(surface) && !event.isShortcutDown())) {
      return;
    }
    double factor = Math.pow(NOTCH, -Math.max(-3, Math.min(3, event.getDeltaY() / NOTCH_PIXELS)));
    plot(event.getX(), event.getY())
        .filter(
            plot ->
                plot.distance(event.getX(), event.getY()) <= TICKS
                    && event.getY() >= plot.y()
                    && event.getX() <= plot.right())
        .ifPresent(
            plot -> {
              zoom(
                  plot,
                  event,
                  event.getX() >= plot.x() ? factor : 1,
                  event.getY() <= plot.bottom() ? factor : 1);
              event.consume();
            });
  }

  private void pinch(ZoomEvent event) {
    double factor = 1 / event.getZoomFactor();
    if (Double.isFinite(factor) && factor > 0) {
      plot(event.getX(), event.getY()).ifPresent(plot -> zoom(plot, event, factor, factor));
    }
  }

  private void zoom(Box plot, GestureEvent about, double across, double up) {
    viewing.move(axes -> axes.zoomedAbout(plot, new Point(about.getX(), about.getY()), across, up));
    viewing.finishSoon();
  }
}
