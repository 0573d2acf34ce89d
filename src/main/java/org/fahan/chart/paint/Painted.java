package org.fahan.chart.paint;

import java.util.List;
import java.util.Optional;
import org.fahan.chart.Pick;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Point;
import org.fahan.text.Internal;

/** A chart as it was painted: what lies under a point of it, and the axes it got. */
public interface Painted {
  /** Words about the thing at a point. */
  record Tip(String text, double x, double y) {}

  Optional<Tip> tipAt(double x, double y);

  Optional<Pick> pickAt(double x, double y);

  default Optional<View.Hold> axes() {
    return Optional.empty();
  }

  /** What every line reads at this point's x; empty where {@link #tipAt} says more. */
  @Internal
  default Optional<Crosshair> crosshairAt(double x, double y) {
    return Optional.empty();
  }

  /** The label at this point, if a click on it hides a series or brings it back. */
  @Internal
  default Optional<String> labelAt(double x, double y) {
    return Optional.empty();
  }

  /** Where the last lone point lies: on a chart that sets parameters, the dot to take hold of. */
  @Internal
  default Optional<Point> dot() {
    return Optional.empty();
  }

  /** Every such label. */
  @Internal
  default List<String> labels() {
    return List.of();
  }

  /** Empty for a chart that has no axes. */
  @Internal
  default Optional<ShownAxes> shownAxes() {
    return Optional.empty();
  }

  /** The area between the axes, of the plot that is nearest to this point. */
  @Internal
  default Optional<Box> plotNear(double x, double y) {
    return Optional.empty();
  }
}
