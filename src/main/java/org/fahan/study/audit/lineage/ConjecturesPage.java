package org.fahan.study.audit.lineage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Notice;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Conjecture;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Projection;
import org.fahan.model.lineage.RateScans;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.lineage.LineageParameters;
import org.fahan.study.lineage.PXAxis;
import org.fahan.study.rendille.LineStyle;
import org.fahan.study.rendille.Series;
import org.fahan.study.rendille.TextPanel;
import org.fahan.text.Numbers;

/** The paper's three conjectures, put to the test at the current settings. */
final class ConjecturesPage {
  private static final String CURVES_TITLE = "Do all three rise with p_{X}?";
  private static final String VERDICTS_TITLE = "The paper's three conjectures";

  /** The ratios grow without bound towards p_X = 0. */
  private static final double LEAST_P_X = 0.02;

  static final ChartSpec<Projection> CURVES =
      ChartSpec.of(
              "conjecture-curves",
              CURVES_TITLE,
              LineageParameters.PROJECTION,
              (run, settings) -> curves(run.f()))
          .picking(PXAxis::moveTo);
  static final Page PAGE =
      Page.of(
          "conjectures",
          "Conjectures",
          CURVES,
          ChartSpec.of(
              "conjectures",
              VERDICTS_TITLE,
              LineageParameters.PROJECTION,
              (run, settings) -> verdicts(run.f())));

  private ConjecturesPage() {}

  private static Chart curves(Characteristic f) {
    double[] pXs = Arrays.stream(PXAxis.values()).filter(pX -> pX >= LEAST_P_X).toArray();
    List<Characteristic> along = RateScans.alongPX(f.rates(), pXs);
    if (along.stream().allMatch(each -> each.rStar() == 0)) {
      return new Notice(
          CURVES_TITLE, "Not defined, because no daughters are left after a few fahans.");
    }
    List<Layer> layers = new ArrayList<>(List.of(Layer.Rule.atX("now", f.rates().pX())));
    for (Conjecture each : Conjecture.values()) {
      layers.add(
          new Layer.Line(
              each.symbol(),
              pXs,
              Series.of(along, there -> each.value(there).orNaN(value -> value)),
              pen(each)));
      if (f.rates().pX() >= LEAST_P_X) {
        layers.add(
            Layer.Points.at(
                    "",
                    f.rates().pX(),
                    each.value(f).orNaN(value -> value),
                    pen(each).ink(),
                    Marker.DOT)
                .unlabelled());
      }
    }
    return XyChart.of(
            CURVES_TITLE,
            PXAxis.AXIS,
            Axis.of("Steady-state value").scale(Axis.Scale.LOG_OR_LINEAR).including(1),
            layers)
        .withNote("X, Y and Z are the early-born daughters of each line.");
  }

  private static Chart verdicts(Characteristic f) {
    TextPanel panel = new TextPanel();
    for (Conjecture each : Conjecture.values()) {
      panel.heading((each.ordinal() + 1) + ". " + statement(each));
      Outcome<Double> slope = each.slope(f);
      double value = each.value(f).orNaN(found -> found);
      panel.text(
          slope.either(
              found ->
                  each.symbol()
                      + " is "
                      + Numbers.fixed(value, 3)
                      + " and "
                      + direction(found)
                      + ", with a slope of "
                      + Numbers.significant(found, 3)
                      + ".",
              reason -> "There is no slope, because " + reason + "."));
      boolean holds = slope.either(Conjecture::holdsAt, reason -> false);
      panel.display(
          slope.either(found -> holds ? "✓ Holds here" : "✗ Fails here", reason -> "Not defined"),
          holds ? Ink.PURPLE : Ink.TEXT);
    }
    return panel.titled(VERDICTS_TITLE);
  }

  private static String statement(Conjecture conjecture) {
    return switch (conjecture) {
      case GROWTH -> "Growth rises with p_{X}";
      case X_TO_Y -> "The Teeria gain on line Y as p_{X} rises";
      case X_TO_Z -> "The Teeria gain on line Z as p_{X} rises";
    };
  }

  static String direction(double slope) {
    return Conjecture.holdsAt(slope) ? "rises" : Conjecture.holdsAt(-slope) ? "falls" : "is flat";
  }

  private static Pen pen(Conjecture conjecture) {
    return switch (conjecture) {
      case GROWTH -> Pen.of(Ink.PURPLE);
      case X_TO_Y -> LineStyle.pen(Line.Y);
      case X_TO_Z -> LineStyle.pen(Line.Z);
    };
  }
}
