package org.fahan.chart;

import java.util.function.Consumer;
import java.util.function.Supplier;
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
    Supplier<Table> table)
    implements Chart {
  @Override
  public Table data() {
    return table.get();
  }
}
