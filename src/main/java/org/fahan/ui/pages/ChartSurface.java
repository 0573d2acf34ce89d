package org.fahan.ui.pages;

import static java.util.Objects.requireNonNull;

import java.nio.IntBuffer;
import java.util.concurrent.ExecutorService;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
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
import org.fahan.study.Daemons;
import org.jspecify.annotations.Nullable;

/**
 * Shows what Java2D paints, at most once in each pulse. JavaFX then has one picture to copy, where
 * a canvas would give it every tick, letter and curve to rasterize. A quick picture is rasterized
 * at once, so that it follows the hand; a slow one on another thread, so that it stalls nothing.
 */
final class ChartSurface extends Region {
  private static final long QUICK_NANOS = 7_000_000;
  private static final ExecutorService PAINTER = Daemons.queue("fahan-paint");

  private final ImageView view = new ImageView();
  private final BiConsumer<Surface, Box> painting;
  private final ObservableValue<Number> density =
      sceneProperty()
          .flatMap(Scene::windowProperty)
          .flatMap(Window::renderScaleXProperty)
          .orElse(1);
  private final BooleanSupplier hurried;
  private @Nullable Buffers buffers;
  private boolean due;
  private boolean away;

  /** Painting goes to pixels of its own, so that the renderer never reads a half-made picture. */
  private static final class Buffers {
    private final ChartRaster painted;
    private final PixelBuffer<IntBuffer> pixels;
    private final WritableImage image;

    /**
     * How long the last two pictures took. One slow one, as when the axes change, proves nothing.
     */
    private long last = Long.MAX_VALUE;

    private long beforeLast = Long.MAX_VALUE;

    Buffers(int width, int height, double scale) {
      painted = new ChartRaster(width, height, scale);
      pixels =
          new PixelBuffer<>(
              width,
              height,
              IntBuffer.allocate(width * height),
              PixelFormat.getIntArgbPreInstance());
      image = new WritableImage(pixels);
    }

    boolean draw(DisplayList picture) {
      long start = System.nanoTime();
      boolean changed = painted.draw(picture);
      if (changed) {
        beforeLast = last;
        last = System.nanoTime() - start;
      }
      return changed;
    }
  }

  /** {@code hurried} tells whether a hand or a clock waits for each picture. */
  ChartSurface(BiConsumer<Surface, Box> painting, BooleanSupplier hurried) {
    this.hurried = hurried;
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

  boolean isPainting() {
    return away;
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
    view.setFitWidth(width / scale);
    view.setFitHeight(height / scale);
    boolean fits = buffers != null && buffers.painted.fits(width, height, scale);
    if (away || (fits && !due)) {
      return;
    }
    Buffers target = fits ? requireNonNull(buffers) : new Buffers(width, height, scale);
    buffers = target;
    due = false;
    DisplayList picture = target.painted.blank();
    painting.accept(picture, new Box(0, 0, width / scale, height / scale));

    if (Math.min(target.last, target.beforeLast) < QUICK_NANOS && hurried.getAsBoolean()) {
      show(target, target.draw(picture));
      return;
    }
    away = true;
    PAINTER.execute(
        () -> {
          boolean changed = false;
          try {
            changed = target.draw(picture);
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
          setNeedsLayout(true);
        });
  }

  private void show(Buffers drawn, boolean changed) {
    if (changed) {
      drawn.pixels.updateBuffer(
          buffer -> {
            drawn.painted.copyTo(buffer.getBuffer().array());
            return null;
          });
      view.setImage(drawn.image);
    }
  }
}
