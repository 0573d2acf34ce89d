package org.fahan.study.agesets;

import java.util.function.ToDoubleFunction;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Notice;
import org.fahan.chart.Pen;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.agesets.Counterfactual;
import org.fahan.model.agesets.History;
import org.fahan.model.agesets.Sample;
import org.fahan.model.lineage.Line;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.Reading;
import org.fahan.study.rendille.LineStyle;
import org.fahan.study.rendille.Series;
import org.fahan.study.rendille.Wording;
import org.fahan.text.Numbers;

/** The custom's three effects, each against the run without it, and the overshoot of NSR. */
final class EffectsPage {
  private static final String NO_DAUGHTERS = "the sets have no daughters";

  static final ChartSpec<Counterfactual> LEVEL =
      ChartSpec.of(
          "level",
          "Population against no Sepaade",
          AgeSetParameters.RUN,
          (run, settings) -> level(run));
  static final ChartSpec<Counterfactual> GROWTH =
      ChartSpec.of(
          "growth", "The growth effect", AgeSetParameters.RUN, (run, settings) -> growth(run));
  static final ChartSpec<Counterfactual> NSR =
      ChartSpec.of(
          "nsr",
          "Other daughters per Teeria daughter",
          AgeSetParameters.RUN,
          (run, settings) -> nsr(run));
  static final Page PAGE =
      Page.of(
          "effects",
          "Effects",
          LEVEL,
          GROWTH,
          ChartSpec.of(
              "composition",
              "The composition effect",
              AgeSetParameters.RUN,
              (run, settings) -> composition(run)),
          NSR);

  private EffectsPage() {}

  private static Chart level(Counterfactual run) {
    YearChart years = new YearChart(run);
    return years
        .add(years.everyPeriod("With ÷ without", run::level, Pen.of(Ink.PURPLE)).unlabelled())
        .chart(
            "Size against no Sepaade: "
                + AgeSetMeasures.shown(AgeSetMeasures.LEVEL, run)
                + " in the end",
            Wording.GROWTH
                    .apply(run.steady().growthPerPeriod())
                    .equals(Wording.GROWTH.apply(run.steadyWithout().growthPerPeriod()))
                ? "Growth is the same, so this is the paper's level effect."
                : "Mostly a difference in growth, compounded.",
            Axis.of("Of the size without").percent().from(0).including(1.1),
            "nobody is left without the custom");
  }

  private static Chart growth(Counterfactual run) {
    YearChart years = new YearChart(run);
    return years
        .add(years.everyPeriod("Without", run.without()::growth, YearChart.WITHOUT))
        .addLevel("Steady", run.steady().growthPerPeriod())
        .add(years.everyPeriod("With", run.with()::growth, Pen.of(Ink.PURPLE)))
        .chart(
            "Growth: " + Wording.GROWTH.change(run.growthEffect()) + " a period",
            "",
            Axis.of("Per 14 years").percent().including(0),
            "nobody is left");
  }

  private static Chart composition(Counterfactual run) {
    if (run.lastSample() < 1) {
      return tooShort("The composition effect");
    }
    Reading change = AgeSetMeasures.COMPOSITION.read().apply(run);
    String title =
        "Composition: "
            + (change instanceof Reading.Value found
                ? "Teeria share " + Wording.GROWTH.change(found.value())
                : Numbers.NOT_DEFINED);
    return new YearChart(run)
        .add(samples("Without", run, run.without(), Sample::teeriaShare, YearChart.WITHOUT))
        .add(samples("With", run, run.with(), Sample::teeriaShare, LineStyle.pen(Line.X)))
        .chart(
            title,
            "Of the daughters of sets Y, Z, X. Lineages counts X, Y, Z.",
            Axis.of("Of three sets").percent().from(0).including(0.6),
            NO_DAUGHTERS);
  }

  private static Chart tooShort(String title) {
    return new Notice(
        title, "The daughters of three sets take five periods to be born. Lengthen the run.");
  }

  private static Chart nsr(Counterfactual run) {
    if (run.lastSample() < 1) {
      return tooShort("NSR");
    }
    return new YearChart(run)
        .add(samples("Without", run, run.without(), Sample::nsr, YearChart.WITHOUT))
        .addLevel("Steady", run.society().steadyNsr().orNaN(value -> value))
        .add(samples("With", run, run.with(), Sample::nsr, Pen.of(Ink.PURPLE)))
        .chart(
            "Other daughters per Teeria daughter, NSR",
            steadyNsr(run),
            Axis.of("NSR").including(1),
            NO_DAUGHTERS);
  }

  private static String steadyNsr(Counterfactual run) {
    return run.society()
        .steadyNsr()
        .flatMap(
            with ->
                run.society()
                    .withoutSepaade()
                    .steadyNsr()
                    .map(
                        without ->
                            "In the long run "
                                + Numbers.fixed(with, 3)
                                + " with Sepaade, and "
                                + Numbers.fixed(without, 3)
                                + " without."))
        .optional()
        .orElse("");
  }

  /** Each sample of three sets in the order Y, Z, X, at the year of its Teeria set's wedding. */
  private static Layer samples(
      String name, Counterfactual run, History history, ToDoubleFunction<Sample> value, Pen pen) {
    int last = (run.lastSample() + 2) / 3;
    return new Layer.Line(
        name,
        Series.upTo(last, i -> Chronicle.weddingYear(3 * i)),
        Series.upTo(last, i -> value.applyAsDouble(history.sample(3 * i - 2))),
        pen);
  }
}
