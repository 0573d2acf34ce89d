package org.fahan.study.lineage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fahan.chart.Anchor;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Notice;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.lineage.Convergence;
import org.fahan.model.lineage.Daughters;
import org.fahan.model.lineage.GenerationGroup;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Projection;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.rendille.LineStyle;
import org.fahan.study.rendille.Series;
import org.fahan.study.rendille.Wording;
import org.fahan.text.Format;
import org.fahan.text.Numbers;

/** Where the population settles, and how fast. */
final class StablePage {
  private static final String SHARES = "Stable shares";
  private static final String VALUES = "Reproductive values";
  private static final String SETTLING = "Each line's share of daughters";
  private static final String DISTANCE = "Distance from the stable shares";

  private static final Axis GROUPS =
      Axis.categories("", GenerationGroup.ALL.stream().map(GenerationGroup::symbol).toList());

  static final ChartSpec<Projection> STABLE_SHARES =
      ChartSpec.of(
          "stable-shares",
          SHARES,
          LineageParameters.PROJECTION,
          (run, settings) -> Wording.chartOf(SHARES, run.stableShares(), StablePage::shares));
  static final Page PAGE =
      Page.of(
          "stable",
          "Stable state",
          ChartSpec.of(
              "convergence",
              SETTLING,
              LineageParameters.PROJECTION,
              (run, settings) -> settling(run)),
          STABLE_SHARES,
          ChartSpec.of(
              "distance",
              DISTANCE,
              LineageParameters.PROJECTION,
              (run, settings) ->
                  Wording.chartOf(DISTANCE, run.stableShares(), limit -> distance(run, limit))),
          ChartSpec.of(
              "reproductive-values",
              VALUES,
              LineageParameters.PROJECTION,
              (run, settings) ->
                  Wording.chartOf(VALUES, run.reproductiveValues(), StablePage::values)));

  private StablePage() {}

  private static Chart shares(Daughters shares) {
    return XyChart.of(
            SHARES,
            GROUPS,
            Axis.of("Of daughters").percent().from(0).including(0.5),
            bars(shares, Format.percent(1)))
        .withNote("The right eigenvector. A prime marks the late-born.");
  }

  private static Chart values(Daughters values) {
    double top = 1.2 * GenerationGroup.ALL.stream().mapToDouble(values::in).max().orElseThrow();
    return XyChart.of(
            VALUES,
            GROUPS,
            Axis.of("Relative to X").from(0).including(top),
            bars(values, Format.significant(3)))
        .withNote("For later fahans: X's young brides bear within their own.");
  }

  private static List<Layer> bars(Daughters heights, Format format) {
    List<Layer> layers = new ArrayList<>();
    for (GenerationGroup group : GenerationGroup.ALL) {
      Layer.Bars bar =
          Layer.Bars.of(
                  group.symbol(),
                  new double[] {group.ordinal()},
                  0.7,
                  new double[] {heights.in(group)},
                  LineStyle.ink(group.line()))
              .unlabelled();
      layers.add(group.isLate() ? bar.outlined() : bar);
      layers.add(
          new Layer.Callout(
              format.apply(heights.in(group)),
              group.ordinal(),
              heights.in(group),
              Anchor.BOTTOM,
              Ink.TEXT));
    }
    return layers;
  }

  private static Chart settling(Projection run) {
    if (run.total(0) == 0) {
      return new Notice(SETTLING, "Not defined, because there are no daughters to start with.");
    }
    double[] fahans = Series.upTo(run.fahans(), n -> n);
    List<Layer> layers = new ArrayList<>();
    for (Line line : Line.values()) {
      layers.add(
          new Layer.Line(
              LineStyle.name(line),
              fahans,
              Series.upTo(run.fahans(), n -> run.share(line, n)),
              LineStyle.pen(line)));
    }
    return XyChart.of(
        SETTLING,
        OverviewPage.fahans(run),
        Axis.of("Share").percent().from(0).including(0.5),
        layers);
  }

  private static Chart distance(Projection run, Daughters limit) {
    double[] fahans = Series.upTo(run.fahans(), n -> n);
    Convergence convergence = new Convergence(run, limit);
    double[] distances = Series.upTo(run.fahans(), convergence::distance);
    if (Arrays.stream(distances).noneMatch(Double::isFinite)) {
      return new Notice(
          DISTANCE,
          run.total(0) == 0
              ? "Not defined, because there are no daughters to start with."
              : "The population starts in its stable shares and stays there. Change p_{X} or the"
                  + " start to disturb it.");
    }
    List<Layer> layers =
        new ArrayList<>(
            List.of(new Layer.Line("Projection", fahans, distances, Pen.of(Ink.PURPLE))));
    double ratio = run.spectrum().dampingRatio().orNaN(each -> each);
    String note =
        run.spectrum()
            .fahansToShrinkTenfold()
            .either(
                time ->
                    "Damping ratio r*/|r_{2}| = "
                        + Numbers.fixed(ratio, 2)
                        + ": tenfold smaller "
                        + Numbers.every(Numbers.significant(time, 2), "fahan")
                        + ".",
                reason ->
                    ratio > 0
                        ? "Another root is as large as r*, so it fades slowly."
                        : "The other roots are 0, so it vanishes.");
    if (run.spectrum().fahansToShrinkTenfold().optional().isPresent()) {
      double[] predicted = Series.upTo(run.fahans(), convergence::damped);
      layers.add(
          new Layer.Line("Damping", fahans, predicted, Pen.thin(Ink.TEXT).dashed(Pen.Dash.DASHED)));
    }
    return XyChart.of(
            DISTANCE,
            OverviewPage.fahans(run),
            Axis.of("Share misplaced").scale(Axis.Scale.LOG_OR_LINEAR).including(1),
            layers)
        .withNote(note);
  }
}
