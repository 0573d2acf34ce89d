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
import org.fahan.model.kinship.experiment.EnsembleCensus;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;

/** Patrilines against matrilines: Ellison's (1994) argument, with which the paper opens. */
@Internal
public final class LinesPage {
  private static final String SURVIVAL_TITLE = "Founding lines that survive";
  private static final String SIZES_TITLE = "Sizes of the surviving lines";
  private static final String RELATEDNESS_TITLE = "Relatedness within a line";
  private static final String CHILDREN_TITLE = "Children in a lifetime";

  private static final ChartSpec<EnsembleCensus> SURVIVAL =
      ChartSpec.of(
          "line-survival",
          SURVIVAL_TITLE,
          KinshipComputations.CENSUS,
          (result, settings) -> survival(result));
  private static final ChartSpec<EnsembleCensus> SIZES =
      ChartSpec.of(
          "line-sizes",
          SIZES_TITLE,
          KinshipComputations.CENSUS,
          (result, settings) -> sizes(result));
  private static final ChartSpec<EnsembleCensus> RELATEDNESS =
      ChartSpec.of(
          "relatedness",
          RELATEDNESS_TITLE,
          KinshipComputations.CENSUS,
          (result, settings) -> relatedness(result));
  static final ChartSpec<EnsembleCensus> CHILDREN =
      ChartSpec.of(
          "children",
          CHILDREN_TITLE,
          KinshipComputations.CENSUS,
          (result, settings) -> children(result));

  static final Page PAGE = Page.of("lines", "Lines", SURVIVAL, SIZES, RELATEDNESS, CHILDREN);

  private LinesPage() {}

  private static Chart survival(EnsembleCensus result) {
    List<Layer> layers = new ArrayList<>();
    for (Sex through : Sex.values()) {
      layers.addAll(
          PeoplePage.overTime(
              result,
              KinshipStyle.LINES.of(through),
              result.lines(through).survival(),
              KinshipStyle.PEN.of(through),
              ""));
    }
    return XyChart.of(
            SURVIVAL_TITLE,
            PeoplePage.years(result),
            Axis.of("Share of lines").percent().range(0, 1),
            layers)
        .withNote(
            "At the end " + both(result, lines -> Numbers.percent(lines.surviving().value(), 1)));
  }

  private static Chart sizes(EnsembleCensus result) {
    if (!result.hasLiving()) {
      return KinshipStyle.notice(SIZES_TITLE, KinshipMeasures.whyNoEgos(result));
    }
    int largest =
        Math.max(
            result.lines(Sex.MALE).sizes().quantile(0.99),
            result.lines(Sex.FEMALE).sizes().quantile(0.99));
    int step = 1 + largest / 100;
    double[] sizes = KinshipStyle.each(2 + largest / step, i -> 1 + i * step);
    List<Layer> layers = new ArrayList<>();
    for (Sex through : Sex.values()) {
      Histogram people = result.lines(through).sizes();
      double total = (double) people.total();
      double[] shares =
          Arrays.stream(sizes)
              .map(size -> people.count((int) size, people.length()) / total)
              .toArray();
      layers.add(
          new Layer.Line(
                  KinshipStyle.LINES.of(through), sizes, shares, KinshipStyle.PEN.of(through))
              .inLegend());
    }
    return XyChart.of(
            SIZES_TITLE,
            Axis.of("In a line with at least this many living").whole().from(0),
            Axis.of("Share of people").percent().range(0, 1),
            layers)
        .withNote(
            "On average "
                + both(result, lines -> Numbers.fixed(lines.fromFounders().size().value(), 1)));
  }

  public static Chart relatedness(EnsembleCensus result) {
    if (Arrays.stream(Sex.values())
        .anyMatch(
            through -> Double.isNaN(result.lines(through).fromFounders().relatedness().value()))) {
      return KinshipStyle.notice(
          RELATEDNESS_TITLE,
          "one kind of line never has two living members; raise the years or the founders");
    }
    List<Layer> layers = new ArrayList<>();
    for (Sex through : Sex.values()) {
      List<Lines.Depth> depths = result.lines(through).byDepth();
      double[] sizes = KinshipStyle.values(depths.stream().map(Lines.Depth::size).toList());
      double[] related =
          KinshipStyle.values(depths.stream().map(Lines.Depth::relatedness).toList());
      layers.add(new Layer.Line("", sizes, related, KinshipStyle.PEN.of(through)));
      layers.add(
          new Layer.Points(
                  KinshipStyle.LINES.of(through),
                  sizes,
                  related,
                  KinshipStyle.INK.of(through),
                  KinshipStyle.MARKER.of(through))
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
                    result, lines -> Numbers.fixed(lines.fromFounders().relatedness().value(), 3)));
  }

  private static Chart children(EnsembleCensus result) {
    BySex<Histogram> children = result.demography().children();
    if (children.male().total() == 0 || children.female().total() == 0) {
      return KinshipStyle.notice(
          CHILDREN_TITLE,
          "families are complete only for those born "
              + Demography.COMPLETE_AT
              + " years or more before the end, and there are too few; raise the years");
    }
    return OverviewPage.pairedHistogram(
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

  private static String both(EnsembleCensus result, Function<Lines, String> figure) {
    return figure.apply(result.lines(Sex.MALE))
        + " through fathers, "
        + figure.apply(result.lines(Sex.FEMALE))
        + " through mothers";
  }
}
