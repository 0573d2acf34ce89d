package org.fahan.ui.pages;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.event.EventHandler;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Circle;
import org.fahan.chart.paint.Painted;
import org.fahan.study.ChartSpec;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;

/** The pointer on a chart: it reads values by hovering, and moves settings by click or drag. */
final class ChartPointer extends Pane {
  private static final double OFFSET = 12;

  private final RichText tip = new RichText("", "chart-tip");
  private final Circle ring = Widgets.styled(new Circle(6), "chart-ring");

  ChartPointer(
      Desk desk,
      Study<?> study,
      ChartSpec<?> spec,
      Region surface,
      Supplier<Optional<Painted>> painted) {
    setMouseTransparent(true);
    setVisible(false);
    tip.setManaged(false);
    ring.setManaged(false);
    getChildren().addAll(ring, tip);
    Function<MouseEvent, Optional<UnaryOperator<Settings>>> picked =
        event ->
            painted
                .get()
                .flatMap(chart -> chart.pickAt(event.getX(), event.getY()))
                .flatMap(
                    pick -> spec.onPick().map(change -> settings -> change.apply(pick, settings)));
    surface.setOnMouseMoved(
        event -> {
          surface.setCursor(picked.apply(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT);
          Optional<Painted.Tip> found =
              painted.get().flatMap(chart -> chart.tipAt(event.getX(), event.getY()));
          setVisible(found.isPresent());
          found.ifPresent(this::show);
        });
    surface.setOnMouseExited(event -> setVisible(false));
    EventHandler<MouseEvent> move =
        event -> {
          setVisible(false);
          picked
              .apply(event)
              .filter(change -> event.isPrimaryButtonDown())
              .ifPresent(
                  change -> {
                    desk.player().pause();
                    desk.drag().begin();
                    desk.drag().move(study, change);
                  });
        };
    surface.setOnMousePressed(move);
    surface.setOnMouseDragged(move);
    surface.setOnMouseReleased(
        event -> {
          if (desk.player().playing().get().isEmpty()) {
            desk.drag().end();
          }
        });
  }

  private void show(Painted.Tip found) {
    tip.set(found.text());
    tip.applyCss();
    double width = Math.min(tip.prefWidth(-1) + 2, 0.8 * getWidth());
    double height = tip.prefHeight(width);
    double above = found.y() - OFFSET - height;
    tip.resizeRelocate(
        Math.max(0, Math.min(found.x() + OFFSET, getWidth() - width)),
        above < 0 ? found.y() + OFFSET : above,
        width,
        height);
    ring.setCenterX(found.x());
    ring.setCenterY(found.y());
  }
}
