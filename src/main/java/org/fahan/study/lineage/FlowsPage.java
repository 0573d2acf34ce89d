package org.fahan.study.lineage;

import org.fahan.chart.Arrangement;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.rendille.MarriageTable;

/** The model as a picture: which mothers rear which daughters. */
final class FlowsPage {
  private static final String TITLE = "From mothers to daughters";

  static final ChartSpec<Analysis> LIFE_CYCLE =
      ChartSpec.of(
          "life-cycle",
          TITLE,
          Analysis.COMPUTATION,
          (a, settings) -> LifeCycleDiagram.of(TITLE, a.rates()));
  static final ChartSpec<Analysis> MARRIAGES =
      ChartSpec.of(
          "marriages",
          MarriageTable.TITLE,
          Analysis.COMPUTATION,
          (a, settings) -> MarriageTable.of(a.rates()));
  static final Page PAGE =
      Page.of("flows", "Flows", LIFE_CYCLE, MARRIAGES).arranged(Arrangement.LEAD_LEFT);

  private FlowsPage() {}
}
