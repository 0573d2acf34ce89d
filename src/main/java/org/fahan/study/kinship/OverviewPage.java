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
import org.fahan.model.kinship.experiment.EnsembleCensus;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;

/** Paternal against maternal kin: the paper's Figure 2, and the means behind it. */
@Internal
public final class OverviewPage {
  private static final String SPREAD_TITLE = "Cousins on each side";
  private static final String MEANS_TITLE = "Mean kin on each side";
  private static final int MOST_BARS = 16;

  private static final ChartSpec<EnsembleCensus> SPREAD =
      ChartSpec.of(
          "cousins",
          SPREAD_TITLE,
          KinshipComputations.CENSUS,
          (result, settings) -> spread(result));
  private static final ChartSpec<EnsembleCensus> MEANS =
      ChartSpec.of(
          "means", MEANS_TITLE, KinshipComputations.CENSUS, (result, settings) -> means(result));

  static final Page PAGE = Page.of("overview", "Overview", SPREAD, MEANS);

  private OverviewPage() {}

  public static Chart spread(EnsembleCensus result) {
    if (!result.hasEgos()) {
      return KinshipStyle.notice(SPREAD_TITLE, KinshipMeasures.whyNoEgos(result));
    }
    return pairedHistogram(
            SPREAD_TITLE,
            result.census().kin().spread(),
            KinshipStyle.SIDE,
            KinshipStyle.capital(KinshipStyle.cousins(result.sampling())),
            "Share of egos")
        .withNote(
            Numbers.count(result.census().kin().egos(), "ego")
                + from(result)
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
    double[] positions = KinshipStyle.each(bars, bar -> bar * width + (width - 1) / 2.0);
    List<Layer> layers = new ArrayList<>();
    for (Sex sex : Sex.values()) {
      Histogram own = counts.of(sex);
      double[] shares =
          KinshipStyle.each(
              bars,
              bar ->
                  own.count(bar * width, bar + 1 < bars ? (bar + 1) * width : Integer.MAX_VALUE)
                      / (double) own.total());
      layers.add(KinshipStyle.paired(names.of(sex), sex, positions, width, shares));
    }
    String label = width == 1 ? counted : counted + ", in groups of " + width;
    return XyChart.of(
        title,
        Axis.of(label)
            .readAs(KinshipStyle.plainly(label), 1)
            .whole()
            .range(-0.5, bars * width - 0.5),
        Axis.of(share).percent().from(0),
        layers);
  }

  private static Chart means(EnsembleCensus result) {
    if (!result.hasEgos()) {
      return KinshipStyle.notice(MEANS_TITLE, KinshipMeasures.whyNoEgos(result));
    }
    KinCounts kin = result.census().kin();
    List<Sampled> groups = new ArrayList<>(kin.byRule());
    groups.addAll(List.of(kin.unclesAndAunts().male(), kin.unclesAndAunts().female()));
    List<String> names =
        new ArrayList<>(
            Arrays.stream(CousinRule.values())
                .map(rule -> rule == CousinRule.LINEAL ? "Own line" : KinshipStyle.name(rule))
                .toList());
    names.addAll(List.of("Uncles", "Aunts"));
    double[] positions = KinshipStyle.each(groups.size(), group -> group);
    int chosen = result.sampling().rule().ordinal();
    List<Layer> layers =
        new ArrayList<>(List.of(new Layer.Span("Counted", chosen - 0.5, chosen + 0.5, Ink.MUTED)));
    for (Sex side : Sex.values()) {
      List<Estimate> means = groups.stream().map(group -> group.best().mean().of(side)).toList();
      layers.add(
          KinshipStyle.paired(
              KinshipStyle.SIDE.of(side), side, positions, 1, KinshipStyle.values(means)));
      layers.add(
          KinshipStyle.intervals(
              KinshipStyle.SIDE.of(side) + ", 95% interval",
              KinshipStyle.beside(side, positions, 1),
              means,
              Ink.TEXT));
    }
    boolean living = result.sampling().counted() == Counted.LIVING;
    return XyChart.of(
            MEANS_TITLE,
            Axis.categories("Cousins by three definitions; parents' siblings", names),
            Axis.of(living ? "Living kin per ego" : "Kin ever born per ego").from(0).including(6),
            layers)
        .withNote(
            "95% intervals "
                + (result.census().runs() > 1
                    ? "between runs"
                    : "over egos, which understate the error"));
  }

  private static String from(EnsembleCensus result) {
    return result.simulated().isPresent()
        ? " in " + Numbers.count(result.census().runs(), "run")
        : " in the file";
  }
}
