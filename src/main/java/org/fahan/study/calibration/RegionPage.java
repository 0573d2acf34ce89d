package org.fahan.study.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fahan.chart.Anchor;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.Pick;
import org.fahan.chart.XyChart;
import org.fahan.model.agesets.RegionSlice;
import org.fahan.model.agesets.Survey;
import org.fahan.model.agesets.SurveyFit;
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

/** The surveys that can meet the target NSR. */
final class RegionPage {
  private static final String REGION_TITLE = "Surveys that can match the target NSR";

  private static final int SLICES = 50;

  /** The chart starts here unless the user's survey lies further left. */
  private static final double USUAL_LEAST_P = 0.8;

  private static final Computation<List<RegionSlice>> SLICES_BY_P =
      Computation.<List<RegionSlice>>of(RegionPage::slices)
          .narrowedBy(
              settings ->
                  settings.without(
                      CalibrationParameters.SHARE_YOUNG,
                      CalibrationParameters.SHARE_YOUNG_X,
                      CalibrationParameters.P_PRIME));

  static final ChartSpec<List<RegionSlice>> REGION =
      ChartSpec.of("region", REGION_TITLE, SLICES_BY_P, RegionPage::region)
          .picking(RegionPage::moveTo);

  private RegionPage() {}

  static Page beside(ChartSpec<?> bounds) {
    return Page.of("calibration", "Calibration", REGION, bounds)
        .withActions(
            use("Use these rates in Age sets", AgeSetsStudy.STUDY),
            use("Use them in Lineages", LineageStudy.STUDY),
            new Page.Action<>(
                "Move to a survey that fits", CalibrationParameters.FIT, RegionPage::rescue));
  }

  private static Optional<Page.Move> rescue(SurveyFit fit, Settings settings) {
    return fit.calibration().optional().isPresent()
        ? Optional.empty()
        : Optional.of(
            new Page.Move(
                CalibrationStudy.STUDY, there -> CalibrationParameters.matchable(fit, there)));
  }

  private static Page.Action<SurveyFit> use(String label, Study<?> study) {
    return new Page.Action<>(
        label,
        CalibrationParameters.FIT,
        (fit, settings) ->
            CalibrationParameters.usable(fit)
                .map(rates -> new Page.Move(study, there -> RateParameters.with(there, rates))));
  }

  private static List<RegionSlice> slices(Settings settings, Work<List<RegionSlice>> work) {
    return RegionSlice.across(
        CalibrationParameters.survey(settings),
        Series.upTo(SLICES - 1, i -> (i + 1.0) / SLICES),
        settings.get(CalibrationParameters.TARGET_NSR),
        work.quiet().runner());
  }

  private static Chart region(List<RegionSlice> all, Settings settings) {
    Survey survey = CalibrationParameters.survey(settings);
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
    String nsr = "NSR = " + settings.shown(CalibrationParameters.TARGET_NSR);
    boolean empty = Arrays.stream(lows).allMatch(Double::isNaN);
    return XyChart.of(
            REGION_TITLE,
            Axis.of("Others who married young P").range(leastP, 1),
            Axis.of("Teeria who married young P_{X}").including(0.32, survey.shareYoungX() + 0.01),
            layers)
        .withNote(
            empty
                ? "No survey in view can give "
                    + nsr
                    + ": change the target or the daughters reared."
                : "In the band, " + nsr + " is within reach.")
        .withHint(empty ? "" : "Drag the dot.");
  }

  private static Settings moveTo(Pick pick, Settings settings) {
    return settings
        .with(CalibrationParameters.SHARE_YOUNG, CalibrationParameters.SHARE_YOUNG.snap(pick.x()))
        .with(
            CalibrationParameters.SHARE_YOUNG_X,
            CalibrationParameters.SHARE_YOUNG_X.snap(pick.y()));
  }
}
