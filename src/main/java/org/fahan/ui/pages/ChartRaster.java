package org.fahan.ui.pages;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import org.fahan.chart.paint.ChartPainter;
import org.fahan.chart.paint.Java2dSurface;
import org.fahan.chart.surface.DisplayList;

/**
 * A card's pixels. What successive pictures begin with alike, such as axes, grid, a map or a
 * scene's background, is kept as an underlay and not drawn again.
 */
final class ChartRaster {
  private final BufferedImage image;
  private final int[] pixels;
  private final double scale;
  private DisplayList last;
  private int[] underlay = new int[0];
  private int underlaid;
  private int sharedBefore;

  ChartRaster(int width, int height, double scale) {
    this.scale = scale;
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    last = blank();
  }

  boolean fits(int width, int height, double wanted) {
    return image.getWidth() == width && image.getHeight() == height && scale == wanted;
  }

  DisplayList blank() {
    return new DisplayList(Java2dSurface.TYPEFACE, scale);
  }

  /** The picture must begin by covering everything. Tells whether it differs from the last. */
  boolean draw(DisplayList picture) {
    int shared = picture.shared(last);
    if (shared == picture.size() && shared == last.size()) {
      return false;
    }
    boolean valid = shared >= underlaid;
    int done = valid ? underlaid : 0;
    if (done > 0) {
      System.arraycopy(underlay, 0, pixels, 0, pixels.length);
    }
    // It grows only by what has stayed twice, since taking a step out means drawing all again.
    underlaid = valid ? Math.max(underlaid, Math.min(shared, sharedBefore)) : shared;
    if (underlaid > done) {
      replay(picture, done, underlaid);
      underlay = underlay.length == 0 ? new int[pixels.length] : underlay;
      System.arraycopy(pixels, 0, underlay, 0, pixels.length);
    }
    replay(picture, underlaid, picture.size());
    last = picture;
    sharedBefore = shared;
    return true;
  }

  private void replay(DisplayList picture, int from, int to) {
    Graphics2D g = ChartPainter.smooth(image.createGraphics());
    try {
      g.scale(scale, scale);
      picture.replay(from, to, new Java2dSurface(g));
    } finally {
      g.dispose();
    }
  }

  /** Row by row, without alpha. The next {@link #draw} overwrites them. */
  int[] pixels() {
    return pixels;
  }
}
