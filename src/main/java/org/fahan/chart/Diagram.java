package org.fahan.chart;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fahan.text.Markup;
import org.fahan.text.Table;

/**
 * A free drawing. {@code drawing} is called at each paint with the room there is, which is never
 * less than the least width and height: in a smaller place the whole drawing is scaled down.
 */
public record Diagram(
    String title,
    String note,
    double leastWidth,
    double leastHeight,
    Consumer<Sketch> drawing,
    Supplier<Table> table,
    String hint,
    String description)
    implements Chart {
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
    return new Diagram(title, note, leastWidth, leastHeight, drawing, table, text, description);
  }

  /** With words for someone who cannot see the drawing. */
  public Diagram described(String text) {
    return new Diagram(title, note, leastWidth, leastHeight, drawing, table, hint, text);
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
