package org.fahan.study.lineage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fahan.chart.Anchor;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Notice;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.agesets.Resurvey;
import org.fahan.model.lineage.Daughters;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Projection;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.rendille.LineStyle;
import org.fahan.study.rendille.Series;
import org.fahan.text.Numbers;

/** The projection, and the roots that explain it. */
final class OverviewPage {
  private static final String POPULATIONS_TITLE = "Daughters by line";
  private static final int YEARS_A_FAHAN = 42;
  private static final String ROOTS_TITLE = "The six roots of f(r)";

  static final ChartSpec<Projection> POPULATIONS =
      ChartSpec.of(
          "populations",
          POPULATIONS_TITLE,
          LineageParameters.PROJECTION,
          OverviewPage::populations);
  static final ChartSpec<Projection> ROOTS =
      ChartSpec.of(
          "roots", ROOTS_TITLE, LineageParameters.PROJECTION, (run, settings) -> roots(run));
  static final Page PAGE =
      Page.of("overview", "Overview", POPULATIONS, ROOTS)
          .withControls(SurveyDoubt.SHOWN, SurveyDoubt.SURVEYED, SurveyDoubt.SAMPLING);

  private OverviewPage() {}

  static Axis fahans(Projection run) {
    return Axis.of("Fahans (42 years each)")
        .whole()
        .range(0, run.fahans())
        .readAs("Years", YEARS_A_FAHAN);
  }

  private static Chart populations(Projection run, Settings settings) {
    if (run.total(0) == 0) {
      return new Notice(
          POPULATIONS_TITLE,
          "There are no daughters to start with. Raise one of the Starting numbers.");
    }
    double[] fahans = Series.upTo(run.fahans(), n -> n);
    boolean compared = !run.rates().equals(run.withoutSepaade().rates());
    Optional<Resurvey> surveys = SurveyDoubt.of(run);
    List<Layer> layers = new ArrayList<>();
    surveys.ifPresent(each -> layers.addAll(SurveyDoubt.bands(each, run, settings, fahans)));
    for (Line line : Line.values()) {
      double[] without = Series.of(run.daughtersWithout(), each -> each.in(line));
      layers.add(
          new Layer.Line(line + " without Sepaade", fahans, without, LineStyle.comparison(line))
              .unlabelled());
    }
    for (Line line : Line.values()) {
      double[] daughters = Series.of(run.daughters(), each -> each.in(line));
      layers.add(new Layer.Line(LineStyle.name(line), fahans, daughters, LineStyle.pen(line)));
    }
    if (compared) {
      int at = (int) Math.ceil(0.8 * run.fahans());
      Daughters there = run.daughtersWithout().get(at);
      double top = Math.max(there.in(Line.X), Math.max(there.in(Line.Y), there.in(Line.Z)));
      layers.add(new Layer.Callout("without Sepaade", at, top, Anchor.BOTTOM_RIGHT, Ink.MUTED));
    }
    Axis daughters =
        LineStyle.headcount("Daughters born in the fahan", run.f(), run.withoutSepaade())
            .readAs("Daughters in a generation", 1);
    String note =
        surveys.isPresent()
            ? SurveyDoubt.bandsNote(surveys.get(), run)
            : compared
                ? "Thin lines: the same society without Sepaade."
                : "With p_{X} = p there is no Sepaade.";
    OptionalInt last =
        IntStream.range(0, run.fahans())
            .filter(n -> run.total(n) > 0 && run.total(run.fahans()) == 0)
            .max();
    return XyChart.of(POPULATIONS_TITLE, fahans(run), daughters, layers)
        .withNote(
            last.isPresent()
                ? "No daughters are born after year " + YEARS_A_FAHAN * last.getAsInt() + "."
                : note)
        .comparedBy(
            new Layer.Line(
                "All three lines",
                fahans,
                Series.upTo(run.fahans(), run::total),
                Pen.of(Ink.BLUE)));
  }

  private static Chart roots(Projection run) {
    Optional<Resurvey> surveys = SurveyDoubt.of(run);
    if (surveys.isPresent()) {
      return RootsChart.chart(
              ROOTS_TITLE, List.of(SurveyDoubt.cloud(surveys.get())), run.spectrum())
          .withNote(SurveyDoubt.cloudNote(surveys.get()));
    }
    String note =
        switch (run.f().trend()) {
          case GROWING -> "Outside the circle, r* means growth.";
          case STEADY ->
              run.f().growsEverMoreSlowly()
                  ? "Roots meet on the circle: growth slows, but goes on."
                  : "On the circle, r* means no growth.";
          case DECLINING -> "Inside the circle, r* means decline.";
        };
    return RootsChart.chart(ROOTS_TITLE, List.of(), run.spectrum())
        .withNote(
            note
                + " The next root has size "
                + Numbers.fixed(run.spectrum().secondModulus(), 3)
                + ".");
  }
}
