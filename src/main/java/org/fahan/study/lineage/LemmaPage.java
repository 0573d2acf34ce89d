package org.fahan.study.lineage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fahan.chart.Anchor;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.lineage.Assumption;
import org.fahan.model.lineage.BreakEven;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Projection;
import org.fahan.model.lineage.SpecialCase;
import org.fahan.model.lineage.StableState;
import org.fahan.model.lineage.Trend;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.rendille.Series;
import org.fahan.study.rendille.TextPanel;
import org.fahan.text.Numbers;

/** When the population grows: the Lemma's picture, the growth condition and its special cases. */
final class LemmaPage {
  private static final String LEMMA_TITLE = "The two terms of f(r)";
  private static final String CONDITION_TITLE = "The growth condition";

  static final ChartSpec<Projection> LEMMA =
      ChartSpec.of(
          "lemma", LEMMA_TITLE, LineageParameters.PROJECTION, (run, settings) -> lemma(run.f()));
  static final Page PAGE =
      Page.of(
          "lemma",
          "Lemma",
          LEMMA,
          ChartSpec.of(
              "growth-condition",
              CONDITION_TITLE,
              LineageParameters.PROJECTION,
              (run, settings) -> condition(run)));

  private LemmaPage() {}

  private static Chart lemma(Characteristic f) {
    double[] roots = f.factorRoots();
    double lowest = Math.min(0, Arrays.stream(roots).min().orElseThrow());
    double[] rs = Series.evenly(lowest, 1.12 * Math.max(1, f.rStar()), 160);
    double crossing = f.interaction(f.rStar());
    List<Layer> layers =
        List.of(
            new Layer.Rule("", false, 0, Pen.thin(Ink.MUTED)),
            Layer.Rule.atX("r = 1", 1),
            new Layer.Line(
                    "Product of the factors", rs, Series.at(rs, f::product), Pen.of(Ink.TEXT))
                .inLegend(),
            new Layer.Line(
                    "r^{4}(n^{y}_{1})^{3}p_{X}p_{Y}p_{Z}",
                    rs, Series.at(rs, f::interaction), Pen.of(Ink.GOLD).dashed(Pen.Dash.DASHED))
                .inLegend(),
            new Layer.Points(
                "Factors' roots", roots, new double[roots.length], Ink.TEXT, Marker.RING),
            new Layer.Line(
                    "f(1)",
                    new double[] {1, 1},
                    new double[] {f.product(1), f.interaction(1)},
                    Pen.of(Ink.PURPLE).wide(5))
                .unlabelled(),
            new Layer.Callout(
                "f(1) = " + Numbers.significant(f.at(1), 3),
                1,
                Math.min(f.product(1), f.interaction(1)),
                Anchor.TOP_LEFT,
                Ink.PURPLE),
            Layer.Points.at("r*", f.rStar(), crossing, Ink.PURPLE, Marker.DOT)
                .sized(14)
                .unlabelled(),
            new Layer.Callout(
                "r* = " + Numbers.fixed(f.rStar(), 3),
                f.rStar(),
                crossing,
                Anchor.BOTTOM_RIGHT,
                Ink.PURPLE));
    return XyChart.of(
            LEMMA_TITLE, Axis.of("Growth factor per fahan r"), Axis.of("Value of the term"), layers)
        .withNote("f is solid minus dashed. They meet for the last time at r*.");
  }

  private static Chart condition(Projection run) {
    Characteristic f = run.f();
    String factors =
        Arrays.stream(Line.values())
            .map(line -> Numbers.significant(f.factor(line).at(1), 3))
            .collect(Collectors.joining(" × "));
    return new TextPanel()
        .text("The Lemma says that the population grows exactly when f(1) < 0, that is, when")
        .display("g_{X}(1) · g_{Y}(1) · g_{Z}(1)  <  (n^{y}_{1})^{3} p_{X} p_{Y} p_{Z}", Ink.TEXT)
        .display(
            factors
                + " = "
                + Numbers.significant(f.product(1), 3)
                + "  "
                + signOfF1(f)
                + "  "
                + Numbers.significant(f.interaction(1), 3),
            Ink.PURPLE)
        .text(verdict(f))
        .heading(name(SpecialCase.of(run.rates())))
        .text(prediction(run))
        .titled(CONDITION_TITLE);
  }

