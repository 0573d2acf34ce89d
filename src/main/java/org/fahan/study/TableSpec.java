package org.fahan.study;

import java.util.function.BiFunction;
import org.fahan.text.Table;

/**
 * A table for the Data page and {@code --table}. Those of the main computation also go into the
 * JSON output, unless they are {@code bulky}: a row for each person or household.
 */
public record TableSpec<R>(
    String id,
    String title,
    Computation<R> source,
    BiFunction<R, Settings, Table> make,
    boolean bulky) {
  public static <R> TableSpec<R> of(
      String id, String title, Computation<R> source, BiFunction<R, Settings, Table> make) {
    return new TableSpec<>(id, title, source, make, false);
  }

  public TableSpec<R> asBulky() {
    return new TableSpec<>(id, title, source, make, true);
  }
}
