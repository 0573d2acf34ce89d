package org.fahan.study.agesets;

import java.util.function.IntToDoubleFunction;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.agesets.Counterfactual;
import org.fahan.model.agesets.History;
import org.fahan.model.lineage.Line;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.rendille.LineStyle;
import org.fahan.study.rendille.Series;

/** Wives, people and polygyny over the years. */
final class HistoryPage {
  private static final String WIVES_TITLE = "Wives, by husband's line";
  private static final String POPULATION_TITLE = "Total population";
  private static final String POLYGYNY_TITLE = "Wives per man in each age set";
  static final String NO_MEN = "no set has any men";

  static final ChartSpec<Counterfactual> WIVES =
      ChartSpec.of(
          "wives",
          WIVES_TITLE,
          AgeSetParameters.RUN,
          (run, settings) -> wives(run, settings.get(AgeSetParameters.AVERAGED)));
  static final ChartSpec<Counterfactual> POPULATION =
      ChartSpec.of(
          "population", POPULATION_TITLE, AgeSetParameters.RUN, (run, settings) -> population(run));
  static final ChartSpec<Counterfactual> POLYGYNY =
      ChartSpec.of(
          "polygyny", POLYGYNY_TITLE, AgeSetParameters.RUN, (run, settings) -> polygyny(run));
  static final Page PAGE =
      Page.of("history", "History", WIVES, POPULATION, POLYGYNY)
          .withControls(AgeSetParameters.AVERAGED);

  private HistoryPage() {}

  private static Chart wives(Counterfactual run, boolean averaged) {
    YearChart years = new YearChart(run);
    for (Line line : Line.values()) {
      years.add(
          years
              .everyPeriod(
                  line + " without Sepaade",
                  wives(run.without(), line, true),
                  LineStyle.comparison(line))
              .unlabelled());
    }
    for (Line line : Line.values()) {
      years.add(
          years.everyPeriod(
              LineStyle.name(line), wives(run.with(), line, averaged), LineStyle.pen(line)));
    }
    return years.headcounts(
        WIVES_TITLE,
        run.hasCustom()
            ? "Thin lines: the average without Sepaade."
            : "There is no Sepaade at these settings.",
        LineStyle.headcount(
            averaged ? "Wives, 42-year average" : "Wives", run.steady(), run.steadyWithout()));
  }

  private static IntToDoubleFunction wives(History history, Line line, boolean averaged) {
    return t -> averaged ? history.meanWives(line, t) : history.wives(line, t);
  }

  private static Chart population(Counterfactual run) {
    YearChart years = new YearChart(run);
    return years
        .add(years.everyPeriod("Without", run.without()::population, YearChart.WITHOUT))
        .add(years.everyPeriod("With", run.with()::population, Pen.of(Ink.PURPLE)))
        .headcounts(
            POPULATION_TITLE, "", LineStyle.headcount("People", run.steady(), run.steadyWithout()));
  }

  private static Chart polygyny(Counterfactual run) {
    YearChart years = new YearChart(run);
    return years
        .add(withoutBySet(run, run.without()::polygyny))
        .addBySet(run.with()::polygyny)
        .chart(
            POLYGYNY_TITLE,
            "",
            Axis.of("Wives per man, R").from(0).scale(Axis.Scale.LINEAR_OR_LOG),
            NO_MEN);
  }

  /** Without the custom the lines are alike, so one curve serves for all three. */
  static Layer withoutBySet(Counterfactual run, IntToDoubleFunction value) {
    return new Layer.Line(
        "Without",
        Series.upTo(run.periods(), Chronicle::weddingYear),
        Series.upTo(run.periods(), value),
        YearChart.WITHOUT);
  }
}
