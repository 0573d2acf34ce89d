package org.fahan.study.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fahan.chart.Anchor;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.Pick;
import org.fahan.chart.TableChart;
import org.fahan.chart.TableChart.Entry;
import org.fahan.chart.XyChart;
import org.fahan.model.agesets.RegionSlice;
import org.fahan.model.agesets.Survey;
import org.fahan.model.lineage.Rates;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.study.agesets.AgeSetsStudy;
import org.fahan.study.lineage.LineageStudy;
import org.fahan.study.rendille.RateParameters;
import org.fahan.study.rendille.Series;
import org.fahan.study.rendille.Wording;
import org.fahan.text.Numbers;

/** The surveys that can meet the target NSR, and the paper's bounds on the rates. */
final class RegionPage {
  private static final String REGION_TITLE = "Surveys that can match the target NSR";
  private static final String BOUNDS_TITLE = "Your rates and the paper's bounds";
  private static final int SLICES = 50;

  /** The chart starts here unless the user's survey lies further left. */
  private static final double USUAL_LEAST_P = 0.8;

  private static final Computation<List<RegionSlice>> SLICES_BY_P =
      Computation.<List<RegionSlice>>of(RegionPage::slices)
          .narrowedBy(
              settings ->
                  settings.without(
                      SurveyParameters.SHARE_YOUNG,
                      SurveyParameters.SHARE_YOUNG_X,
                      SurveyParameters.P_PRIME));

  static final ChartSpec<List<RegionSlice>> REGION =
      ChartSpec.of("region", REGION_TITLE, SLICES_BY_P, RegionPage::region)
          .picking(RegionPage::moveTo);
  static final Page PAGE =
      Page.of(
              "calibration",
              "Calibration",
              REGION,
              ChartSpec.of(
                  "bounds",
                  BOUNDS_TITLE,
                  Fit.COMPUTATION,
                  (fit, settings) ->
                      Wording.chartOf(
                          BOUNDS_TITLE,
                          fit.survey().fertility(),
                          fertility -> bounds(fit, fertility))))
          .withActions(
              use("Use these rates in Age sets", AgeSetsStudy.STUDY),
              use("Use them in Lineages", LineageStudy.STUDY));

  private RegionPage() {}

  private static Page.Action<Fit> use(String label, Study<?> study) {
    return new Page.Action<>(
        label,
        Fit.COMPUTATION,
        (fit, settings) ->
            fit.usable()
                .map(rates -> new Page.Move(study, there -> RateParameters.with(there, rates))));
  }

  private static List<RegionSlice> slices(Settings settings, Work<List<RegionSlice>> work) {
    Survey survey = SurveyParameters.survey(settings);
    double target = settings.get(SurveyParameters.TARGET_NSR);
    List<RegionSlice> slices = new ArrayList<>();
    work.quiet()
        .runs(
            SLICES, "slices", i -> RegionSlice.of(survey, (i + 1.0) / SLICES, target), slices::add);
    return List.copyOf(slices);
  }

  private static Chart region(List<RegionSlice> all, Settings settings) {
    Survey survey = SurveyParameters.survey(settings);
    double leastP =
        Math.max(0, Math.min(USUAL_LEAST_P, Math.floor(10 * survey.shareYoung() - 0.1) / 10));
    List<RegionSlice> slices = all.stream().filter(slice -> slice.shareYoung() >= leastP).toList();
    double[] ps = Series.of(slices, RegionSlice::shareYoung);
    double[] lows = Series.of(slices, slice -> slice.least(RegionSlice.Match::shareYoungX));
    double[] highs = Series.of(slices, slice -> slice.greatest(RegionSlice.Match::shareYoungX));
    double[] boxPs = {0.89, 0.92, 0.92, 0.89, 0.89};
    double[] boxPXs = {0.34, 0.34, 0.4, 0.4, 0.34};
    List<Layer> layers =
        List.of(
            new Layer.Band("Some p′ meets the target", ps, lows, highs, Ink.BLUE),
            new Layer.Line("", ps, lows, Pen.thin(Ink.BLUE)).unlabelled(),
            new Layer.Line("", ps, highs, Pen.thin(Ink.BLUE)).unlabelled(),
            new Layer.Line(
                    "Readings of Roth's survey",
                    boxPs,
                    boxPXs,
                    Pen.thin(Ink.MUTED).dashed(Pen.Dash.DASHED))
                .inLegend(),
            Layer.Points.at(
                    "Your survey",
                    survey.shareYoung(),
                    survey.shareYoungX(),
                    Ink.PURPLE,
                    Marker.DOT)
                .sized(11)
                .unlabelled(),
            new Layer.Callout(
                "your survey",
                survey.shareYoung(),
                survey.shareYoungX(),
                Anchor.BOTTOM_RIGHT,
                Ink.PURPLE));
    String nsr = "NSR = " + settings.shown(SurveyParameters.TARGET_NSR);
    boolean empty = Arrays.stream(lows).allMatch(Double::isNaN);
    return XyChart.of(
            REGION_TITLE,
            Axis.of("Other daughters who married young P").range(leastP, 1),
            Axis.of("Teeria daughters who married young P_{X}")
                .including(0.32, survey.shareYoungX() + 0.01),
            layers)
        .withNote(
            empty
                ? "No survey in view can give " + nsr + "."
                : "In the band, " + nsr + " is within reach. Drag the dot.");
  }

  private static Settings moveTo(Pick pick, Settings settings) {
    return settings
        .with(SurveyParameters.SHARE_YOUNG, SurveyParameters.SHARE_YOUNG.snap(pick.x()))
        .with(SurveyParameters.SHARE_YOUNG_X, SurveyParameters.SHARE_YOUNG_X.snap(pick.y()));
  }

  private static Chart bounds(Fit fit, Survey.Fertility fertility) {
    double pX = fit.rates().orNaN(Rates::pX);
    double none = Double.POSITIVE_INFINITY;
    List<List<Entry>> rows =
        List.of(
            row("n^{o}/n^{y}", "at most 0.265", fertility.no() / fertility.ny(), 0, 0.265),
            row("n^{y}_{1}", "at least 1.086", fertility.ny() - fertility.no(), 1.086, none),
            row(
                "n^{y}_{1}/n^{y}",
                "at least 0.735", 1 - fertility.no() / fertility.ny(), 0.735, none),
            row("p", "0.85 to 0.92", fit.rates().orNaN(Rates::pY), 0.85, 0.92),
            row("p_{X}", "0.10 to 0.40", pX, 0.1, 0.4),
            row("p_{X} at NSR 1.06", "0.293 to 0.327", pX, 0.293, 0.327),
            List.of(
                Entry.of("Beaman's p_{X}"),
                Entry.of("0.24"),
                figure(pX),
                Entry.muted(Double.isNaN(pX) ? "" : pX > 0.24 ? "higher" : "lower")));
    String note =
        fit.rates()
            .either(
                rates -> "The bounds span every reading of Roth's survey.",
                reason -> "No marriage shares match this survey.");
    return new TableChart(
        BOUNDS_TITLE, note, List.of("Rate", "The paper", "Yours", "Verdict"), rows);
  }

  /** The bounds are printed to three decimals, and are compared so. */
  private static List<Entry> row(
      String name, String printed, double value, double least, double most) {
    double rounded = Math.rint(1000 * value) / 1000;
    Entry verdict =
        rounded >= least && rounded <= most
            ? Entry.muted("inside")
            : Entry.strong("outside", Ink.PURPLE);
    return List.of(
        Entry.of(name),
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
