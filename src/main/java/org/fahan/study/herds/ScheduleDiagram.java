package org.fahan.study.herds;

import java.util.List;
import java.util.stream.Stream;
import org.fahan.chart.Anchor;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Settings;
import org.fahan.text.Table;

/** The year's 19 steps, as a loop of six groups. */
final class ScheduleDiagram {
  private static final String TITLE = "One year, in 19 steps";

  static final ChartSpec<Boolean> CHART =
      ChartSpec.of(
          "schedule",
          TITLE,
          Computation.<Boolean>of((settings, work) -> true)
              .narrowedBy(settings -> Settings.DEFAULTS),
          (nothing, settings) ->
              new Diagram(
                  TITLE,
                  "Every household goes round this loop once a year.",
                  420,
                  390,
                  ScheduleDiagram::draw,
                  ScheduleDiagram::table));

  private record Stage(String title, Ink ink, int first, List<String> steps) {}

  private static final List<Stage> DOWN =
      List.of(
          new Stage(
              "The herd",
              HerdCharts.CATTLE,
              1,
              List.of("Cattle age", "Cows calve", "They give milk")),
          new Stage(
              "The family",
              HerdCharts.PEOPLE,
              4,
              List.of(
                  "People age",
                  "Men marry",
                  "Daughters marry out",
                  "Wives give birth",
                  "Members are counted")),
          new Stage(
              "The coupling",
              Ink.GREEN,
              9,
              List.of(
                  "Pay a herder, if needed",
                  "Add up the food needed",
                  "Set milk against it",
                  "Sell cattle for the rest")));
  private static final List<Stage> UP =
      List.of(
          new Stage("Deaths", Ink.MUTED, 13, List.of("Some cattle die", "Some people die")),
          new Stage(
              "If the manager died",
              Ink.PURPLE,
              15,
              List.of(
                  "No heir: the herd leaves",
                  "Heirs share the herd",
                  "Widow and others leave",
                  "Heirs found households")),
          new Stage("Sloughing off", Ink.GOLD, 19, List.of("No cattle: the family leaves")));

  private static final double GAP = 22;
  private static final double MARGIN = 4;

  private ScheduleDiagram() {}

  private static void draw(Sketch sketch) {
    double between = 34;
    double width = Math.min(260, (sketch.width() - between) / 2 - MARGIN);
    double left = (sketch.width() - between) / 2 - width;
    double right = left + width + between;
    double line =
        Math.min(
            28,
            (sketch.height() - 2 * GAP - 2 * MARGIN)
                / DOWN.stream().mapToDouble(ScheduleDiagram::lines).sum());
    Pen arrow = Pen.of(Ink.MUTED).wide(1.8);
    double y = MARGIN;
    for (Stage stage : DOWN) {
      if (y > MARGIN) {
        sketch.arrow(
            left + width / 2, y - GAP, left + width / 2, y - GAP / 2, left + width / 2, y, arrow);
      }
      box(sketch, stage, left, y, width, line);
      y += lines(stage) * line + GAP;
    }
    double bottom = y - GAP;
    double gap =
        (bottom - MARGIN - UP.stream().mapToDouble(ScheduleDiagram::lines).sum() * line) / 2;
    y = bottom;
    for (Stage stage : UP) {
      if (y < bottom) {
        sketch.arrow(
            right + width / 2,
            y + gap,
            right + width / 2,
            y + gap / 2,
            right + width / 2,
            y,
            arrow);
      }
      y -= lines(stage) * line;
      box(sketch, stage, right, y, width, line);
      y -= gap;
    }
    double low = bottom - 1.5 * line;
    double high = MARGIN + 1.5 * line;
    sketch.arrow(left + width, low, right - between / 2, low, right, low, arrow);
    sketch.arrow(right, high, right - between / 2, high, left + width, high, arrow);
    sketch.text("next\nyear", right - between / 2, high - 7, Anchor.BOTTOM, Type.SMALL.sized(11));
  }

  private static double lines(Stage stage) {
    return stage.steps().size() + 1.5;
  }

  private static void box(
      Sketch sketch, Stage stage, double x, double y, double width, double line) {
    sketch.fillBox(x, y, width, lines(stage) * line, 8, Pen.of(stage.ink()).faded(0.08));
    sketch.box(x, y, width, lines(stage) * line, 8, Pen.thin(stage.ink()));
    sketch.text(stage.title(), x + 8, y + 0.75 * line, Anchor.LEFT, Type.STRONG.in(stage.ink()));
    for (int i = 0; i < stage.steps().size(); i++) {
      double middle = y + (i + 1.75) * line;
      sketch.text(
          Integer.toString(stage.first() + i),
          x + 22,
          middle,
          Anchor.RIGHT,
          Type.STRONG.sized(12).in(stage.ink()));
      sketch.text(stage.steps().get(i), x + 28, middle, Anchor.LEFT, Type.NORMAL.sized(12));
    }
  }

  private static Table table() {
    Table.Builder table = Table.withColumns("step", "stage", "what");
    for (Stage stage : Stream.concat(DOWN.stream(), UP.stream()).toList()) {
      for (int i = 0; i < stage.steps().size(); i++) {
        table.row(stage.first() + i, stage.title(), stage.steps().get(i));
      }
    }
    return table.build();
  }
}
