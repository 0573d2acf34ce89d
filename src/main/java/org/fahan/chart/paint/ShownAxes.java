package org.fahan.chart.paint;

import org.fahan.chart.Viewport;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Point;
import org.fahan.text.Internal;

/** A chart's axes as they are shown, and what zooming and panning make of them. */
@Internal
public final class ShownAxes {
  private final ShownAxis x;
  private final ShownAxis y;
  private final boolean equalScales;

  ShownAxes(ShownAxis x, ShownAxis y, boolean equalScales) {
    this.x = x;
    this.y = y;
    this.equalScales = equalScales;
  }

  /**
   * A factor below one goes closer. The point that stays still is given as shares of the axes, from
   * the left and from the bottom. With equal scales, both axes follow the factor that is not one.
   */
  public ShownAxes zoomed(double factorX, double factorY, double shareX, double shareY) {
    double both = y.allowed(x.allowed(factorX == 1 ? factorY : factorX));
    return with(
        x.zoomed(equalScales ? both : factorX, shareX),
        y.zoomed(equalScales ? both : factorY, shareY));
  }

  /** The same about a point of the picture, in which the axes span {@code plot}. */
  public ShownAxes zoomedAbout(Box plot, Point about, double factorX, double factorY) {
    return zoomed(
        factorX,
        factorY,
        Math.max(0, Math.min(1, (about.x() - plot.x()) / plot.width())),
        Math.max(0, Math.min(1, (plot.bottom() - about.y()) / plot.height())));
  }

  /** Looks this share of each axis farther right and farther up. */
  public ShownAxes panned(double shareX, double shareY) {
    return with(x.panned(shareX), y.panned(shareY));
  }

  /** This very object, if nothing has moved. */
  private ShownAxes with(ShownAxis across, ShownAxis up) {
    return across.equals(x) && up.equals(y) ? this : new ShownAxes(across, up, equalScales);
  }

  /** The viewport with its ranges set to these axes. */
  public Viewport into(Viewport viewport) {
    return viewport.withRanges(x.range(), y.range());
  }
}
