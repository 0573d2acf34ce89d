package org.fahan.study.audit.agesets;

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
import org.fahan.model.agesets.Survey;
import org.fahan.model.agesets.SurveyFit;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.TableSpec;
import org.fahan.study.calibration.CalibrationParameters;
import org.fahan.study.rendille.Series;
import org.fahan.study.rendille.Wording;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/** The paper's calibration table beside ours, and how p′ moves the NSR. */
final class CalibrationTablePage {
  private static final String TABLE_TITLE = "The paper's table, and ours";
  private static final String CURVE_TITLE = "The NSR that each p′ gives";

  private static final Computation<List<PublishedRow>> ROWS =
      Computation.<List<PublishedRow>>of(
              (settings, work) -> PublishedRow.all(settings.count(CalibrationParameters.FIRST_SET)))
          .narrowedBy(
              settings -> Settings.DEFAULTS.withCopy(CalibrationParameters.FIRST_SET, settings));

  static final ChartSpec<List<PublishedRow>> CHART =
      ChartSpec.of("published", TABLE_TITLE, ROWS, CalibrationTablePage::chart);
  static final TableSpec<List<PublishedRow>> TABLE =
      TableSpec.of("published", TABLE_TITLE, ROWS, (rows, settings) -> table(rows))
          .headed(
              "P",
              "Survey's P",
              "PX",
              "Survey's PX",
              "pPrime",
              "Late-born p′",
              "published_ny",
              "Printed ny",
              "published_no",
              "Printed no",
              "published_p",
              "Printed p",
              "published_pX",
              "Printed pX",
              "published_nsr",
              "Printed NSR",
              "solved_p",
              "Our p",
              "solved_pX",
              "Our pX",
              "solved_nsr",
              "Our NSR");
  static final Page PAGE =
      Page.of(
              "published",
              "Paper's table",
              CHART,
              ChartSpec.of(
                  "nsr", CURVE_TITLE, CalibrationParameters.FIT, CalibrationTablePage::curve))
          .arranged(Arrangement.LEAD_LEFT);

  private CalibrationTablePage() {}

  private static Chart chart(List<PublishedRow> rows, Settings settings) {
    int first = settings.count(CalibrationParameters.FIRST_SET);
    return new TableChart(
        TABLE_TITLE,
        "Ours sample sets "
            + first
            + " to "
            + (first + 2)
            + ". Bold: more than "
            + rows.get(0).printed().cell("close")
            + " from the printed figure.",
        List.of("P", "P_{X}", "p′", "p", "our p", "p_{X}", "our p_{X}", "NSR", "our NSR"),
        rows.stream().map(CalibrationTablePage::entries).toList());
  }

  private static List<Entry> entries(PublishedRow row) {
    return List.of(
        Entry.of(Numbers.fixed(row.survey().shareYoung(), 2)),
        Entry.of(Numbers.fixed(row.survey().shareYoungX(), 2)),
        Entry.of(row.printed().cell("pPrime")),
        Entry.muted(row.printed().cell("p")),
        ours(row, "p", row.ours().rates().pY()),
        Entry.muted(row.printed().cell("pX")),
        ours(row, "pX", row.ours().rates().pX()),
        Entry.muted(row.printed().cell("nsr")),
        ours(row, "nsr", row.ours().nsr()));
  }

  private static Entry ours(PublishedRow row, String column, double value) {
    return row.isClose(column, value)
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
          row.printed().number("pPrime"),
          row.printed().number("ny"),
          row.printed().number("no"),
          row.printed().number("p"),
          row.printed().number("pX"),
          row.printed().number("nsr"),
          row.ours().rates().pY(),
          row.ours().rates().pX(),
          row.ours().nsr());
    }
    return table.build();
  }

  private static Chart curve(SurveyFit fit, Settings settings) {
    Survey survey = fit.survey();
    double least =
        Math.min(0.99, Math.min(survey.shareYoung(), settings.get(CalibrationParameters.P_PRIME)));
    double[] pPrimes = Series.evenly(least, 1, 25);
    double[] nsrs = Series.at(pPrimes, fit::nsrAt);
    List<Layer> layers =
        new ArrayList<>(
            List.of(new Layer.Line("Simulated NSR", pPrimes, nsrs, Pen.of(Ink.BLUE)).unlabelled()));
    fit.nearest()
        .optional()
        .ifPresent(
            found ->
                layers.add(
                    Layer.Points.at(
                            fit.calibration().optional().isPresent() ? "Solution" : "Nearest match",
                            found.rates().qY(),
                            found.nsr(),
                            Ink.PURPLE,
                            Marker.DOT)
                        .sized(14)
                        .unlabelled()));
    double target = settings.get(CalibrationParameters.TARGET_NSR);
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
