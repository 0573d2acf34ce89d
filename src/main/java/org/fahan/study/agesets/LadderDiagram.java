package org.fahan.study.agesets;

import org.fahan.chart.Anchor;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.lineage.Line;
import org.fahan.study.rendille.LineStyle;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/** The paper's Figure 3: the sets as they pass through the grades. */
final class LadderDiagram {
  static final String TITLE = "Each set climbs the same grades";

  /** The ladder shows the chosen period with this many on either side. */
  private static final int REACH = 2;

  private static final double HEADING = 24;

  private LadderDiagram() {}

  static Chart of(int period) {
    return new Diagram(
            TITLE,
            "B: boys. Wr: warriors. E: elders.",
            340,
            300,
            sketch -> draw(sketch, period),
            () -> table(period))
        .narrowing(310);
  }

  private static Table table(int period) {
    Table.Builder table = Table.withColumns("period", "year", "set", "line", "grade");
    for (int t = period - REACH; t <= period + REACH; t++) {
      for (Grade grade : Grade.values()) {
        table.row(
            t, Chronicle.opening(t), grade.setIn(t), Line.ofSet(grade.setIn(t)), grade.symbol());
      }
    }
    return table.build();
  }

  /** A row for each set and a column for each period. */
  private static void draw(Sketch sketch, int period) {
    double names = 112;
    int columns = 2 * REACH + 1;
    int firstSet = Grade.E6.setIn(period - REACH);
    int rows = Grade.B1.setIn(period + REACH) - firstSet + 1;
    double width = (sketch.width() - names - 2) / columns;
    double height = (sketch.height() - HEADING - 2) / rows;
    for (int set = firstSet; set < firstSet + rows; set++) {
      String name =
          Line.ofSet(set) + " " + Numbers.fixed(set, 0) + " " + Chronicle.name(set).orElse("");
      sketch.text(
          name,
          2,
          HEADING + (set - firstSet + 0.5) * height,
          Anchor.LEFT,
          Type.NORMAL.in(LineStyle.ink(Line.ofSet(set))));
    }
    for (int t = period - REACH; t <= period + REACH; t++) {
      double x = names + (t - period + REACH) * width;
      sketch.text(
          Integer.toString(Chronicle.opening(t)),
          x + width / 2,
          4,
          Anchor.TOP,
          t == period ? Type.STRONG : Type.SMALL);
      for (Grade grade : Grade.values()) {
        double y = HEADING + (grade.setIn(t) - firstSet) * height;
        sketch.fillBox(
            x + 2,
            y + 2,
            width - 4,
            height - 4,
            4,
            Pen.of(LineStyle.ink(Line.ofSet(grade.setIn(t)))).faded(grade.shade()));
        sketch.text(
            grade.symbol(),
            x + width / 2,
            y + height / 2,
            Anchor.CENTRE,
            (grade == Grade.WR3 ? Type.STRONG.in(Ink.PAPER) : Type.NORMAL).sized(15));
      }
      sketch.clickable(x, 0, width, sketch.height(), "Period " + t + ", " + YearChart.years(t), t);
    }
    sketch.box(names + REACH * width, 1, width, sketch.height() - 2, 5, Pen.of(Ink.TEXT).wide(1.6));
  }
}
