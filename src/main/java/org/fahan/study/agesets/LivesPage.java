package org.fahan.study.agesets;

import java.util.List;
import org.fahan.chart.Anchor;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.agesets.Counterfactual;
import org.fahan.model.lineage.Line;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.rendille.LineStyle;
import org.fahan.study.rendille.MarriageTable;
import org.fahan.text.Table;

/**
 * The lives of one set's men, wives and sons (the paper's Figures 1 and 2), and who marries whom.
 */
final class LivesPage {
  private static final String TITLE = "One set, its wives and its sons";
  private static final int COLUMNS = 8;
  private static final double HEADING = 22;
  private static final List<String> MAN =
      List.of("boy", "boy", "warrior", "elder", "elder", "elder");

  static final ChartSpec<Counterfactual> LIVES =
      ChartSpec.of(
          "lives",
          TITLE,
          AgeSetParameters.RUN,
          (run, settings) -> lives(AgeSetParameters.shownPeriod(settings)));
  static final ChartSpec<Counterfactual> MARRIAGES =
      ChartSpec.of(
          "marriages",
          MarriageTable.TITLE,
          AgeSetParameters.RUN,
          (run, settings) -> MarriageTable.of(run.society().rates()));
  static final Page PAGE =
      Page.of("lives", "Lives", LIVES)
          .withControls(AgeSetParameters.PERIOD)
          .withExtents(AgeSetParameters.PERIODS_RUN);

  static final Page WHO_MARRIES =
      Page.of("marriages", "Who marries whom", MARRIAGES)
          .withControls(AgeSetParameters.PERIOD)
          .withExtents(AgeSetParameters.PERIODS_RUN);

  /** A life of six periods, the first of them {@code born}. */
  private record Life(String who, int born, Ink ink, List<String> stages) {}

  private LivesPage() {}

  private static List<Life> family(int set) {
    Line own = Line.ofSet(set);
    Line next = Line.ofSet(set + 1);
    return List.of(
        new Life(
            "Men of " + own + " · " + YearChart.setName(set), set - 2, LineStyle.ink(own), MAN),
        new Life(
            "Young brides, a set younger",
            set - 1,
            Ink.PURPLE,
            List.of("girl", "girl", "early\nbirths", "late\nbirths", "wife", "wife")),
        new Life(
            "Old brides, the men's age",
            set - 2,
            Ink.PURPLE,
            List.of("girl", "girl", "herds", "early\nbirths", "wife", "wife")),
        new Life("Early-born sons stay in " + own, set + 1, LineStyle.ink(own), MAN),
        new Life("Late-born sons fall into " + next, set + 2, LineStyle.ink(next), MAN));
  }

  private static Chart lives(int set) {
    List<Life> family = family(set);
    return new Diagram(
        TITLE,
        "A column is 14 years. An old bride has only one period for children.",
        500,
        320,
        sketch -> draw(sketch, family, set),
        () -> table(family));
  }

  private static Table table(List<Life> family) {
    Table.Builder table = Table.withColumns("who", "period", "year", "stage");
    for (Life life : family) {
      for (int age = 0; age < life.stages().size(); age++) {
        table.row(
            life.who(),
            life.born() + age,
            Chronicle.opening(life.born() + age),
            life.stages().get(age).replace('\n', ' '));
      }
    }
    return table.build();
  }

  private static void draw(Sketch sketch, List<Life> family, int set) {
    int first = set - 2;
    double margin = 18;
    double width = (sketch.width() - margin) / COLUMNS;
    double row = (sketch.height() - HEADING) / family.size();
    for (int column = 0; column < COLUMNS; column++) {
      double x = margin + column * width;
      sketch.line(x, HEADING - 4, x, sketch.height(), Pen.thin(Ink.FAINT));
      sketch.text(
          Integer.toString(Chronicle.opening(first + column)), x, 2, Anchor.TOP, Type.SMALL);
    }
    for (int i = 0; i < family.size(); i++) {
      Life life = family.get(i);
      double top = HEADING + i * row + 22;
      double height = Math.min(48, row - 28);
      double left = margin + (life.born() - first) * width;
      sketch.text(
          life.who(), left + 2, top - 2, Anchor.BOTTOM_LEFT, Type.STRONG.in(life.ink()).onPlate());
      for (int age = 0; age < life.stages().size() && life.born() + age < first + COLUMNS; age++) {
        String stage = life.stages().get(age);
        boolean strong = stage.equals("warrior") || stage.endsWith("births");
        sketch.fillBox(
            left + age * width + 1,
            top,
            width - 2,
            height,
            4,
            Pen.of(life.ink()).faded(strong ? 1 : 0.16));
        sketch.text(
            stage,
            left + (age + 0.5) * width,
            top + height / 2,
            Anchor.CENTRE,
            strong ? Type.STRONG.in(Ink.PAPER) : Type.NORMAL);
      }
    }
    double wedding = margin + 3 * width;
    for (int i = 0; i < 3; i++) {
      sketch.line(
          wedding,
          HEADING + i * row + 20,
          wedding,
          HEADING + (i + 1) * row - 2,
          Pen.of(Ink.TEXT).wide(3.5));
    }
    sketch.text(
        "the wedding", wedding - 14, HEADING + 3 * row, Anchor.TOP_RIGHT, Type.STRONG.onPlate());
  }
}
