package org.fahan.study.agesets;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.TableChart;
import org.fahan.chart.TableChart.Entry;
import org.fahan.model.agesets.Counterfactual;
import org.fahan.model.agesets.History;
import org.fahan.model.lineage.Line;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.text.Format;

/** What each line's men gain or lose: wives, labour and animals. */
final class GainsPage {
  private static final String WIVES_TITLE = "Wives per man, against no Sepaade";
  private static final String LABOUR_TITLE = "Grown daughters kept herding";
  private static final String ANIMALS_TITLE = "A man's bridewealth: received less paid";
  private static final String LEDGER_TITLE = "The three lines";

  static final ChartSpec<Counterfactual> WIVES =
      ChartSpec.of("wives-gained", WIVES_TITLE, AgeSetParameters.RUN, (run, settings) -> wives(run))
          .picking(YearChart::showPeriod);
  static final ChartSpec<Counterfactual> BRIDEWEALTH =
      ChartSpec.of(
              "bridewealth",
              ANIMALS_TITLE,
              AgeSetParameters.RUN,
              (run, settings) -> bridewealth(run))
          .picking(YearChart::showPeriod);
  static final Page PAGE =
      Page.of(
              "gains",
              "Gains",
              WIVES,
              ChartSpec.of(
                      "held-back",
                      LABOUR_TITLE,
                      AgeSetParameters.RUN,
                      (run, settings) -> labour(run))
                  .picking(YearChart::showPeriod),
              BRIDEWEALTH,
              ChartSpec.of("ledger", LEDGER_TITLE, AgeSetParameters.RUN, GainsPage::ledger))
          .withControls(AgeSetParameters.PERIOD)
          .withExtents(AgeSetParameters.PERIODS_RUN);

  private GainsPage() {}

  private static Chart wives(Counterfactual run) {
    return new YearChart(run)
        .add(new Layer.Rule("", false, 0, Pen.thin(Ink.MUTED)))
        .addBySet(run::wivesGained)
        .chart(
            WIVES_TITLE,
            "",
            Axis.of("Gain or loss").percent().including(-0.1, 0.1),
            "no set has both men and wives");
  }

  /** A set's early-born daughters wait three periods after his wedding, and its late-born four. */
  private static Chart labour(Counterfactual run) {
    return new YearChart(run)
        .add(HistoryPage.withoutBySet(run, run.without()::heldBackPerWarrior))
        .addBySet(run.with()::heldBackPerWarrior)
        .chart(LABOUR_TITLE, "", Axis.of("Per warrior").from(0).including(0.8), HistoryPage.NO_MEN);
  }

  private static Chart bridewealth(Counterfactual run) {
    return new YearChart(run)
        .add(new Layer.Rule("", false, 0, Pen.thin(Ink.MUTED)))
        .add(HistoryPage.withoutBySet(run, run.without()::lifetimeBridewealth))
        .addBySet(run.with()::lifetimeBridewealth)
        .chart(ANIMALS_TITLE, "", Axis.of("Animals in a life").including(0), HistoryPage.NO_MEN);
  }

  private static Chart ledger(Counterfactual run, Settings settings) {
    int t = AgeSetParameters.shownPeriod(settings);
    History history = run.with();

    List<List<Entry>> rows =
        List.of(
            row("Share of the elders", line -> history.elderShare(line, t), Format.percent(0)),
            row(
                "Wives per man, latest set",
                line -> history.polygyny(line.latestSet(t)),
                Format.fixed(2)),
            row(
                "The same without Sepaade",
                line -> run.without().polygyny(line.latestSet(t)),
                Format.fixed(2)),
            row("Daughters kept herding", line -> history.heldBack(line, t), Format.significant(3)),
            row(
                "Net bridewealth, animals",
                line -> history.netBridewealth(line, t),
                Format.significant(3)));
    return new TableChart(
        LEDGER_TITLE + ", " + YearChart.years(t),
        "",
        List.of("Period " + t, "X (Teeria)", "Y", "Z"),
        rows);
  }

  private static List<Entry> row(String name, ToDoubleFunction<Line> value, Format format) {
    Stream<Entry> figures =
        Arrays.stream(Line.values())
            .mapToDouble(value)
            .mapToObj(
                each ->
                    Double.isFinite(each) ? Entry.of(format.apply(each)) : Entry.muted("no men"));
    return Stream.concat(Stream.of(Entry.of(name)), figures).toList();
  }
}
