package org.fahan.study.lineage;

import java.util.ArrayList;
import java.util.List;
import org.fahan.chart.Anchor;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.XyChart;
import org.fahan.model.lineage.Daughters;
import org.fahan.model.lineage.Line;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.rendille.LineStyle;
import org.fahan.study.rendille.Series;

/** The first page: the projection, and the roots that explain it. */
final class OverviewPage {
  private static final String POPULATIONS_TITLE = "Daughters by line";
  private static final String ROOTS_TITLE = "The six roots of f(r)";

  static final ChartSpec<Analysis> POPULATIONS =
      ChartSpec.of(
          "populations", POPULATIONS_TITLE, Analysis.COMPUTATION, (a, settings) -> populations(a));
  static final ChartSpec<Analysis> ROOTS =
      ChartSpec.of("roots", ROOTS_TITLE, Analysis.COMPUTATION, (a, settings) -> roots(a));
  static final Page PAGE = Page.of("overview", "Overview", POPULATIONS, ROOTS);

  private OverviewPage() {}

  static Axis fahans(Analysis a) {
    return Axis.of("Fahans (42 years each)").whole().range(0, a.fahans());
  }

  private static Chart populations(Analysis a) {
    double[] fahans = Series.upTo(a.fahans(), n -> n);
    boolean compared = !a.rates().equals(a.withoutSepaade().rates());
    List<Layer> layers = new ArrayList<>();
    for (Line line : Line.values()) {
      double[] without = Series.of(a.projectionWithout(), each -> each.in(line));
      layers.add(
          new Layer.Line(line + " without Sepaade", fahans, without, LineStyle.comparison(line))
              .unlabelled());
    }
    for (Line line : Line.values()) {
      double[] daughters = Series.of(a.projection(), each -> each.in(line));
      layers.add(new Layer.Line(LineStyle.name(line), fahans, daughters, LineStyle.pen(line)));
    }
    if (compared) {
      int at = (int) Math.ceil(0.8 * a.fahans());
      Daughters there = a.projectionWithout().get(at);
      double top = Math.max(there.in(Line.X), Math.max(there.in(Line.Y), there.in(Line.Z)));
      layers.add(new Layer.Callout("without Sepaade", at, top, Anchor.BOTTOM_RIGHT, Ink.MUTED));
    }
    Axis daughters = LineStyle.headcount("Daughters born in the fahan", a.f(), a.withoutSepaade());
    return XyChart.of(POPULATIONS_TITLE, fahans(a), daughters, layers)
        .withNote(
            compared
                ? "Thin lines: the same society without Sepaade."
                : "With p_{X} = p there is no Sepaade.");
  }

  private static Chart roots(Analysis a) {
    String note =
        switch (a.f().trend()) {
          case GROWING -> "r* lies outside the circle, so the population grows.";
          case STEADY -> "r* lies on the circle: the edge between growth and decline.";
          case DECLINING -> "r* lies inside the circle, so the population declines.";
        };
    return ComplexPlane.chart(ROOTS_TITLE, List.of(), a.spectrum()).withNote(note);
  }
}
