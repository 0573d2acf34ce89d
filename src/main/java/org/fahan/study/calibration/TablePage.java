package org.fahan.study.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fahan.chart.Arrangement;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.TableChart;
import org.fahan.chart.TableChart.Entry;
import org.fahan.chart.XyChart;
import org.fahan.model.agesets.Calibration;
import org.fahan.model.agesets.Survey;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.TableSpec;
import org.fahan.study.rendille.Findings;
import org.fahan.study.rendille.Series;
import org.fahan.study.rendille.Wording;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/** The paper's calibration table beside ours, and how p′ moves the NSR. */
final class TablePage {
  private static final String TABLE_TITLE = "The paper's table, and ours";
  private static final String CURVE_TITLE = "The NSR that each p′ gives";

  /** Differences up to this are the paper's rounding and its solving by hand. */
  static final double CLOSE = 0.004;

  private static final Computation<List<PublishedRow>> ROWS =
      Computation.<List<PublishedRow>>of(
              (settings, work) -> PublishedRow.all(settings.count(SurveyParameters.FIRST_SET)))
          .narrowedBy(settings -> Settings.DEFAULTS.withCopy(SurveyParameters.FIRST_SET, settings));

  static final ChartSpec<List<PublishedRow>> CHART =
      ChartSpec.of("published", TABLE_TITLE, ROWS, TablePage::chart);
  static final TableSpec<List<PublishedRow>> TABLE =
      TableSpec.of("published", TABLE_TITLE, ROWS, (rows, settings) -> table(rows));
  static final Page PAGE =
      Page.of(
              "published",
              "Paper's table",
              CHART,
              ChartSpec.of("nsr", CURVE_TITLE, Fit.COMPUTATION, TablePage::curve))
          .arranged(Arrangement.LEAD_LEFT);

  private TablePage() {}

  private static Chart chart(List<PublishedRow> rows, Settings settings) {
    int first = settings.count(SurveyParameters.FIRST_SET);
    return new TableChart(
        TABLE_TITLE,
        "Ours sample sets "
            + first
            + " to "
            + (first + 2)
            + ". Bold: more than "
            + Numbers.exact(CLOSE)
            + " from the printed figure.",
        List.of("P", "P_{X}", "p′", "p", "our p", "p_{X}", "our p_{X}", "NSR", "our NSR"),
        rows.stream().map(TablePage::entries).toList());
  }

  private static List<Entry> entries(PublishedRow row) {
    return List.of(
        Entry.of(Numbers.fixed(row.survey().shareYoung(), 2)),
        Entry.of(Numbers.fixed(row.survey().shareYoungX(), 2)),
        Entry.of(Numbers.exact(row.pPrime())),
        Entry.muted(row.p()),
        ours(row.p(), row.ours().rates().pY()),
        Entry.muted(row.pX()),
        ours(row.pX(), row.ours().rates().pX()),
        Entry.muted(row.nsr()),
        ours(row.nsr(), row.ours().nsr()));
  }

  static boolean isClose(String printed, double ours) {
    return Math.abs(ours - Double.parseDouble(printed)) <= CLOSE;
  }

  private static Entry ours(String printed, double value) {
    return isClose(printed, value)
        ? Entry.of(Numbers.fixed(value, 3))
        : Entry.strong(Numbers.fixed(value, 3), Ink.PURPLE);
  }

  private static Table table(List<PublishedRow> rows) {
    Table.Builder table =
        Table.withColumns(
            "P",
            "PX",
            "pPrime",
            "published_ny",
            "published_no",
            "published_p",
            "published_pX",
            "published_nsr",
            "solved_p",
            "solved_pX",
            "solved_nsr");
    for (PublishedRow row : rows) {
      table.row(
          row.survey().shareYoung(),
          row.survey().shareYoungX(),
          row.pPrime(),
          Findings.value(row.ny()),
          Findings.value(row.no()),
          Findings.value(row.p()),
          Findings.value(row.pX()),
          Findings.value(row.nsr()),
          row.ours().rates().pY(),
          row.ours().rates().pX(),
          row.ours().nsr());
    }
    return table.build();
  }

  private static Chart curve(Fit fit, Settings settings) {
    Survey survey = fit.survey();
    double least =
        Math.min(0.99, Math.min(survey.shareYoung(), settings.get(SurveyParameters.P_PRIME)));
    double[] pPrimes = Series.evenly(least, 1, 25);
    double[] nsrs =
        Series.at(pPrimes, pPrime -> Calibration.atPPrime(survey, pPrime).orNaN(Calibration::nsr));
    List<Layer> layers =
        new ArrayList<>(
            List.of(new Layer.Line("Simulated NSR", pPrimes, nsrs, Pen.of(Ink.BLUE)).unlabelled()));
    fit.calibration()
        .optional()
        .ifPresent(
            found ->
                layers.add(
                    Layer.Points.at(
                            "Solution", found.rates().qY(), found.nsr(), Ink.PURPLE, Marker.DOT)
                        .sized(14)
                        .unlabelled()));
    double target = settings.get(SurveyParameters.TARGET_NSR);
    layers.add(Layer.Rule.atY("target", target));
    Chart chart =
        XyChart.of(
                CURVE_TITLE,
                Axis.of("Late-born who marry young p′").range(least, 1),
                Axis.of("Simulated NSR").including(target),
                layers)
            .withNote("For your survey, with p and p_{X} refitted.");
    return Arrays.stream(nsrs).anyMatch(Double::isFinite)
        ? chart
        : Wording.chartOf(CURVE_TITLE, fit.calibration(), found -> chart);
  }
}
