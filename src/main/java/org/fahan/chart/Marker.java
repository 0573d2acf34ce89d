package org.fahan.chart;

/** The shape that marks a point. */
public enum Marker {
  DOT,
  RING,
  SQUARE,
  TRIANGLE,
  DIAMOND,
  CROSS;

  /** Whether the shape is filled, not outlined. */
  public boolean filled() {
    return this != RING && this != CROSS;
  }
}
