package org.fahan.study.herds;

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
import org.fahan.model.herds.Ensemble;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.herds.Coupling.Contrast;
import org.fahan.study.herds.Coupling.Total;
import org.fahan.text.Numbers;

/** The paper's Figure 2: four totals, with and without the coupling. */
final class CouplingPage {
  static final Page PAGE =
      Page.of(
              "coupling",
              "Coupling",
              Arrays.stream(Total.values()).map(CouplingPage::spec).toArray(ChartSpec<?>[]::new))
          .withActions(
              new Page.Action<>(
                  "Run the paper's 900, 200 and 100 runs",
                  Coupling.COMPUTATION,
                  (coupling, settings) ->
                      paperDesign(settings).equals(settings)
                          ? Optional.empty()
                          : Optional.of(
                              new Page.Move(HerdsStudy.STUDY, CouplingPage::paperDesign))));

  private CouplingPage() {}

  private static Settings paperDesign(Settings settings) {
    return settings
        .with(Inputs.RUNS, Presets.PAPER_RUNS)
        .with(Inputs.YEARS, Math.max(Presets.COMPARED_YEARS, settings.count(Inputs.YEARS)));
  }

  private static ChartSpec<Coupling> spec(Total total) {
    return ChartSpec.of(
        "coupling-" + total.title.toLowerCase(Locale.ROOT),
        total.title + ", coupled and not",
        Coupling.COMPUTATION,
        (coupling, settings) -> chart(coupling, total));
  }

  static Chart chart(Coupling coupling, Total total) {
    Contrast contrast = coupling.contrast(total);
    Ensemble decoupled = coupling.decoupled(total);
    String other = total.ofPeople() ? "Households only" : "Herds only";
    if (Double.isNaN(contrast.ratio())) {
      return Words.notice(
          total.title + ", coupled and not",
          Words.NO_SURVIVOR
              + (Double.isNaN(contrast.coupled())
                  ? " in the coupled model"
                  : " with " + other.toLowerCase(Locale.ROOT)));
    }
    double[] with = Arrays.stream(total.in(coupling.coupled())).map(StrictMath::log10).toArray();
    double[] without = Arrays.stream(total.in(decoupled)).map(StrictMath::log10).toArray();
    double largest =
        DoubleStream.concat(Arrays.stream(with), Arrays.stream(without)).max().orElseThrow();
    double to = Math.ceil(largest + 0.2);
    Layer.Line first =
        Density.line(
            legend("Coupled", coupling.coupled()),
            with,
            0,
            to,
            CouplingPage::tenTo,
            Pen.of(Ink.GREEN));
    Layer.Line second =
        Density.line(
            legend(other, decoupled),
            without,
            0,
            to,
            CouplingPage::tenTo,
            Pen.of(total.ofPeople() ? Words.PEOPLE : Words.CATTLE).dashed(Pen.Dash.DASHED));
    int outgrown = coupling.coupled().outgrown() + decoupled.outgrown();
    return XyChart.of(
            total.title
                + ": "
                + Numbers.significant(contrast.ratio(), 2)
                + " times as many uncoupled",
            Axis.of(total.title + " in a surviving run at year " + decoupled.years())
                .scale(Axis.Scale.LOG)
                .range(1, tenTo(to)),
            Axis.of("Density").from(0),
            List.of(Density.shade(first), Density.shade(second), first, second))
        .withNote(
            outgrown > 0
                ? Numbers.count(outgrown, "run") + " outgrew the limit, and count as they stopped."
                : "Paper: "
                    + total.published
                    + ". Mann-Whitney U = "
                    + Words.whole(contrast.u())
                    + ", "
                    + Words.probability(contrast.p())
                    + ".");
  }

  private static String legend(String name, Ensemble ensemble) {
    return name
        + " ("
        + Words.whole(ensemble.survivors().size())
        + " of "
        + Words.whole(ensemble.runs())
        + ")";
  }

  private static double tenTo(double power) {
    return StrictMath.pow(10, power);
  }
}
