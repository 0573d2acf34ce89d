package org.fahan.study.rendille.watch;

import org.fahan.chart.Diagram;
import org.fahan.chart.Type;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Weddings.Stage;
import org.fahan.study.rendille.Spot;

/**
 * Where things stand: the Teeria above, Y to the left and Z to the right. Each camp keeps its
 * daughters on the side from which they leave, so that young brides walk clockwise and no two paths
 * cross.
 */
record CampLayout(double width, double height) {
  static final double LEAST_WIDTH = 560;
  static final double LEAST_HEIGHT = 370;
  static final double NARROW_HEIGHT = 340;

  /** The room for the paths on either side of a narrow layout. */
  private static final double VERGE = 17;

  /** A rectangle. */
  record Plot(double left, double top, double width, double height) {
    double right() {
      return left + width;
    }

    double bottom() {
      return top + height;
    }

    Spot centre() {
      return new Spot(left + width / 2, top + height / 2);
    }
  }

  /** Type and figures grow with the room, as on a projector. */
  double zoom() {
    return isNarrow() ? 1 : Math.min(width / LEAST_WIDTH, height / LEAST_HEIGHT);
  }

  /** On a phone the camps stand one under another, and the paths run beside them. */
  boolean isNarrow() {
    return Diagram.isNarrow(width, LEAST_WIDTH);
  }

  /** The height kept for the count under each group. */
  double count() {
    return isNarrow() ? 16 : 32 * zoom();
  }

  Type type(Type usual, int size) {
    return usual.sized((int) Math.round(size * zoom()));
  }

  double captionTop() {
    return height - (isNarrow() ? 80 : 60 * zoom());
  }

  Plot camp(Line line) {
    if (isNarrow()) {
      double pitch = (captionTop() - 22) / 3;
      return new Plot(VERGE, 22 + line.ordinal() * pitch, width - 2 * VERGE, pitch - 4);
    }
    double wide = Math.min(width - 56 * zoom(), 0.86 * width + 22 * zoom()) / 2;
    double high = (captionTop() - 20 * zoom()) / 2;
    return switch (line) {
      case X -> new Plot((width - wide) / 2, 2, wide, high);
      case Y -> new Plot(2, 2 + high + 12 * zoom(), wide - 2, high);
      case Z -> new Plot(width - wide, 2 + high + 12 * zoom(), wide - 2, high);
    };
  }

  /** The part of a camp where the women of one stage stand, with their count beneath. */
  Plot ground(Line line, Stage stage) {
    Plot camp = camp(line);
    double inner = camp.width() - 8 * zoom();
    double[] edges =
        line == Line.X ? new double[] {0, 0.335, 0.635, 1} : new double[] {0, 0.365, 0.665, 1};
    int place = line == Line.X ? 2 - stage.ordinal() : stage.ordinal();
    double top = camp.top() + (isNarrow() ? 21 : 27 * zoom());
    return new Plot(
        camp.left() + 4 * zoom() + edges[place] * inner,
        top,
        (edges[place + 1] - edges[place]) * inner,
        camp.bottom() - (isNarrow() ? 2 : 5 * zoom()) - top);
  }

  /** The height of a grown woman, when the crowds stand in so many rows. */
  double stature(int rows) {
    return Math.min(0.96 * rowHeight(rows), ground(Line.Y, Stage.WAITING).width() / rows / 0.92);
  }

  private double rowHeight(int rows) {
    return (ground(Line.X, Stage.WAITING).height() - count()) / rows;
  }

  /** The feet of one of so many figures, who fill their ground from the front row back. */
  Spot place(Line line, Stage stage, int index, int count, int rows) {
    Plot ground = ground(line, stage);
    int columns = Math.max(2 * rows, (count + rows - 1) / rows);
    int row = index / columns;
    int inRow = Math.min(columns, count - row * columns);
    double pitch = Math.min(0.62 * stature(rows), (ground.width() - 8 * zoom()) / columns);
    return new Spot(
        ground.centre().x() + (index % columns - (inRow - 1) / 2.0) * pitch,
        ground.bottom() - count() - row * rowHeight(rows));
  }

  /**
   * The path of young brides from this camp to the next, round the corner to or from the Teeria.
   */
  Footpath path(Line from) {
    Plot x = camp(Line.X);
    Plot y = camp(Line.Y);
    Plot z = camp(Line.Z);
    if (isNarrow()) {
      Plot start = camp(from);
      Plot end = from == Line.X ? z : from == Line.Y ? x : y;
      double edge = from == Line.X ? start.right() + 2 : start.left() - 2;
      double leaving = start.centre().y() - 0.1 * start.height();
      double arriving = end.centre().y() + 0.1 * end.height();
      return new Footpath(
          new Spot(edge, leaving),
          new Spot(edge + (from == Line.X ? 1.6 : -1.6) * VERGE, (leaving + arriving) / 2),
          new Spot(edge, arriving));
    }
    double gate = x.top() + 0.66 * x.height();
    double aside = x.left() / 5;
    double across = y.top() + 0.66 * y.height();
    return switch (from) {
      case Y ->
          new Footpath(
              new Spot(aside, y.top() - 4), new Spot(aside, gate), new Spot(x.left() - 4, gate));
      case X ->
          new Footpath(
              new Spot(x.right() + 4, gate),
              new Spot(width - aside, gate),
              new Spot(width - aside, z.top() - 4));
      case Z ->
          new Footpath(
              new Spot(z.left() - 4, across),
              new Spot(width / 2, across),
              new Spot(y.right() + 4, across));
    };
  }

  /** The few late-born who marry old walk against the young brides. */
  Footpath path(Line from, Line to) {
    return Line.ofSet(from.ordinal() + 2) == to ? path(from) : path(to).reversed();
  }
}
