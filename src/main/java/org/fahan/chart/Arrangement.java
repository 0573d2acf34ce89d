package org.fahan.chart;

import java.awt.geom.Rectangle2D;
import org.fahan.chart.surface.Box;
import org.fahan.text.Internal;

/** How a page's charts share its room, on screen and in a figure. */
public enum Arrangement {
  /** Two side by side; three as one beside two; more in two rows. */
  GRID,
  /** The first chart wide on the left, and the others stacked beside it. */
  LEAD_LEFT,
  /** The first chart across the top, and the others in a row below. */
  LEAD_TOP,
  ROW,
  COLUMN;

  private static final double LEAD = 0.6;

  /** The place of one of {@code count} charts, as fractions of the page. */
  public Rectangle2D place(int index, int count) {
    Box share = share(index, count);
    return new Rectangle2D.Double(share.x(), share.y(), share.width(), share.height());
  }

  /** As {@link #place}, without Java2D. */
  @Internal
  public Box share(int index, int count) {
    if (count == 1) {
      return new Box(0, 0, 1, 1);
    }
    return switch (this) {
      case ROW -> new Box(index / (double) count, 0, 1.0 / count, 1);
      case COLUMN -> transposed(ROW.share(index, count));
      case LEAD_LEFT -> beside(index, count, LEAD);
      case LEAD_TOP -> transposed(beside(index, count, LEAD));
      case GRID -> count <= 3 ? beside(index, count, 0.5) : inTwoRows(index, (count + 1) / 2);
    };
  }

  private static Box beside(int index, int count, double lead) {
    double height = 1.0 / (count - 1);
    return index == 0
        ? new Box(0, 0, lead, 1)
        : new Box(lead, (index - 1) * height, 1 - lead, height);
  }

  private static Box inTwoRows(int index, int columns) {
    return new Box(
        index % columns / (double) columns, index < columns ? 0 : 0.5, 1.0 / columns, 0.5);
  }

  private static Box transposed(Box place) {
    return new Box(place.y(), place.x(), place.height(), place.width());
  }
}
