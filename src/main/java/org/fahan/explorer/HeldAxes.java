package org.fahan.explorer;

import java.util.Optional;
import org.fahan.chart.Chart;
import org.fahan.chart.Comparison;
import org.fahan.chart.Viewport;
import org.fahan.chart.paint.Painted;
import org.fahan.chart.paint.Trails;
import org.fahan.chart.paint.View;

/**
 * One chart's axes and trails from picture to picture. Axes hold still in a drag or under a lock,
 * unless the data leave them.
 */
public final class HeldAxes {
  private Optional<View.Hold> axes = Optional.empty();
  private Optional<View.Hold> origin = Optional.empty();
  private Trails trails = Trails.NONE;

  /** What moves the settings at present. */
  public enum Motion {
    NONE,
    DRAG,
    PLAYED_SLIDER
  }

  public Optional<View.Hold> axes() {
    return axes;
  }

  /** The settings have jumped, so that the old axes mean nothing, unless they are locked. */
  public void jumped(Viewport viewport) {
    if (!viewport.locked()) {
      forget();
    }
  }

  /** A lock that arrives without ranges keeps the axes that are there. */
  public void viewed(Viewport before, Viewport now) {
    if (!now.equals(before.withLock(true))) {
      forget();
    }
  }

  private void forget() {
    axes = Optional.empty();
    origin = Optional.empty();
  }

  /** {@code corner} is the room to leave beside the title. */
  public View view(
      Chart chart, Viewport viewport, Comparison comparison, Motion motion, double corner) {
    // A slider that is played from an extreme holds the first ordinary axes that it comes to.
    boolean passing =
        motion == Motion.PLAYED_SLIDER
            && !viewport.locked()
            && axes.filter(View.Hold::isExtreme).isPresent();
    origin =
        motion != Motion.NONE || viewport.locked()
            ? origin.or(() -> passing ? Optional.empty() : axes)
            : Optional.empty();
    trails = (motion == Motion.NONE ? Trails.NONE : trails).then(chart);
    return new View(
        viewport,
        comparison,
        axes.map(hold -> origin.map(hold::since).orElse(hold)),
        corner,
        trails);
  }

  public void painted(Painted painted) {
    axes = painted.axes().or(() -> axes);
  }
}
