package org.fahan.study.herds;

import org.fahan.model.herds.Story;
import org.fahan.study.watch.Glyphs;

/**
 * A herd part of the way through its year, in the model's order: calving, wages and sales, deaths.
 */
record HerdYear(Story.Year last, Story.Year now, double progress) {
  private static final double CALVED = 0.35;
  private static final double SOLD = 0.72;

  double calved() {
    return Glyphs.eased(progress, 0, CALVED);
  }

  boolean hasCalved() {
    return progress >= CALVED;
  }

  /** The year whose sales and wages are in view. */
  Story.Year told() {
    return hasCalved() ? now : last;
  }

  /** How far the animals that are sold or paid have walked. */
  double handedOver() {
    return Glyphs.eased(progress, CALVED, SOLD);
  }

  double size() {
    return hasCalved()
        ? afterDeaths(now.peak() + now.ties().earned() - now.paid() - now.sold(), now.herd())
        : last.herd() + (now.peak() - last.herd()) * calved();
  }

  int head() {
    return (int) Math.round(size());
  }

  double calves() {
    return Math.min(size(), afterDeaths(now.calves() * calved(), now.calvesLeft()));
  }

  /** Last year's calves, while they are on their way to join the rest. */
  double yearlings() {
    return hasCalved() ? 0 : Math.min(last.calvesLeft(), size() - calves());
  }

  double older() {
    return size() - calves() - yearlings();
  }

  private double afterDeaths(double from, double to) {
    return from + (to - from) * Glyphs.eased(progress, SOLD, 1);
  }
}
