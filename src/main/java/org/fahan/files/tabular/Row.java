package org.fahan.files.tabular;

import java.util.List;

/** A row that is not blank, with trimmed cells and without empty ones at its end. */
public record Row(long line, List<String> cells) {
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public String text() {
    return String.join(" ", cells).strip();
  }
}
