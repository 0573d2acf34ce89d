package org.fahan.chart.paint;

import java.util.Optional;
import org.fahan.chart.Chart;

/**
 * How a reader has chosen to see a chart: on a log scale or not, over a pinned ghost, and with the
 * axes of an earlier picture. {@code corner} is room left free beside the title, for buttons.
 */
public record View(
    Optional<Boolean> log, Optional<Chart> ghost, Optional<Hold> hold, double corner) {
  public static final View PLAIN =
      new View(Optional.empty(), Optional.empty(), Optional.empty(), 0);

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

  public View withLog(Optional<Boolean> other) {
    return new View(other, ghost, hold, corner);
  }

  public View withGhost(Optional<Chart> other) {
    return new View(log, other, hold, corner);
  }

  public View holding(Optional<Hold> other) {
    return new View(log, ghost, other, corner);
  }

  /** Only a chart on screen has buttons. */
  boolean isOnScreen() {
    return corner > 0;
  }
}
