package org.fahan.chart;

import java.util.List;
import org.fahan.text.Cell;
import org.fahan.text.Table;

/** Typeset equations, one under another, scaled to fit. Unchanged lines are typeset only once. */
public record Formulas(String title, String note, List<Equation> equations) implements Chart {
  /** LaTeX in math mode, and the same in plain text for the data table and screen readers. */
  public record Equation(String latex, String plain) {}

  @Override
  public Table data() {
    Table.Builder table = Table.withColumns("equation", "latex");
    equations.forEach(each -> table.row(each.plain(), new Cell.Words(each.latex())));
    return table.build();
  }
}
