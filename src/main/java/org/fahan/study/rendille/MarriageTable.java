package org.fahan.study.rendille;

import java.util.ArrayList;
import java.util.List;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.TableChart;
import org.fahan.chart.TableChart.Entry;
import org.fahan.model.lineage.GenerationGroup;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Rates;
import org.fahan.text.Numbers;

/** Who marries whom: Table A of Kang and Engineer, and Table 2 of Engineer, Roth and Welling. */
public final class MarriageTable {
  public static final String TITLE = "Who marries whom";

  private MarriageTable() {}

  public static Chart of(Rates rates) {
    List<List<Entry>> rows = new ArrayList<>();
    for (GenerationGroup group : GenerationGroup.ALL) {
      List<Entry> row = new ArrayList<>();
      row.add(
          Entry.strong(
              group.symbol() + (group.isLate() ? "  late-born" : "  early-born"),
              LineStyle.ink(group.line())));
      for (Line men : Line.values()) {
        row.add(entry(group, men, rates.marryingYoung(group)));
      }
      rows.add(row);
    }
    return new TableChart(
        TITLE,
        "Shares of each group of daughters, by husband's line.",
        List.of("Daughters", "X men", "Y men", "Z men"),
        rows);
  }

  private static Entry entry(GenerationGroup group, Line men, double young) {
    if (group.husbands(true) == men) {
      return new Entry(Numbers.percent(young, 1) + "\nyoung", Ink.TEXT, young > 0.5);
    }
    return group.husbands(false) == men
        ? new Entry(Numbers.percent(1 - young, 1) + "\nold", Ink.TEXT, young < 0.5)
        : Entry.muted("–");
  }
}
