package org.fahan.study.audit.agesets;

import java.util.List;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Notice;
import org.fahan.chart.TableChart;
import org.fahan.chart.TableChart.Entry;
import org.fahan.model.agesets.Survey;
import org.fahan.model.agesets.SurveyFit;
import org.fahan.model.lineage.Rates;
import org.fahan.study.ChartSpec;
import org.fahan.study.audit.Published;
import org.fahan.study.calibration.CalibrationParameters;
import org.fahan.text.Numbers;

/** A survey's rates beside the ranges that the paper gives for them. */
final class BoundsChart {
  private static final String TITLE = "Your rates and the paper's bounds";

  static final ChartSpec<SurveyFit> CHART =
      ChartSpec.of(
          "bounds",
          TITLE,
          CalibrationParameters.FIT,
          (fit, settings) ->
              fit.survey()
                  .fertility()
                  .either(
                      fertility -> bounds(fit, fertility),
                      reason ->
                          new Notice(
                              TITLE,
                              "No rates match this survey, because "
                                  + reason
                                  + ". The sentence above says what would fit.")));

  /** Read once, and only when the chart is first drawn. */
  private static final class Printed {
    static final Published.Figures BOUNDS = Published.read("rendille-bounds.csv");
  }

  private BoundsChart() {}

  private static Chart bounds(SurveyFit fit, Survey.Fertility fertility) {
    double pX = fit.nearestRates().orNaN(Rates::pX);
    Published beaman = Printed.BOUNDS.get("BEAMAN");
    List<List<Entry>> rows =
        List.of(
            row("OLD_SHARE", fertility.no() / fertility.ny()),
            row("NY1", fertility.ny1()),
            row("EARLY_SHARE", fertility.earlyShare()),
            row("P", fit.nearestRates().orNaN(Rates::pY)),
            row("PX", pX),
            row("PX_AT_NSR", pX),
            List.of(
                Entry.of(beaman.cell("what")),
                Entry.of(beaman.cell("most")),
                figure(pX),
                Entry.muted(
                    Double.isNaN(pX) ? "" : pX > beaman.number("most") ? "higher" : "lower")));
    String note =
        fit.nearestRates()
            .either(
                rates -> "The bounds span every reading of Roth's survey.",
                reason -> "No marriage shares match this survey.");
    return new TableChart(TITLE, note, List.of("Rate", "The paper", "Yours", "Verdict"), rows);
  }

  /** The bounds are printed to three decimals, and are compared so. */
  private static List<Entry> row(String id, double value) {
    Published bound = Printed.BOUNDS.get(id);
    String least = bound.cell("least");
    String most = bound.cell("most");
    double rounded = Math.rint(1000 * value) / 1000;
    boolean inside =
        (least.isEmpty() || rounded >= bound.number("least"))
            && (most.isEmpty() || rounded <= bound.number("most"));
    Entry verdict = inside ? Entry.muted("inside") : Entry.strong("outside", Ink.PURPLE);
    String printed =
        least.isEmpty()
            ? "at most " + most
            : most.isEmpty() ? "at least " + least : least + " to " + most;
    return List.of(
        Entry.of(bound.cell("what")),
        Entry.of(printed),
        figure(value),
        Double.isNaN(value) ? Entry.muted("") : verdict);
  }

  private static Entry figure(double value) {
    return Double.isNaN(value)
        ? Entry.muted(Numbers.NOT_DEFINED)
        : Entry.strong(Numbers.fixed(value, 3), Ink.TEXT);
  }
}
