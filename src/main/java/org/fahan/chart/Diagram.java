package org.fahan.chart;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fahan.text.Internal;
import org.fahan.text.Markup;
import org.fahan.text.Table;

/**
 * A free drawing. {@code drawing} is called at each paint with the room there is, which is never
 * less than the least width and height: in a smaller place the whole drawing is scaled down. One
 * that has a {@code narrowHeight} may be given as little as {@link #NARROW_WIDTH} by that, and then
 * lays itself out anew.
 */
public record Diagram(
    String title,
    String note,
    double leastWidth,
    double leastHeight,
    Consumer<Sketch> drawing,
    Supplier<Table> table,
    String hint,
    String description,
    double narrowHeight)
    implements Chart {
  /** What the smallest phone leaves a drawing. */
  public static final double NARROW_WIDTH = 330;

  /** Scaled down to this, type of 12 units is still 11. */
  @Internal public static final double LEGIBLE = 0.92;

  public Diagram(
      String title,
      String note,
      double leastWidth,
      double leastHeight,
      Consumer<Sketch> drawing,
      Supplier<Table> table,
      String hint,
      String description) {
    this(title, note, leastWidth, leastHeight, drawing, table, hint, description, 0);
  }

  public Diagram(
      String title,
      String note,
      double leastWidth,
      double leastHeight,
      Consumer<Sketch> drawing,
      Supplier<Table> table) {
    this(title, note, leastWidth, leastHeight, drawing, table, "", "");
  }

  public Diagram withHint(String text) {
    return new Diagram(
        title, note, leastWidth, leastHeight, drawing, table, text, description, narrowHeight);
  }

  /** With words for someone who cannot see the drawing. */
  public Diagram described(String text) {
    return new Diagram(
        title, note, leastWidth, leastHeight, drawing, table, hint, text, narrowHeight);
  }

  /** It has a layout for a phone, which needs this height. */
  public Diagram narrowing(double height) {
    return new Diagram(
        title, note, leastWidth, leastHeight, drawing, table, hint, description, height);
  }

  /** Whether a drawing has been given less than its least width. */
  public static boolean isNarrow(double width, double leastWidth) {
    return width < leastWidth - 1;
  }

  /** How much it is scaled down in this room; 1 if not at all. */
  @Internal
  public double zoom(double width, double height) {
    double wide = Math.min(1, Math.min(width / leastWidth, height / leastHeight));
    double narrow =
        narrowHeight == 0 ? 0 : Math.min(1, Math.min(width / NARROW_WIDTH, height / narrowHeight));
    // The full layout is kept while its smallest type stays legible.
    return wide < LEGIBLE && narrow > wide && isNarrow(width / narrow, leastWidth) ? narrow : wide;
  }

  @Override
  public String summary() {
    return (Chart.super.summary() + " " + Markup.plain(description)).strip();
  }

  @Override
  public Table data() {
    return table.get();
  }
}
