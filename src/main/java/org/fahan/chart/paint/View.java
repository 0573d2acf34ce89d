package org.fahan.chart.paint;

import java.util.Optional;
import org.fahan.chart.Chart;
import org.fahan.chart.Comparison;
import org.fahan.chart.Viewport;
import org.fahan.text.Internal;

/**
 * How a reader sees a chart: what she has done to it, what it is compared with, and the axes of an
 * earlier picture. {@code corner} is room left free beside the title, for buttons.
 */
public record View(Viewport viewport, Comparison comparison, Optional<Hold> hold, double corner) {
  public static final View PLAIN = new View(Viewport.HOME, Comparison.NONE, Optional.empty(), 0);

  public View(Optional<Boolean> log, Optional<Chart> ghost, Optional<Hold> hold, double corner) {
    this(Viewport.HOME.withLog(log), Comparison.of(ghost), hold, corner);
  }

  /** Axes to keep while the data fit. A firm hold keeps them however small the data become. */
  public record Hold(Limits x, Limits y, boolean firm) {
    public Hold firm(boolean other) {
      return new Hold(x, y, other);
    }

    /** Wide enough for both. */
    public Hold and(Hold other) {
      return new Hold(x.and(other.x), y.and(other.y), firm);
    }
  }

  public Optional<Boolean> log() {
    return viewport.log();
  }

  /** The first pinned chart. */
  public Optional<Chart> ghost() {
    return comparison.pins().stream().findFirst().map(Comparison.Pin::chart);
  }

  public View withLog(Optional<Boolean> other) {
    return through(viewport.withLog(other));
  }

  public View withGhost(Optional<Chart> other) {
    return comparing(Comparison.of(other));
  }

  @Internal
  public View through(Viewport other) {
    return new View(other, comparison, hold, corner);
  }

  @Internal
  public View comparing(Comparison other) {
    return new View(viewport, other, hold, corner);
  }

  public View holding(Optional<Hold> other) {
    return new View(viewport, comparison, other, corner);
  }

  /** Only a chart on screen has buttons. */
  boolean isOnScreen() {
    return corner > 0;
  }
}
