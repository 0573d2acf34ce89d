package org.fahan.study.agesets;

import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.model.agesets.Counterfactual;
import org.fahan.model.agesets.History;
import org.fahan.model.lineage.Line;
import org.fahan.study.ChartSpec;
import org.fahan.study.rendille.LineStyle;
import org.fahan.study.watch.Glyphs;
import org.fahan.text.Table;

/** The Start card: for every five men of each line, the wives that they marry under Sepaade. */
final class AgeSetPicture {
  private static final String TITLE = "Wives for every five men";

  /** The Teeria set of 1934, and the two after it. */
  private static final int FIRST_SET = 12;

  private static final int MEN = 5;
  private static final double WIDTH = 280;
  private static final double HEIGHT = 150;

  static final ChartSpec<Counterfactual> CHART =
      ChartSpec.of("picture", TITLE, AgeSetParameters.RUN, (run, settings) -> of(run.with()));

  private AgeSetPicture() {}

  private static Chart of(History history) {
    return new Diagram("", "", WIDTH, HEIGHT, sketch -> draw(sketch, history), () -> table(history))
        .described(
            "Five men of each line with their wives. Some Teeria men have two, and some men of the"
                + " other lines have none.");
  }

  private static Table table(History history) {
    Table.Builder table = Table.withColumns("Line", "Wives per man");
    for (Line line : Line.values()) {
      table.row(line, history.polygyny(FIRST_SET + line.ordinal()));
    }
    return table.build();
  }

  private static void draw(Sketch sketch, History history) {
    double left = (sketch.width() - WIDTH) / 2;
    for (Line line : Line.values()) {
      Pen pen = Pen.of(LineStyle.ink(line));
      double top = (sketch.height() - HEIGHT) / 2 + line.ordinal() * (HEIGHT + 4) / 3;
      sketch.fillBox(left, top, WIDTH, 46, 12, pen.faded(0.1));
      int wives = (int) Math.round(MEN * history.polygyny(FIRST_SET + line.ordinal()));
      for (int man = 0; man < MEN; man++) {
        double x = left + 15 + 57 * man;
        Glyphs.man(sketch, x, top + 41, 36, Pen.of(Ink.TEXT).faded(0.8));
        for (int wife = 0; MEN * wife + man < wives; wife++) {
          Glyphs.woman(sketch, x + 16 + 16 * wife, top + 41, 32, pen);
        }
      }
    }
  }
}
