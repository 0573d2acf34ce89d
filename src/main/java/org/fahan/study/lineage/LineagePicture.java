package org.fahan.study.lineage;

import java.util.Collections;
import java.util.List;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.ProjectedWeddings;
import org.fahan.model.lineage.Projection;
import org.fahan.model.lineage.Sisters;
import org.fahan.model.lineage.Weddings;
import org.fahan.study.ChartSpec;
import org.fahan.study.rendille.LineStyle;
import org.fahan.study.rendille.Spot;
import org.fahan.study.watch.Glyphs;
import org.fahan.text.Table;

/** The Start card: the brides of the three weddings of one fahan, in their fathers' colours. */
final class LineagePicture {
  private static final String TITLE = "Brides in the three camps";

  /** The Teeria set of the fourth fahan, when the custom has had its effect. */
  private static final int FIRST_SET = 12;

  private static final double WIDTH = 280;
  private static final double HEIGHT = 150;
  private static final double WOMEN_A_FIGURE = 8;

  static final ChartSpec<Projection> CHART =
      ChartSpec.of(
          "picture",
          TITLE,
          LineageParameters.PROJECTION,
          (run, settings) -> of(ProjectedWeddings.with(run)));

  private LineagePicture() {}

  private static Chart of(Weddings weddings) {
    return new Diagram(
            "", "", WIDTH, HEIGHT, sketch -> draw(sketch, weddings), () -> table(weddings))
        .described(
            "Three camps, with brides walking from each to the next. The Teeria's camp is the"
                + " fullest, since many of its own daughters marry at home.");
  }

  private static Table table(Weddings weddings) {
    Table.Builder table = Table.withColumns("Husband's line", "Brides");
    for (Line line : Line.values()) {
      table.row(line, weddings.brides(FIRST_SET + line.ordinal()));
    }
    return table.build();
  }

  private static void draw(Sketch sketch, Weddings weddings) {
    double left = (sketch.width() - WIDTH) / 2;
    double top = (sketch.height() - HEIGHT) / 2;
    camp(sketch, weddings, Line.X, new Spot(left + 68, top + 1), 144, 76);
    camp(sketch, weddings, Line.Y, new Spot(left + 1, top + 103), 120, 46);
    camp(sketch, weddings, Line.Z, new Spot(left + 159, top + 103), 120, 46);
    sketch.arrow(
        left + 24,
        top + 98,
        left + 24,
        top + 42,
        left + 63,
        top + 42,
        Pen.of(LineStyle.ink(Line.Y)));
    sketch.arrow(
        left + 217,
        top + 42,
        left + 256,
        top + 42,
        left + 256,
        top + 98,
        Pen.of(LineStyle.ink(Line.X)).wide(1.6).dashed(Pen.Dash.DOTTED));
    sketch.arrow(
        left + 154,
        top + 126,
        left + 140,
        top + 126,
        left + 126,
        top + 126,
        Pen.of(LineStyle.ink(Line.Z)));
  }

  private static void camp(
      Sketch sketch, Weddings weddings, Line line, Spot corner, double width, double height) {
    Pen pen = Pen.of(LineStyle.ink(line));
    sketch.fillBox(corner.x(), corner.y(), width, height, 12, pen.faded(0.1));
    sketch.box(corner.x(), corner.y(), width, height, 12, pen.wide(1.4));
    List<Line> fathers =
        Sisters.marrying(FIRST_SET + line.ordinal()).stream()
            .flatMap(
                sisters ->
                    Collections.nCopies(
                        (int) Math.round(weddings.brides(sisters) / WOMEN_A_FIGURE), sisters.line())
                        .stream())
            .toList();
    int columns = 7;
    for (int i = 0; i < fathers.size(); i++) {
      int row = i / columns;
      int inRow = Math.min(columns, fathers.size() - row * columns);
      Glyphs.woman(
          sketch,
          corner.x() + width / 2 + 18 * (i % columns - (inRow - 1) / 2.0),
          corner.y() + height - 7 - 33 * row,
          30,
          Pen.of(LineStyle.ink(fathers.get(i))));
    }
  }
}
