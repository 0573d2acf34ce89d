package org.fahan.study.kinship;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.kinship.Ages;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Estimate;
import org.fahan.model.kinship.census.Histogram;
import org.fahan.model.kinship.census.Timeline;
import org.fahan.model.kinship.experiment.EnsembleCensus;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.text.Numbers;

/** The simulated population's ages and size. */
final class PeoplePage {
  private static final String PYRAMID_TITLE = "Population pyramid at the end";
  private static final String SIZE_TITLE = "People alive";
  private static final int GROUP = 5;
  private static final int GROUPS = 19;

  static final ChartSpec<EnsembleCensus> PYRAMID =
      ChartSpec.of(
          "pyramid",
          PYRAMID_TITLE,
          KinshipComputations.CENSUS,
          (result, settings) -> pyramid(result));
  private static final ChartSpec<EnsembleCensus> SIZE =
      ChartSpec.of(
          "size", SIZE_TITLE, KinshipComputations.CENSUS, (result, settings) -> size(result));

  static final Page PAGE = Page.of("people", "People", PYRAMID, SIZE);

  private PeoplePage() {}

  private static Chart pyramid(EnsembleCensus result) {
    if (!result.hasLiving()) {
      return KinshipStyle.notice(PYRAMID_TITLE, KinshipMeasures.whyNoEgos(result));
    }
    BySex<Histogram> ages = result.demography().ages();
    double total = (double) (ages.male().total() + ages.female().total());
    List<Layer> layers = new ArrayList<>();
    double widest = 0.08;
    for (Sex sex : Sex.values()) {
      double sign = sex == Sex.MALE ? -1 : 1;
      double[] shares =
          KinshipStyle.each(
              GROUPS,
              i ->
                  sign
                      * ages.of(sex)
                          .count(GROUP * i, i + 1 < GROUPS ? GROUP * (i + 1) : Ages.MOST_YEARS)
                      / total);
      widest = Math.max(widest, Arrays.stream(shares).map(Math::abs).max().orElseThrow());
      Layer.Bars bars =
          Layer.Bars.of(
                  sex == Sex.MALE ? "Males" : "Females",
                  KinshipStyle.each(GROUPS, i -> GROUP * (i + 0.5)),
                  0.9 * GROUP,
                  shares,
                  KinshipStyle.INK.of(sex))
              .sideways();
      layers.add(sex == Sex.MALE ? bars : bars.outlined());
    }
    double adults = 100 * result.sexRatio(15, 50);
    return XyChart.of(
            PYRAMID_TITLE,
            Axis.of("Share of all people")
                .ticks(Axis.Ticks.UNSIGNED_PERCENT)
                .including(-widest, widest),
            Axis.of("Age (years)").whole().range(0, GROUP * GROUPS),
            layers)
        .withNote(
            Double.isFinite(adults)
                ? Numbers.fixed(adults, 0) + " men for every 100 women at ages 15 to 49"
                : "");
  }

  private static Chart size(EnsembleCensus result) {
    List<Layer> layers =
        overTime(
            result,
            "People",
            result.demography().size(),
            Pen.of(Ink.GREEN),
            "95% interval of the mean");
    double founders = result.demography().size().get(0).value();
    return XyChart.of(
            SIZE_TITLE,
            years(result),
            Axis.of("People, mean of the runs")
                .scale(Axis.Scale.LINEAR_OR_LOG)
                .from(0)
                .including(1.5 * founders),
            layers)
        .withNote(
            result.census().outgrown() > 0
                ? "The curve ends where the first run outgrew the limit"
                : "Growth is measured over the second half");
  }

  /** A mean with its band, for as long as every run lasted. */
  static List<Layer> overTime(
      EnsembleCensus result, String name, List<Estimate> estimates, Pen pen, String band) {
    List<Estimate> complete =
        estimates.stream().takeWhile(each -> each.units() == result.census().runs()).toList();
    double[] years = KinshipStyle.each(complete.size(), result.census().timeline()::year);
    List<Layer> layers = new ArrayList<>();
    if (result.census().runs() > 1) {
      Layer.Intervals ends = KinshipStyle.intervals(band, years, complete, pen.ink());
      layers.add(new Layer.Band(band, years, ends.lows(), ends.highs(), pen.ink()));
    }
    layers.add(new Layer.Line(name, years, KinshipStyle.values(complete), pen));
    return layers;
  }

  static Axis years(EnsembleCensus result) {
    return Axis.of("Years since the founders")
        .whole()
        .range(0, Math.max(1, result.census().timeline().year(Timeline.POINTS - 1)));
  }
}
