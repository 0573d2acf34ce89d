package org.fahan.study.agesets;

import org.fahan.chart.Anchor;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.agesets.Counterfactual;
import org.fahan.model.agesets.History;
import org.fahan.model.lineage.Line;
import org.fahan.study.rendille.LineStyle;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/** The males and females of each grade in one period. */
final class PyramidDiagram {
  static final String TITLE = "Boys, warriors and elders";
  private static final double LEAST_WIDTH = 500;
  private static final double HEADING = 24;

  private PyramidDiagram() {}

  static Chart of(Counterfactual run, int period) {
    return new Diagram(
            TITLE + ", " + YearChart.years(period),
            wedding(run.with().polygyny(period), period),
            LEAST_WIDTH,
            300,
            sketch -> draw(sketch, run.with(), period),
            () -> table(run.with(), period))
        .narrowing(310);
  }

  /** Wives are spread as evenly as they can be. */
  private static String wedding(double polygyny, int set) {
    if (!Double.isFinite(polygyny)) {
      return "There are no warriors to marry.";
    }
    String when = "The warriors marry in " + Chronicle.weddingYear(set) + ": ";
    if (polygyny < 1) {
      return when + Numbers.percent(1 - polygyny, 0) + " of them find no wife.";
    }
    return when
        + (polygyny <= 2
            ? Numbers.percent(polygyny - 1, 0) + " of them take two wives."
            : Numbers.significant(polygyny, 3) + " wives a man.");
  }

  private static Table table(History history, int period) {
    Table.Builder table = Table.withColumns("grade", "set", "line", "name", "males", "females");
    for (Grade grade : Grade.values()) {
      int set = grade.setIn(period);
      table.row(
          grade.symbol(),
          set,
          Line.ofSet(set),
          Chronicle.name(set).orElse(null),
          history.men(period, grade.age()),
          history.women(period, grade.age()));
    }
    return table.build();
  }

  private static void draw(Sketch sketch, History history, int period) {
    double row = (sketch.height() - HEADING) / Grade.values().length;
    boolean narrow = Diagram.isNarrow(sketch.width(), LEAST_WIDTH);
    double names = narrow ? 108 : 150;
    double middle = (sketch.width() + names) / 2;
    double largest = Double.MIN_NORMAL;
    for (Grade grade : Grade.values()) {
      largest =
          Math.max(
              largest,
              Math.max(history.men(period, grade.age()), history.women(period, grade.age())));
    }
    double room = middle - names - (narrow ? 48 : 72);
    sketch.text("Males", middle - 8, 4, Anchor.TOP_RIGHT, Type.STRONG);
    sketch.text("Females", middle + 8, 4, Anchor.TOP_LEFT, Type.STRONG);
    for (Grade grade : Grade.values()) {
      int set = grade.setIn(period);
      Ink ink = LineStyle.ink(Line.ofSet(set));
      double top = sketch.height() - grade.age() * row;
      double centre = top + row / 2;
      double men = history.men(period, grade.age());
      double women = history.women(period, grade.age());
      double left = men / largest * room;
      double right = women / largest * room;
      if (grade == Grade.WR3) {
        sketch.fillBox(0, top, sketch.width(), row, 6, Pen.of(Ink.FAINT).faded(0.6));
      }
      sketch.text(grade.label(), 6, centre, Anchor.BOTTOM_LEFT, narrow ? Type.STRONG : Type.LARGE);
      sketch.text(
          Line.ofSet(set)
              + " · "
              + (narrow ? Chronicle.name(set).orElse("Set " + set) : YearChart.setName(set)),
          6,
          centre + 1,
          Anchor.TOP_LEFT,
          Type.STRONG.in(ink));
      sketch.fillBox(middle - 1 - left, top + 0.15 * row, left, 0.7 * row, 2, Pen.of(ink));
      sketch.fillBox(
          middle + 1, top + 0.15 * row, right, 0.7 * row, 2, Pen.of(Ink.MUTED).faded(0.35));
      sketch.text(
          Numbers.significant(men, 3), middle - left - 6, centre, Anchor.RIGHT, Type.NORMAL);
      sketch.text(
          Numbers.significant(women, 3), middle + right + 6, centre, Anchor.LEFT, Type.NORMAL);
      if (grade == Grade.WR3) {
        drawUnmarried(
            sketch,
            history.marryOld(period),
            women,
            middle + 1,
            top + 0.15 * row,
            right,
            0.7 * row);
      }
      sketch.hover(
          0,
          top,
          sketch.width(),
          row,
          YearChart.setName(set)
              + ": initiated in "
              + Chronicle.opening(set)
              + ", married in "
              + Chronicle.weddingYear(set));
    }
  }

  /** The warriors' age mates who did not marry young. */
  private static void drawUnmarried(
      Sketch sketch,
      double unmarried,
      double women,
      double x,
      double y,
      double width,
      double height) {
    if (women > 0) {
      sketch.fillBox(x, y, width * unmarried / women, height, 2, Pen.of(Ink.PURPLE));
      sketch.text(
          Numbers.percent(unmarried / women, 0) + " unmarried",
          x + 2,
          y + height,
          Anchor.TOP_LEFT,
          Type.SMALL.in(Ink.PURPLE));
    }
  }
}
