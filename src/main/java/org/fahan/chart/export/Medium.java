package org.fahan.chart.export;

import java.util.OptionalDouble;
import org.fahan.text.Internal;

/** Where a figure is going, which settles its size and its type. */
@Internal
public enum Medium {
  /** 16:9, and 13⅓ inches wide. */
  SLIDE("slide", "Slide"),
  /** The width of the text on A4 or Letter paper, 6½ inches. */
  HANDOUT("handout", "Handout"),
  /** 85 mm wide. */
  COLUMN("column", "Journal column");

  private final String id;
  private final String title;

  Medium(String id, String title) {
    this.id = id;
    this.title = title;
  }

  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  /** For a figure of this many charts. In a column they go one under another. */
  public Size size(int charts) {
    return switch (this) {
      case SLIDE ->
          new Size(1920, 1080, 144, OptionalDouble.of(charts == 1 ? 18 : charts == 2 ? 14 : 12));
      case HANDOUT ->
          new Size(1950, charts <= 2 ? 1350 : 1950, 300, OptionalDouble.of(charts == 1 ? 10 : 8));
      case COLUMN ->
          new Size(
              2008,
              charts == 1 ? 2008 : Math.min(5400, 400 + 1600 * charts),
              600,
              OptionalDouble.of(charts <= 3 ? 8 : 7));
    };
  }
}
