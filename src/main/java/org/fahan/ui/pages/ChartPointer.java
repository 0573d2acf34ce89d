package org.fahan.ui.pages;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import javafx.scene.layout.Region;
import org.fahan.chart.paint.Painted;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Point;
import org.fahan.study.ChartSpec;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.ui.state.Desk;
import org.jspecify.annotations.Nullable;

/**
 * The pointer on a chart. It reads by hovering, hides a line by its label, zooms and pans; on a
 * chart that sets parameters, a plain drag does that instead, and one with Shift pans.
 */
final class ChartPointer {
  private final Desk desk;
  private final Study<?> study;
  private final ChartSpec<?> spec;
  private final Region surface;
  private final Supplier<Optional<Painted>> painted;
  private final ChartViewing viewing;
  private final ChartReadout readout = new ChartReadout();

  /** Made at the first zoom or pan, since it loads JFreeChart. */
  private @Nullable ChartNavigation navigation;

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

  private ChartNavigation navigation() {
    if (navigation == null) {
      navigation = new ChartNavigation(viewing);
    }
    return navigation;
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
      navigation().press(event, plot.get());
    }
  }

  private void drag(MouseEvent event) {
    if (gesture == Gesture.PAN) {
      surface.setCursor(Cursor.MOVE);
      navigation().drag(event);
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
      navigation().release(event);
    } else if (gesture == Gesture.PICK && desk.player().playing().get().isEmpty()) {
      desk.drag().end();
    }
    gesture = Gesture.NONE;
  }

  private void scroll(ScrollEvent event) {
    // A finger on the screen also arrives as a drag, which pans.
    if (!event.isDirect() && !event.isInertia() && event.getDeltaY() != 0) {
      plot(event.getX(), event.getY())
          .ifPresent(
              plot -> {
                navigation().scroll(event, plot);
                event.consume();
              });
    }
  }

  private void pinch(ZoomEvent event) {
    plot(event.getX(), event.getY()).ifPresent(plot -> navigation().pinch(event, plot));
  }
}
