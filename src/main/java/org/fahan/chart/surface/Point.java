package org.fahan.chart.surface;

/** A place on a surface. */
public record Point(double x, double y) {
  public double distance(double toX, double toY) {
    return Math.sqrt((toX - x) * (toX - x) + (toY - y) * (toY - y));
  }
}
