package org.fahan.ui.pages;

import java.nio.IntBuffer;
import java.util.function.BiConsumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.DisplayList;
import org.fahan.chart.surface.Surface;
import org.jspecify.annotations.Nullable;

/**
 * Shows what Java2D paints, at most once in each pulse. JavaFX then has one picture to copy, where
 * a canvas would give it every tick, letter and curve to rasterize.
 */
final class ChartSurface extends Region {
  private final ImageView view = new ImageView();
  private final BiConsumer<Surface, Box> painting;
  private final ObservableValue<Number> density =
      sceneProperty()
          .flatMap(Scene::windowProperty)
          .flatMap(Window::renderScaleXProperty)
          .orElse(1);
  private @Nullable Buffers buffers;
  private boolean due;

  /** Painting goes to pixels of its own, so that the renderer never reads a half-made picture. */
  private record Buffers(ChartRaster painted, PixelBuffer<IntBuffer> shown) {
    static Buffers of(int width, int height, double scale) {
      return new Buffers(
          new ChartRaster(width, height, scale),
          new PixelBuffer<>(
              width,
              height,
              IntBuffer.allocate(width * height),
              PixelFormat.getIntArgbPreInstance()));
    }

    void show(DisplayList picture) {
      if (painted.draw(picture)) {
        shown.updateBuffer(
            buffer -> {
              painted.copyTo(buffer.getBuffer().array());
              return null;
            });
      }
    }
  }

  ChartSurface(BiConsumer<Surface, Box> painting) {
    this.painting = painting;
    view.setManaged(false);
    view.setMouseTransparent(true);
    view.setSmooth(false);
    getChildren().add(view);
    setMinSize(0, 0);
    density.addListener((value, before, now) -> repaint());
  }

  void repaint() {
    due = true;
    setNeedsLayout(true);
  }

  @Override
  protected void layoutChildren() {
    double scale = density.getValue().doubleValue();
    int width = (int) Math.round(getWidth() * scale);
    int height = (int) Math.round(getHeight() * scale);
    if (width < 1 || height < 1) {
      view.setImage(null);
      buffers = null;
      return;
    }
    Buffers target = buffers;
    if (target == null || !target.painted().fits(width, height, scale)) {
      target = Buffers.of(width, height, scale);
      buffers = target;
      view.setImage(new WritableImage(target.shown()));
    } else if (!due) {
      return;
    }
    due = false;
    view.setFitWidth(width / scale);
    view.setFitHeight(height / scale);
    DisplayList picture = target.painted().blank();
    painting.accept(picture, new Box(0, 0, width / scale, height / scale));
    target.show(picture);
  }
}
