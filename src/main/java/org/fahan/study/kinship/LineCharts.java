package org.fahan.study.kinship;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Layer;
import org.fahan.chart.XyChart;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Demography;
import org.fahan.model.kinship.census.Histogram;
import org.fahan.model.kinship.census.Lines;
import org.fahan.study.ChartSpec;
import org.fahan.text.Numbers;

/** Patrilines against matrilines: Ellison's (1994) argument, with which the paper opens. */
final class LineCharts {
  private static final String SURVIVAL_TITLE = "Founding lines that survive";
  private static final String SIZES_TITLE = "Sizes of the surviving lines";
  private static final String RELATEDNESS_TITLE = "Relatedness within a line";
  private static final String CHILDREN_TITLE = "Children in a lifetime";

  static final ChartSpec<Outcome> SURVIVAL =
      ChartSpec.of(
          "line-survival", SURVIVAL_TITLE, Outcome.MAIN, (outcome, settings) -> survival(outcome));
  static final ChartSpec<Outcome> SIZES =
      ChartSpec.of("line-sizes", SIZES_TITLE, Outcome.MAIN, (outcome, settings) -> sizes(outcome));
  static final ChartSpec<Outcome> RELATEDNESS =
      ChartSpec.of(
          "relatedness",
          RELATEDNESS_TITLE,
          Outcome.MAIN,
          (outcome, settings) -> relatedness(outcome));
  static final ChartSpec<Outcome> CHILDREN =
      ChartSpec.of(
          "children", CHILDREN_TITLE, Outcome.MAIN, (outcome, settings) -> children(outcome));

  private LineCharts() {}

  private static Chart survival(Outcome outcome) {
    List<Layer> layers = new ArrayList<>();
    for (Sex through : Sex.values()) {
      layers.addAll(
          PopulationCharts.overTime(
              outcome,
              Look.LINES.of(through),
              outcome.lines(through).survival(),
              Look.PEN.of(through),
              ""));
    }
    return XyChart.of(
            SURVIVAL_TITLE,
            PopulationCharts.years(outcome),
            Axis.of("Share of lines").percent().range(0, 1),
            layers)
        .withNote(
            "At the end " + both(outcome, lines -> Numbers.percent(lines.surviving().value(), 1)));
  }

  private static Chart sizes(Outcome outcome) {
    if (!outcome.hasLiving()) {
      return Look.notice(SIZES_TITLE, outcome.whyNoEgos());
    }
    int largest =
        Math.max(
            outcome.lines(Sex.MALE).sizes().quantile(0.99),
            outcome.lines(Sex.FEMALE).sizes().quantile(0.99));
    int step = 1 + largest / 100;
    double[] sizes = Look.each(2 + largest / step, i -> 1 + i * step);
    List<Layer> layers = new ArrayList<>();
    for (Sex through : Sex.values()) {
      Histogram people = outcome.lines(through).sizes();
      double total = (double) people.total();
      double[] shares =
          Arrays.stream(sizes)
              .map(size -> people.count((int) size, people.length()) / total)
              .toArray();
      layers.add(
          new Layer.Line(Look.LINES.of(through), sizes, shares, Look.PEN.of(through)).inLegend());
    }
    return XyChart.of(
            SIZES_TITLE,
            Axis.of("In a line with at least this many living").whole().from(0),
            Axis.of("Share of people").percent().range(0, 1),
            layers)
        .withNote(
            "On average "
                + both(outcome, lines -> Numbers.fixed(lines.fromFounders().size().value(), 1)));
  }

  static Chart relatedness(Outcome outcome) {
    if (Arrays.stream(Sex.values())
        .anyMatch(
            through -> Double.isNaN(outcome.lines(through).fromFounders().relatedness().value()))) {
      return Look.notice(RELATEDNESS_TITLE, "one kind of line never has two living members");
    }
    List<Layer> layers = new ArrayList<>();
    for (Sex through : Sex.values()) {
      List<Lines.Depth> depths = outcome.lines(through).byDepth();
      double[] sizes = Look.values(depths.stream().map(Lines.Depth::size).toList());
      double[] related = Look.values(depths.stream().map(Lines.Depth::relatedness).toList());
      layers.add(new Layer.Line("", sizes, related, Look.PEN.of(through)));
      layers.add(
          new Layer.Points(
                  Look.LINES.of(through),
                  sizes,
                  related,
                  Look.INK.of(through),
                  Look.MARKER.of(through))
              .sized(8));
    }
    return XyChart.of(
            RELATEDNESS_TITLE,
            Axis.of("Living in a line traced back 1–4 generations, or to its founder")
                .scale(Axis.Scale.LOG_OR_LINEAR)
                .including(2, 50),
            Axis.of("Relatedness").from(0).including(0.5),
            layers)
        .withNote(
            "In founding lines "
                + both(
                    outcome,
                    lines -> Numbers.fixed(lines.fromFounders().relatedness().value(), 3)));
  }

  private static Chart children(Outcome outcome) {
    BySex<Histogram> children = outcome.demography().children();
    if (children.male().total() == 0 || children.female().total() == 0) {
      return Look.notice(
          CHILDREN_TITLE,
          "families are complete only for those born "
              + Demography.COMPLETE_AT
              + " years or more before the end, and there are too few");
    }
    return CousinCharts.pairedHistogram(
            CHILDREN_TITLE,
            children,
            new BySex<>("Males", "Females"),
            "Children",
            "Share of all born")
        .withNote(
            "Variance "
                + Numbers.fixed(children.male().variance(), 1)
                + " for males, "
                + Numbers.fixed(children.female().variance(), 1)
                + " for females");
  }

  private static String both(Outcome outcome, Function<Lines, String> figure) {
    return figure.apply(outcome.lines(Sex.MALE))
        + " through fathers, "
        + figure.apply(outcome.lines(Sex.FEMALE))
        + " through mothers";
  }
}
