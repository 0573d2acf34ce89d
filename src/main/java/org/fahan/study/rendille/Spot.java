package org.fahan.study.rendille;

import org.fahan.text.Internal;

/** A place in a drawing. */
@Internal
public record Spot(double x, double y) {
  public double distance(Spot other) {
    return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
  }

  /** The place this far along the way to another, or away from it if the length is negative. */
  public Spot toward(Spot other, double length) {
    return between(other, length / distance(other));
  }

  /** The place this share of the way to another. */
  public Spot between(Spot other, double share) {
    return new Spot(x + share * (other.x - x), y + share * (other.y - y));
  }
}
