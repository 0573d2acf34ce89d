package org.fahan.study.lineage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fahan.chart.Anchor;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.lineage.BreakEven;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Projection;
import org.fahan.model.lineage.RateScans;
import org.fahan.model.lineage.Rates;
import org.fahan.model.lineage.Sensitivities;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.rendille.Series;
import org.fahan.study.rendille.Wording;
import org.fahan.text.Numbers;

/** The section that the paper left unfinished: which rates matter, and where growth stops. */
final class SensitivityPage {
  private static final String ELASTICITIES_TITLE = "Which rate matters most";
  private static final String BREAK_EVEN_TITLE = "The break-even p_{X}";

  static final ChartSpec<Projection> ELASTICITIES =
      ChartSpec.of(
          "elasticities",
          ELASTICITIES_TITLE,
          LineageParameters.PROJECTION,
          (run, settings) ->
              Wording.chartOf(
                  ELASTICITIES_TITLE,
                  Sensitivities.of(run.f()),
                  found -> elasticities(SliderElasticity.all(run.f(), settings))));
  static final ChartSpec<Projection> BREAK_EVEN =
      ChartSpec.of(
              "break-even",
              BREAK_EVEN_TITLE,
              LineageParameters.PROJECTION,
              (run, settings) -> breakEven(run))
          .picking(PXAxis::moveTo);
  static final Page PAGE =
      Page.of("sensitivity", "Sensitivity", BREAK_EVEN, ELASTICITIES, StablePage.STABLE_SHARES);

  private SensitivityPage() {}

  private static Chart elasticities(List<SliderElasticity> responses) {
    double[] values = Series.of(responses, each -> each.response().elasticity());
    List<Layer> layers = new ArrayList<>();
    layers.add(
        Layer.Bars.of("Elasticity", Series.upTo(values.length - 1, i -> i), 0.6, values, Ink.PURPLE)
            .sideways()
            .unlabelled());
    for (int i = 0; i < values.length; i++) {
      String label =
          Numbers.fixed(values[i], 2)
              + " ("
              + Numbers.fixed(responses.get(i).response().sensitivity(), 2)
              + ")";
      layers.add(new Layer.Callout(label, Math.max(0, values[i]), i, Anchor.LEFT, Ink.TEXT));
    }
    double room = Math.max(1.5, 1.4 * Arrays.stream(values).max().orElseThrow());
    List<String> names =
        responses.stream().map(each -> each.slider().description().title()).toList();
    return XyChart.of(
            ELASTICITIES_TITLE,
            Axis.of("Elasticity: % change in r* for 1% more").including(0, room),
            Axis.categories("", names),
            layers)
        .withNote("In brackets, the sensitivity: the change in r* per unit.");
  }

  private static Chart breakEven(Projection run) {
    Rates rates = run.rates();
    double[] values = PXAxis.values();
    List<Layer> layers = new ArrayList<>();
    layers.add(Layer.Rule.atY("no growth", 1));
    layers.add(
        new Layer.Line(
                "r*",
                values,
                Series.of(RateScans.alongPX(rates, values), Characteristic::rStar),
                Pen.of(Ink.PURPLE))
            .unlabelled());
    Outcome<Double> breakEven = BreakEven.of(rates);
    breakEven
        .optional()
        .ifPresent(
            pX -> {
              layers.add(
                  Layer.Points.at("Break-even", pX, 1, Ink.TEXT, Marker.DIAMOND)
                      .sized(13)
                      .unlabelled());
              layers.add(
                  new Layer.Callout(
                      "break-even " + Numbers.fixed(pX, 3), pX, 1, Anchor.TOP_LEFT, Ink.TEXT));
            });
    layers.add(
        Layer.Points.at("Now", rates.pX(), run.f().rStar(), Ink.PURPLE, Marker.DOT)
            .sized(14)
            .unlabelled());
    layers.add(
        new Layer.Callout("now", rates.pX(), run.f().rStar(), Anchor.BOTTOM_RIGHT, Ink.PURPLE));
    return XyChart.of(
            BREAK_EVEN_TITLE,
            PXAxis.AXIS,
            Axis.of("Growth factor per fahan r*").from(0).including(1.2),
            layers)
        .withNote(
            breakEven.either(
                pX -> "Growth is zero at p_{X} = " + Numbers.fixed(pX, 4) + ".",
                reason -> "None: " + reason + "."))
        .withHint(breakEven.either(pX -> "Drag along the curve.", reason -> ""));
  }
}
