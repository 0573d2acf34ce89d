package org.fahan.study.agesets;

import java.util.function.IntToDoubleFunction;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.agesets.History;
import org.fahan.model.lineage.Line;
import org.fahan.study.ChartSpec;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.study.Page;
import org.fahan.study.rendille.LineStyle;
import org.fahan.study.rendille.Series;

/** Wives, people and polygyny over the years. */
final class HistoryPage {
  private static final String WIVES_TITLE = "Wives, by husband's line";
  private static final String POPULATION_TITLE = "Total population";
  private static final String POLYGYNY_TITLE = "Wives per man in each age set";
  static final String NO_MEN = "no set has any men";

  static final Choice<Boolean> AVERAGED =
      Choice.toggle(
          Description.of(
              "averaged",
              "Average wives over a fahan",
              "Each line marries once in three periods, so its count of wives jumps up and down."
                  + " Switch this off to see single periods, as the paper draws them."),
          true);

  static final ChartSpec<Comparison> WIVES =
      Comparison.chart("wives", WIVES_TITLE, (run, settings) -> wives(run, settings.get(AVERAGED)));
  static final ChartSpec<Comparison> POPULATION =
      Comparison.chart("population", POPULATION_TITLE, (run, settings) -> population(run));
  static final ChartSpec<Comparison> POLYGYNY =
      Comparison.chart("polygyny", POLYGYNY_TITLE, (run, settings) -> polygyny(run));
  static final Page PAGE =
      Page.of("history", "History", WIVES, POPULATION, POLYGYNY).withControls(AVERAGED);

  private HistoryPage() {}

  private static Chart wives(Comparison run, boolean averaged) {
    Timeline timeline = new Timeline(run);
    for (Line line : Line.values()) {
      timeline.add(
          timeline
              .everyPeriod(
                  line + " without Sepaade",
                  wives(run.without(), line, true),
                  LineStyle.comparison(line))
              .unlabelled());
    }
    for (Line line : Line.values()) {
      timeline.add(
          timeline.everyPeriod(
              LineStyle.name(line), wives(run.with(), line, averaged), LineStyle.pen(line)));
    }
    return timeline.chart(
        WIVES_TITLE,
        run.hasCustom()
            ? "Thin lines: the average without Sepaade."
            : "There is no Sepaade at these settings.",
        LineStyle.headcount(
            averaged ? "Wives, averaged over three periods" : "Wives",
            run.steady(),
            run.steadyWithout()));
  }

  private static IntToDoubleFunction wives(History history, Line line, boolean averaged) {
    return t ->
        averaged
            ? (history.wives(line, t - 1) + history.wives(line, t) + history.wives(line, t + 1)) / 3
            : history.wives(line, t);
  }

  private static Chart population(Comparison run) {
    Timeline timeline = new Timeline(run);
    return timeline
        .add(timeline.everyPeriod("Without", run.without()::population, Timeline.WITHOUT))
        .add(timeline.everyPeriod("With", run.with()::population, Pen.of(Ink.PURPLE)))
        .chart(
            POPULATION_TITLE, "", LineStyle.headcount("People", run.steady(), run.steadyWithout()));
  }

  private static Chart polygyny(Comparison run) {
    Timeline timeline = new Timeline(run);
    return timeline
        .add(withoutBySet(run, run.without()::polygyny))
        .addBySet(run.with()::polygyny)
        .chart(
            POLYGYNY_TITLE,
            "",
            Axis.of("Polygyny R").from(0).scale(Axis.Scale.LINEAR_OR_LOG),
            NO_MEN);
  }

  /** Without the custom the lines are alike, so one curve serves for all three. */
  static Layer withoutBySet(Comparison run, IntToDoubleFunction value) {
    return new Layer.Line(
        "Without",
        Series.upTo(run.periods(), Chronicle::weddingYear),
        Series.upTo(run.periods(), value),
        Timeline.WITHOUT);
  }
}
