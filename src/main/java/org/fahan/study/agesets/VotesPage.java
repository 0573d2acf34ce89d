package org.fahan.study.agesets;

import java.util.List;
import java.util.Optional;
import org.fahan.chart.Arrangement;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.agesets.Council;
import org.fahan.model.agesets.Counterfactual;
import org.fahan.model.lineage.Line;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.rendille.LineStyle;
import org.fahan.study.rendille.TextPanel;
import org.fahan.text.Format;
import org.fahan.text.Numbers;

/** Whether the Teeria elders alone could block the abolition of Sepaade. */
final class VotesPage {
  private static final String ELDERS_TITLE = "Each line's share of the elders";
  private static final String COUNCILS_TITLE = "The two councils";

  static final ChartSpec<Counterfactual> ELDERS =
      ChartSpec.of("elders", ELDERS_TITLE, AgeSetParameters.RUN, VotesPage::elders);
  static final Page PAGE =
      Page.of(
              "votes",
              "Councils",
              ELDERS,
              ChartSpec.of("councils", COUNCILS_TITLE, AgeSetParameters.RUN, VotesPage::councils))
          .arranged(Arrangement.LEAD_LEFT)
          .withActions(
              new Page.Action<>("End Sepaade in 1998", AgeSetParameters.RUN, VotesPage::abolish));

  private VotesPage() {}

  private static boolean blocks(Council council, Settings settings) {
    return council.canBlock(Line.X, settings.get(AgeSetParameters.BLOCKING_SHARE));
  }

  private static Optional<Page.Move> abolish(Counterfactual run, Settings settings) {
    return YearChart.outlivesAbolition(run)
        ? Optional.of(
            new Page.Move(
                AgeSetsStudy.STUDY,
                there -> there.withCopy(AgeSetParameters.END, AgeSetPresets.HISTORY.settings())))
        : Optional.empty();
  }

  private static Chart elders(Counterfactual run, Settings settings) {
    YearChart years = new YearChart(run);
    for (Line line : List.of(Line.Z, Line.Y, Line.X)) {
      Pen pen = line == Line.X ? LineStyle.pen(line) : LineStyle.comparison(line);
      years.add(years.everyPeriod(LineStyle.name(line), t -> run.with().elderShare(line, t), pen));
    }
    Layer.Line blocking =
        years.everyPeriod(
            "",
            t ->
                blocks(new Council(run.with(), t), settings)
                    ? run.with().elderShare(Line.X, t)
                    : Double.NaN,
            Pen.of(Ink.TEXT));
    years.add(
        new Layer.Points(
                "Teeria can block", blocking.xs(), blocking.ys(), LineStyle.ink(Line.X), Marker.DOT)
            .sized(8)
            .unlabelled());
    double needed = settings.get(AgeSetParameters.BLOCKING_SHARE);
    years.addLevel("Needed", needed);
    if (Chronicle.periodOf(Chronicle.ABOLITION_BLOCKED_YEAR) <= run.periods()) {
      years.add(Layer.Rule.atX("1966", Chronicle.ABOLITION_BLOCKED_YEAR));
    }
    if (Chronicle.periodOf(Chronicle.ABOLITION_YEAR) <= run.periods()) {
      years.add(Layer.Rule.atX("1998", Chronicle.ABOLITION_YEAR));
    }
    return years.chart(
        ELDERS_TITLE,
        "Dots: the Teeria alone reach the assumed share needed to block.",
        Axis.of("Share of the elders").percent().from(0).including(0.6, needed),
        "there are no elders");
  }

  private static Chart councils(Counterfactual run, Settings settings) {
    Council first = Council.inYear(run.with(), Chronicle.ABOLITION_BLOCKED_YEAR);
    Council second = Council.inYear(run.with(), Chronicle.ABOLITION_YEAR);
    boolean explained = blocks(first, settings) && !blocks(second, settings);
    double gain = run.wivesGained(first.period());
    return new TextPanel()
        .heading("1966: abolition was blocked")
        .text(votes(first, settings))
        .heading("1998: Sepaade was abolished")
        .text(
            votes(second, settings)
                + (YearChart.outlivesAbolition(run)
                    ? " The grey years imagine that the custom had lasted."
                    : ""))
        .heading(
            explained ? "At these settings, votes fit both" : "Votes alone cannot explain both")
        .text(
            "The paper's answer is that daughters had begun to run away. Raise p_{X} to try it: the"
                + " Teeria's stake in the custom shrinks."
                + (Double.isFinite(gain)
                    ? " It now changes the wives per man of their 1976 wedding by "
                        + Format.signedPercent(0).apply(gain)
                        + "."
                    : ""))
        .titled(COUNCILS_TITLE);
  }

  private static String votes(Council council, Settings settings) {
    double share = council.share(Line.X);
    return Double.isNaN(share)
        ? "At these settings there are no elders left."
        : "In the model the Teeria are "
            + Numbers.percent(share, 0)
            + " of the elders: "
            + (blocks(council, settings) ? "enough" : "too few")
            + " to block.";
  }
}
