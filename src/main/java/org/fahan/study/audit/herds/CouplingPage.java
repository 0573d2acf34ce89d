package org.fahan.study.audit.herds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.herds.Coupling;
import org.fahan.model.herds.Coupling.Contrast;
import org.fahan.model.herds.Coupling.Total;
import org.fahan.model.herds.Ensemble;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.herds.HerdCharts;
import org.fahan.study.herds.HerdComputations;
import org.fahan.study.herds.HerdParameters;
import org.fahan.study.herds.HerdPhrases;
import org.fahan.study.herds.HerdPresets;
import org.fahan.study.herds.HerdsStudy;
import org.fahan.text.Numbers;

/** The paper's Figure 2: four totals, with and without the coupling. */
final class CouplingPage {
  static final Computation<Coupling> COUPLING =
      Computation.<Coupling>of(HerdComputations::coupling).narrowedBy(HerdPresets::forComparison);

  static final Page PAGE =
      Page.of(
              "coupling",
              "Coupling",
              Arrays.stream(Total.values()).map(CouplingPage::spec).toArray(ChartSpec<?>[]::new))
          .withActions(
              new Page.Action<>(
                  "Run the paper's 900, 200 and 100 runs",
                  COUPLING,
                  (coupling, settings) ->
                      paperDesign(settings).equals(settings)
                          ? Optional.empty()
                          : Optional.of(
                              new Page.Move(HerdsStudy.STUDY, CouplingPage::paperDesign))));

  private CouplingPage() {}

  private static Settings paperDesign(Settings settings) {
    return settings
        .with(HerdParameters.RUNS, HerdPresets.PAPER_RUNS)
        .with(
            HerdParameters.YEARS,
            Math.max(HerdPresets.COMPARED_YEARS, settings.count(HerdParameters.YEARS)));
  }

  private static ChartSpec<Coupling> spec(Total total) {
    return ChartSpec.of(
        "coupling-" + HerdPhrases.title(total).toLowerCase(Locale.ROOT),
        HerdPhrases.title(total) + ", coupled and not",
        COUPLING,
        (coupling, settings) -> chart(coupling, total));
  }

  static Chart chart(Coupling coupling, Total total) {
    Contrast contrast = coupling.contrast(total);
    Ensemble decoupled = coupling.decoupled(total);
    String other = total.ofPeople() ? "Households only" : "Herds only";
    if (Double.isNaN(contrast.ratio())) {
      return HerdCharts.notice(
          HerdPhrases.title(total) + ", coupled and not",
          HerdPhrases.NO_SURVIVOR
              + (Double.isNaN(contrast.coupled())
                  ? " in the coupled model"
                  : " with " + other.toLowerCase(Locale.ROOT)));
    }
    double[] with = Arrays.stream(total.in(coupling.coupled())).map(StrictMath::log10).toArray();
    double[] without = Arrays.stream(total.in(decoupled)).map(StrictMath::log10).toArray();
    double largest =
        DoubleStream.concat(Arrays.stream(with), Arrays.stream(without)).max().orElseThrow();
    double to = Math.ceil(largest + 0.2);
    List<Layer> layers =
        new ArrayList<>(
            DensityLayers.of(
                legend("Coupled", coupling.coupled()),
                with,
                0,
                to,
                CouplingPage::tenTo,
                Pen.of(Ink.GREEN)));
    layers.addAll(
        DensityLayers.of(
            legend(other, decoupled),
            without,
            0,
            to,
            CouplingPage::tenTo,
            Pen.of(total.ofPeople() ? HerdCharts.PEOPLE : HerdCharts.CATTLE)
                .dashed(Pen.Dash.DASHED)));
    boolean few = DensityLayers.areTooFew(with) || DensityLayers.areTooFew(without);
    int outgrown = coupling.outgrown(total);
    return XyChart.of(
            HerdPhrases.title(total)
                + ": "
                + Numbers.significant(contrast.ratio(), 2)
                + " times as many uncoupled",
            Axis.of(HerdPhrases.title(total) + " in a surviving run at year " + decoupled.years())
                .scale(Axis.Scale.LOG)
                .range(1, tenTo(to)),
            DensityLayers.axis(few),
            layers)
        .withNote(
            few
                ? DensityLayers.TOO_FEW
                : outgrown > 0
                    ? Numbers.count(outgrown, "run")
                        + " outgrew the limit, and count as they stopped."
                    : "Paper: "
                        + CouplingFigures.claim(total).cell("brief")
                        + ". Mann-Whitney U = "
                        + HerdPhrases.whole(contrast.u())
                        + ", "
                        + HerdPhrases.probability(contrast.p())
                        + ".");
  }

  private static String legend(String name, Ensemble ensemble) {
    return name
        + " ("
        + HerdPhrases.whole(ensemble.survivors().size())
        + " of "
        + HerdPhrases.whole(ensemble.runs())
        + ")";
  }

  private static double tenTo(double power) {
    return StrictMath.pow(10, power);
  }
}
