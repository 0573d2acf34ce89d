package org.fahan.study.agesets;

import org.fahan.chart.Arrangement;
import org.fahan.chart.Pick;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.agesets.Counterfactual;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;

/** Who is a boy, a warrior or an elder in one period. */
final class GradesPage {

  static final ChartSpec<Counterfactual> PYRAMID =
      ChartSpec.of(
          "age-grades",
          PyramidDiagram.TITLE,
          AgeSetParameters.RUN,
          (run, settings) -> PyramidDiagram.of(run, AgeSetParameters.shownPeriod(settings)));
  static final ChartSpec<Counterfactual> LADDER =
      ChartSpec.of(
              "ladder",
              LadderDiagram.TITLE,
              AgeSetParameters.RUN,
              (run, settings) -> LadderDiagram.of(AgeSetParameters.shownPeriod(settings)))
          .picking(
              (pick, settings) ->
                  YearChart.showPeriod(new Pick(Chronicle.opening(pick.key()), 0, 0), settings));
  static final Page PAGE =
      Page.of("grades", "Age grades", PYRAMID, LADDER)
          .arranged(Arrangement.LEAD_LEFT)
          .withControls(AgeSetParameters.PERIOD)
          .withExtents(AgeSetParameters.PERIODS_RUN);

  private GradesPage() {}
}
