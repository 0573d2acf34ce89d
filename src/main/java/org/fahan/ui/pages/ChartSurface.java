package org.fahan.ui.pages;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.ExecutorService;
import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;
import javafx.stage.Window;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.DisplayList;
import org.fahan.chart.surface.Surface;
import org.fahan.study.Daemons;
import org.jspecify.annotations.Nullable;

/**
 * Shows what Java2D paints. JavaFX then has one picture to copy, where a canvas would give it every
 * tick, letter and curve to rasterize. A picture is rasterized on another thread, so that it stalls
 * nothing, and without waiting for the screen's pulse.
 */
final class ChartSurface extends Region {

  private static final ExecutorService PAINTER = Daemons.queue("fahan-paint");

  private final BiConsumer<Surface, Box> painting;
  private final ObservableValue<Number> density =
      sceneProperty()
          .flatMap(Scene::windowProperty)
          .flatMap(Window::renderScaleXProperty)
          .orElse(1);

  private final DoubleProperty strength = new SimpleDoubleProperty(1);
  private @Nullable Buffers buffers;
  private boolean due;
  private boolean away;

  /** Painting goes to pixels of its own, so that the renderer never reads a half-made picture. */
  private record Buffers(ChartRaster painted, ChartTiles tiles) {}

  ChartSurface(BiConsumer<Surface, Box> painting) {
    this.painting = painting;
    getStyleClass().add("chart-surface");
    setMinSize(0, 0);
    density.addListener((value, before, now) -> repaint());
  }

  void repaint() {
    if (!due) {
      due = true;
      // Later, so that several changes at once make one picture.
      Platform.runLater(this::paintIfDue);
    }
    setNeedsLayout(true);
  }

  boolean isPainting() {
    return away;
  }

  @Override
  protected void layoutChildren() {
    // Until the picture for a new size is ready, the old one is stretched.
    getChildren().forEach(this::stretch);
    paintIfDue();
  }

  private void paintIfDue() {
    double scale = density.getValue().doubleValue();
    int width = (int) Math.round(getWidth() * scale);
    int height = (int) Math.round(getHeight() * scale);
    if (width < 1 || height < 1 || getScene() == null) {
      getChildren().clear();
      buffers = null;
      return;
    }

    boolean fits = buffers != null && buffers.painted.fits(width, height, scale);
    if (away || (fits && !due)) {
      return;
    }
    Buffers target =
        fits
            ? requireNonNull(buffers)
            : new Buffers(
                new ChartRaster(width, height, scale), new ChartTiles(width, height, scale));
    buffers = target;
    due = false;
    DisplayList picture = target.painted.blank();
    painting.accept(picture, new Box(0, 0, width / scale, height / scale));

    away = true;
    PAINTER.execute(
        () -> {
          boolean changed = false;
          try {
            changed = target.painted.draw(picture);
          } finally {
            comeBack(target, changed);
          }
        });
  }

  private void comeBack(Buffers drawn, boolean changed) {
    Platform.runLater(
        () -> {
          away = false;
          show(drawn, changed);
          paintIfDue();
        });
  }

  private void show(Buffers drawn, boolean changed) {
    if (changed) {
      drawn.tiles.show(drawn.painted.pixels());
      if (drawn.tiles.getParent() == null) {
        drawn.tiles.opacityProperty().bind(strength);
        getChildren().setAll(drawn.tiles);
        stretch(drawn.tiles);
      }
    }
  }

  private void stretch(Node tiles) {
    Bounds made = tiles.getLayoutBounds();
    if (Math.abs(made.getWidth() - getWidth()) + Math.abs(made.getHeight() - getHeight()) > 2) {
      tiles
          .getTransforms()
          .setAll(new Scale(getWidth() / made.getWidth(), getHeight() / made.getHeight()));
    } else if (!tiles.getTransforms().isEmpty()) {
      tiles.getTransforms().clear();
    }
  }

  /** How strongly the picture shows on its paper, from 0 to 1. */
  void setStrength(double share) {
    strength.set(share);
  }
}
