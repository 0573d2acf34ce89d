package org.fahan.chart;

import org.fahan.text.Markup;
import org.fahan.text.Table;

/** Stands in for a chart that does not exist at these settings, and says why. */
public record Notice(String title, String reason) implements Chart {
  @Override
  public String note() {
    return "";
  }

  @Override
  public Table data() {
    return Table.withColumns("reason").row(reason).build();
  }

  @Override
  public String summary() {
    return Markup.plain(title + ". " + reason);
  }
}