  private static String verdict(Characteristic f) {
    String says =
        "So it predicts a " + Trend.byLemma(f).name().toLowerCase(Locale.ROOT) + " population";
    String rStar = "r* = " + Numbers.fixed(f.rStar(), 3);
    if (Trend.byLemma(f) == f.trend()) {
      return says + ", and " + rStar + " agrees.";
    }
    boolean assumed = Assumption.brokenBy(f.rates()).isEmpty() && f.rates().differOnlyInPX();
    return says
        + ", but "
        + rStar
        + ". "
        + (assumed ? "The paper's proof misses this case." : "These rates break its assumptions.");
  }

  private static String name(SpecialCase special) {
    return switch (special) {
      case FULL_SYMMETRY -> "Special case 1: full symmetry, p_{X} = p = p′";
      case PARTIAL_SYMMETRY -> "Special case 2: partial symmetry, p_{X} = p";
      case COMPLETE_SEPAADE -> "Special case 3: complete Sepaade, p_{X} = 0";
      case INCOMPLETE_SEPAADE -> "Special case 4: incomplete Sepaade";
      case NOT_IN_THE_PAPER -> "None of the paper's special cases";
    };
  }

  private static String prediction(Projection run) {
    String index = Numbers.fixed(SpecialCase.symmetricIndex(run.rates()), 3);
    return switch (SpecialCase.of(run.rates())) {
      case FULL_SYMMETRY ->
          "The population grows if the average woman rears more than one daughter. Here she rears"
              + " (n^{y}_{1} + n^{y}_{2})p + n^{o}(1 − p) = "
              + index
              + ".";
      case PARTIAL_SYMMETRY ->
          "The population grows if (n^{y}_{1} + n^{y}_{2})p + n^{o}(1 − p) + (1 −"
              + " n^{o})n^{y}_{2}(p′ − p) is above 1. Here it is "
              + index
              + ".";
      case COMPLETE_SEPAADE -> complete(run);
      case INCOMPLETE_SEPAADE ->
          "Some Teeria daughters still marry young, into line Z. " + coupled(run);
      case NOT_IN_THE_PAPER ->
          (run.rates().differOnlyInPX()
                  ? "More Teeria daughters marry young than others. "
                  : "The lines differ in more than p_{X}. ")
              + coupled(run);
    };
  }

  private static String coupled(Projection run) {
    String lines =
        run.rates().coupling() > 0 ? "All three lines share one long-run rate." : fates(run);
    return lines
        + BreakEven.of(run.rates())
            .either(
                pX -> " Growth is zero when p_{X} is " + Numbers.fixed(pX, 3) + ".",
                reason -> " There is no break-even point: " + reason + ".");
  }

  private static String complete(Projection run) {
    String rule =
        run.rates().ny2() <= run.rates().no()
            ? "Early-born Teeria daughters all marry old, back into X, so r* = n^{o}. "
            : "The paper's r* = n^{o} needs n^{y}_{2} ≤ n^{o}, which does not hold here. ";
    int peak = run.peakFahan();
    if (run.f().trend() != Trend.DECLINING || peak == 0) {
      return rule + fates(run);
    }

    return rule
        + fates(run)
        + " A boom comes first: daughters are up "
        + Numbers.percent(run.boom() - 1, 0)
        + " by fahan "
        + peak
        + ".";
  }

  private static String fates(Projection run) {
    if (run.f().trend() == Trend.DECLINING) {
      return "In the long run all three lines die out.";
    }
    StableState stable = new StableState(run.f());
    List<String> fates = new ArrayList<>();
    for (Line line : Line.values()) {
      fates.add(
          line
              + switch (Trend.of(stable.growthOf(line))) {
                case GROWING -> " grows";
                case STEADY -> " survives";
                case DECLINING -> " dies out";
              });
    }
    return "In the long run " + fates.get(0) + ", " + fates.get(1) + " and " + fates.get(2) + ".";
  }

  static String signOfF1(Characteristic f) {
    return switch (Trend.byLemma(f)) {
      case GROWING -> "<";
      case STEADY -> "=";
      case DECLINING -> ">";
    };
  }
}
