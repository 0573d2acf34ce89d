package org.fahan.ui.pages;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Group;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;

/**
 * A card's pixels on screen, as a grid of small images. JavaFX draws all of an image again when any
 * of it changes, and a drag mostly moves a few lines in a corner.
 */
final class ChartTiles extends Region {
  private static final int ACROSS = 8;
  private static final int OPAQUE = 0xff000000;

  private final int width;
  private final int[] shown;
  private final List<Tile> tiles = new ArrayList<>();
  private boolean blank = true;

  private record Tile(int x, int y, PixelBuffer<IntBuffer> pixels) {}

  /** The size is in device pixels, of which {@code scale} make a point. */
  ChartTiles(int width, int height, double scale) {
    this.width = width;
    shown = new int[width * height];
    int stepX = width / ACROSS + 1;
    int stepY = height / ACROSS + 1;
    for (int y = 0; y < height; y += stepY) {
      // JavaFX gives up following the children of a node once twelve of them have changed.
      Group row = new Group();
      row.setAutoSizeChildren(false);
      row.setManaged(false);
      getChildren().add(row);
      for (int x = 0; x < width; x += stepX) {
        // They overlap by a pixel, so that no seam shows where the screen's scale is a fraction.
        row.getChildren()
            .add(
                tile(x, y, Math.min(stepX + 1, width - x), Math.min(stepY + 1, height - y), scale));
      }
    }
    setManaged(false);
    setMouseTransparent(true);
    // The renderer then leaves out whatever lies behind.
    setOpaqueInsets(Insets.EMPTY);
    resize(width / scale, height / scale);
  }

  private ImageView tile(int x, int y, int across, int down, double scale) {
    PixelBuffer<IntBuffer> pixels =
        new PixelBuffer<>(
            across, down, IntBuffer.allocate(across * down), PixelFormat.getIntArgbPreInstance());
    ImageView view = new ImageView(new WritableImage(pixels));
    view.setManaged(false);
    view.setSmooth(false);
    view.setX(x / scale);
    view.setY(y / scale);
    view.setFitWidth(across / scale);
    view.setFitHeight(down / scale);
    tiles.add(new Tile(x, y, pixels));
    return view;
  }

  /** Takes a whole picture, row by row, and renews the tiles in which it differs from the last. */
  void show(int[] rgb) {
    for (Tile tile : tiles) {
      if (blank || differs(tile, rgb)) {
        tile.pixels()
            .updateBuffer(
                buffer -> {
                  copy(rgb, tile);
                  return null;
                });
      }
    }
    blank = false;
    System.arraycopy(rgb, 0, shown, 0, shown.length);
  }

  private boolean differs(Tile tile, int[] rgb) {
    for (int row = 0; row < tile.pixels().getHeight(); row++) {
      int from = (tile.y() + row) * width + tile.x();
      int to = from + tile.pixels().getWidth();
      if (!Arrays.equals(rgb, from, to, shown, from, to)) {
        return true;
      }
    }
    return false;
  }

  private void copy(int[] rgb, Tile tile) {
    int[] argb = tile.pixels().getBuffer().array();
    int across = tile.pixels().getWidth();
    for (int row = 0; row < tile.pixels().getHeight(); row++) {
      System.arraycopy(rgb, (tile.y() + row) * width + tile.x(), argb, row * across, across);
    }
    for (int i = 0; i < argb.length; i++) {
      argb[i] |= OPAQUE;
    }
  }
}
