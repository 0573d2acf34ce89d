package org.fahan.study.herds;

import java.util.stream.IntStream;

/**
 * The ground of one household in the scene, and where its people and cattle stand on it. A whole
 * figure of cattle is {@code cow} high.
 */
record WatchPlot(Box box, double scale, boolean withPeople, boolean withCattle, double cow) {
  private static final double PADDING = 6;
  private static final double HEADING = 19;

  /** The room for one cow, in its heights. */
  private static final double ACROSS = 1.66;

  private static final double DOWN = 1.14;

  /** A rectangle. */
  record Box(double x, double y, double width, double height) {
    Box towards(Box other, double share) {
      return new Box(
          x + (other.x - x) * share,
          y + (other.y - y) * share,
          width + (other.width - width) * share,
          height + (other.height - height) * share);
    }

    double right() {
      return x + width;
    }

    double bottom() {
      return y + height;
    }

    /** One of so many equal upright strips. */
    Box strip(int index, int count) {
      return new Box(x + index * width / count, y, width / count, height);
    }
  }

  /** Where a figure stands, and how high it is. */
  record Spot(double x, double y, double height) {
    Spot towards(Spot other, double share) {
      return new Spot(
          x + (other.x - x) * share,
          y + (other.y - y) * share,
          height + (other.height - height) * share);
    }

    /** Further to the right, by so many of its heights. */
    Spot along(double heights) {
      return new Spot(x + heights * height, y, height);
    }

    Spot scaled(double factor) {
      return new Spot(x, y, factor * height);
    }
  }

  /** The places for cattle, in rows. Calves take them from the far end. */
  record Pasture(double left, double top, double cow, int columns, int rows) {
    Spot older(int index) {
      int place = Math.min(index, columns * rows - 1);
      return new Spot(
          left + (place % columns + 0.45) * ACROSS * cow,
          top + (Math.floorDiv(place, columns) + 1) * DOWN * cow,
          cow);
    }

    Spot calf(int index) {
      return older(Math.max(0, columns * rows - 1 - index));
    }
  }

  /** The height of the row of people. */
  double adult() {
    double room = box.height() - HEADING * scale - PADDING;
    return !withPeople
        ? 0
        : Math.min(
            Math.min((withCattle ? 0.38 : 0.48) * room, 0.2 * box.width()),
            (withCattle ? 76 : 130) * scale);
  }

  private double ground() {
    double top = box.y() + HEADING * scale;
    return withCattle ? top + 2 + adult() : (top + box.bottom() - PADDING + adult()) / 2;
  }

  /** The strip on the right, for the hired herder and the animals that are sold. */
  private double gate() {
    return withPeople && withCattle ? Math.max(44 * scale, 0.15 * box.width()) : 0;
  }

  Spot dwelling() {
    return new Spot(box.x() + PADDING + 0.5 * adult(), ground(), 0.8 * adult());
  }

  /** One of a row of so many, at an adult's height. A crowd is drawn smaller, or in two rows. */
  Spot person(int index, int count, boolean besideHerder) {
    int rows = withCattle || count <= 6 ? 1 : 2;
    int across = (count + rows - 1) / rows;
    double left = box.x() + PADDING + 1.04 * adult();
    double room = box.right() - PADDING - (besideHerder ? 0.6 * adult() + cow : 0) - left;
    double each = Math.min(0.62 * adult(), room / across);
    double height = Math.min(adult(), Math.max(0.5 * adult(), 2 * each));
    double y = ground() + (rows == 1 ? 0 : (index < across ? -0.5 : 0.5) * adult());
    return new Spot(
        left + (index % across + 0.5) * each,
        y,
        rows == 1 ? height : Math.min(height, 0.9 * adult()));
  }

  Spot herder() {
    return new Spot(box.right() - PADDING - 0.34 * adult(), ground(), adult());
  }

  /** Where the animals paid to the herder stand. */
  Spot wage() {
    return new Spot(herder().x() - 0.26 * adult() - 0.8 * cow, ground(), cow);
  }

  /** Where the animals that are sold stand, above their label. */
  Spot market() {
    return new Spot(box.right() - PADDING - 0.86 * cow, box.bottom() - 17 * scale, cow);
  }

  WatchPlot in(Box other) {
    return new WatchPlot(other, scale, withPeople, withCattle, cow);
  }

  WatchPlot withCow(double height) {
    return new WatchPlot(box, scale, withPeople, withCattle, height);
  }

  Pasture pasture() {
    Box grass = grass();
    return new Pasture(
        grass.x(),
        grass.y(),
        cow,
        (int) (grass.width() / (ACROSS * cow) + 1e-9),
        (int) (grass.height() / (DOWN * cow) + 1e-9));
  }

  /** The greatest height at which so many figures of cattle fit. */
  double largestCow(int places) {
    Box grass = grass();
    return IntStream.rangeClosed(1, places)
        .mapToDouble(
            rows ->
                Math.min(
                    grass.height() / rows / DOWN,
                    grass.width() / Math.ceil(places / (double) rows) / ACROSS))
        .max()
        .orElseThrow();
  }

  private Box grass() {
    double top = ground() + 3;
    return new Box(
        box.x() + PADDING, top, box.width() - 2 * PADDING - gate(), box.bottom() - PADDING - top);
  }
}
