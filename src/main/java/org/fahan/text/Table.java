package org.fahan.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Named columns and rows of cells. A long table may pass a list that makes its rows on demand. */
public record Table(List<String> columns, List<List<Cell>> rows) {
  public static Builder withColumns(String... columns) {
    return new Builder(List.of(columns));
  }

  /** Collects rows; see {@link Cell#of} for what a value may be. */
  public static final class Builder {
    private final List<String> columns;
    private final List<List<Cell>> rows = new ArrayList<>();

    public Builder(List<String> columns) {
      this.columns = columns.stream().map(Markup::plain).toList();
    }

    public Builder row(@Nullable Object... values) {
      if (values.length != columns.size()) {
        throw new IllegalArgumentException(values.length + " values for the columns " + columns);
      }
      rows.add(Arrays.stream(values).map(Cell::of).toList());
      return this;
    }

    public Table build() {
      return new Table(columns, List.copyOf(rows));
    }
  }
}
