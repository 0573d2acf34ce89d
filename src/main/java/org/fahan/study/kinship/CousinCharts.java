package org.fahan.study.kinship;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.XyChart;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Counted;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.census.Estimate;
import org.fahan.model.kinship.census.Histogram;
import org.fahan.model.kinship.census.KinCounts;
import org.fahan.model.kinship.census.Sampled;
import org.fahan.study.ChartSpec;
import org.fahan.text.Numbers;

/** Paternal against maternal kin: the paper's Figure 2, and the means behind it. */
final class CousinCharts {
  private static final String SPREAD_TITLE = "Cousins on each side";
  private static final String MEANS_TITLE = "Mean kin on each side";
  private static final int MOST_BARS = 16;

  static final ChartSpec<Outcome> SPREAD =
      ChartSpec.of("cousins", SPREAD_TITLE, Outcome.MAIN, (outcome, settings) -> spread(outcome));
  static final ChartSpec<Outcome> MEANS =
      ChartSpec.of("means", MEANS_TITLE, Outcome.MAIN, (outcome, settings) -> means(outcome));

  private CousinCharts() {}

  static Chart spread(Outcome outcome) {
    if (!outcome.hasEgos()) {
      return Look.notice(SPREAD_TITLE, outcome.whyNoEgos());
    }
    return pairedHistogram(
            SPREAD_TITLE,
            outcome.census().kin().spread(),
            Look.SIDE,
            Look.capital(Look.cousins(outcome.sampling())),
            "Share of egos")
        .withNote(
            Numbers.count(outcome.census().kin().egos(), "ego")
                + from(outcome)
                + "; the last bars include all larger counts");
  }

  /** Two distributions side by side, in as many bars as can be read; neither may be empty. */
  static XyChart pairedHistogram(
      String title, BySex<Histogram> counts, BySex<String> names, String counted, String share) {
    int needed = 1 + Math.max(counts.male().quantile(0.98), counts.female().quantile(0.98));
    int width =
        needed <= MOST_BARS + 8
            ? 1
            : needed <= 3 * MOST_BARS ? 2 : 5 * (1 + needed / (6 * MOST_BARS));
    int bars = needed <= 13 ? 13 : MOST_BARS;
    double[] positions = Look.each(bars, bar -> bar * width + (width - 1) / 2.0);
    List<Layer> layers = new ArrayList<>();
    for (Sex sex : Sex.values()) {
      Histogram own = counts.of(sex);
      double[] shares =
          Look.each(
              bars,
              bar ->
                  own.count(bar * width, bar + 1 < bars ? (bar + 1) * width : Integer.MAX_VALUE)
                      / (double) own.total());
      layers.add(Look.paired(names.of(sex), sex, positions, width, shares));
    }
    return XyChart.of(
        title,
        Axis.of(width == 1 ? counted : counted + ", in groups of " + width)
            .whole()
            .range(-0.5, bars * width - 0.5),
        Axis.of(share).percent().from(0),
        layers);
  }

  private static Chart means(Outcome outcome) {
    if (!outcome.hasEgos()) {
      return Look.notice(MEANS_TITLE, outcome.whyNoEgos());
    }
    KinCounts kin = outcome.census().kin();
    List<Sampled> groups = new ArrayList<>(kin.byRule());
    groups.addAll(List.of(kin.unclesAndAunts().male(), kin.unclesAndAunts().female()));
    List<String> names =
        new ArrayList<>(Arrays.stream(CousinRule.values()).map(Look::name).toList());
    names.addAll(List.of("Uncles", "Aunts"));
    double[] positions = Look.each(groups.size(), group -> group);
    int chosen = outcome.sampling().rule().ordinal();
    List<Layer> layers =
        new ArrayList<>(List.of(new Layer.Span("Counted", chosen - 0.5, chosen + 0.5, Ink.MUTED)));
    for (Sex side : Sex.values()) {
      List<Estimate> means = groups.stream().map(group -> group.best().mean().of(side)).toList();
      layers.add(Look.paired(Look.SIDE.of(side), side, positions, 1, Look.values(means)));
      layers.add(
          Look.intervals(
              Look.SIDE.of(side) + ", 95% interval",
              Look.beside(side, positions, 1),
              means,
              Ink.TEXT));
    }
    boolean living = outcome.sampling().counted() == Counted.LIVING;
    return XyChart.of(
            MEANS_TITLE,
            Axis.categories("Cousins by three definitions; parents' siblings", names),
            Axis.of(living ? "Living kin per ego" : "Kin ever born per ego").from(0).including(6),
            layers)
        .withNote(
            "95% intervals "
                + (outcome.census().runs() > 1
                    ? "between runs"
                    : "over egos, which understate the error"));
  }

  private static String from(Outcome outcome) {
    return outcome.plan().isPresent()
        ? " in " + Numbers.count(outcome.census().runs(), "run")
        : " in the file";
  }
}
