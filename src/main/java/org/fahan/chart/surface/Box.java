package org.fahan.chart.surface;

/** An upright rectangle, from its top left corner. */
public record Box(double x, double y, double width, double height) implements Form {
  /** From any two opposite corners. */
  public static Box between(double x1, double y1, double x2, double y2) {
    return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1));
  }

  @Override
  public Box bounds() {
    return this;
  }

  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  public double centreX() {
    return x + width / 2;
  }

  public double centreY() {
    return y + height / 2;
  }

  public boolean isEmpty() {
    return width <= 0 || height <= 0;
  }

  public boolean contains(double atX, double atY) {
    return atX >= x && atY >= y && atX < right() && atY < bottom();
  }

  public boolean intersects(Box other) {
    return !isEmpty()
        && !other.isEmpty()
        && other.right() > x
        && other.bottom() > y
        && other.x < right()
        && other.y < bottom();
  }

  /** Zero for a point inside. */
  public double distance(double atX, double atY) {
    return new Point(Math.max(x, Math.min(right(), atX)), Math.max(y, Math.min(bottom(), atY)))
        .distance(atX, atY);
  }

  /** Larger by this much on every side. */
  public Box grown(double margin) {
    return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  /** The part of this box that {@code share} stands for, as fractions of it. */
  public Box part(Box share) {
    return new Box(
        x + share.x * width, y + share.y * height, share.width * width, share.height * height);
  }
}
