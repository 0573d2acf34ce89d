package org.fahan.chart.paint;

import java.util.Optional;
import org.fahan.chart.Pick;

/** A chart as it was painted: what lies under a point of it, and the axes it got. */
public interface Painted {
  /** Words about the thing at a point. */
  record Tip(String text, double x, double y) {}

  Optional<Tip> tipAt(double x, double y);

  Optional<Pick> pickAt(double x, double y);

  default Optional<View.Hold> axes() {
    return Optional.empty();
  }
}
