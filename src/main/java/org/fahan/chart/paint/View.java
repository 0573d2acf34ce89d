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
public record View(
    Viewport viewport, Comparison comparison, Optional<Hold> hold, double corner, Trails trails) {
  public static final View PLAIN =
      new View(Viewport.HOME, Comparison.NONE, Optional.empty(), 0, Trails.NONE);

  public View(Optional<Boolean> log, Optional<Chart> ghost, Optional<Hold> hold, double corner) {
    this(Viewport.HOME.withLog(log), Comparison.of(ghost), hold, corner, Trails.NONE);
  }

  /**
   * Axes to keep while the data fit. A firm hold keeps them however small the data become, except
   * that it returns to its {@code origin} once an extreme has passed.
   */
  public record Hold(Limits x, Limits y, boolean firm, Optional<Hold> origin) {
    private static final double MANY_DECADES = 6;

    public Hold(Limits x, Limits y, boolean firm) {
      this(x, y, firm, Optional.empty());
    }

    public Hold firm(boolean other) {
      return new Hold(x, y, other, origin);
    }

    /** Firm, in a drag or an animation that began with these axes. */
    @Internal
    public Hold since(Hold start) {
      return new Hold(x, y, true, Optional.of(start));
    }

    /** Whether a log axis is so long that ordinary data would lie flat on it. */
    @Internal
    public boolean isExtreme() {
      return (x.log() && x.length() > MANY_DECADES) || (y.log() && y.length() > MANY_DECADES);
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
    return new View(other, comparison, hold, corner, trails);
  }

  @Internal
  public View comparing(Comparison other) {
    return new View(viewport, other, hold, corner, trails);
  }

  public View holding(Optional<Hold> other) {
    return new View(viewport, comparison, other, corner, trails);
  }

  /** Only a chart on screen has buttons. */
  boolean isOnScreen() {
    return corner > 0;
  }
}
