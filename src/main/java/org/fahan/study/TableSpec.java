package org.fahan.study;

import java.util.HashMap;
import java.util.Map;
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
    boolean bulky,
    Map<String, String> headings) {
  public TableSpec(
      String id,
      String title,
      Computation<R> source,
      BiFunction<R, Settings, Table> make,
      boolean bulky) {
    this(id, title, source, make, bulky, Map.of());
  }

  public static <R> TableSpec<R> of(
      String id, String title, Computation<R> source, BiFunction<R, Settings, Table> make) {
    return new TableSpec<>(id, title, source, make, false);
  }

  public TableSpec<R> asBulky() {
    return new TableSpec<>(id, title, source, make, true, headings);
  }

  /** What the Data page calls the columns: a column's id, then its heading, and so on in pairs. */
  public TableSpec<R> headed(String... pairs) {
    Map<String, String> more = new HashMap<>(headings);
    for (int i = 0; i < pairs.length; i += 2) {
      more.put(pairs[i], pairs[i + 1]);
    }
    return new TableSpec<>(id, title, source, make, bulky, Map.copyOf(more));
  }

  public String heading(String column) {
    return headings.getOrDefault(column, column);
  }
}
