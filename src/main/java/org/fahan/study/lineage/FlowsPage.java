package org.fahan.study.lineage;

import java.util.Optional;
import org.fahan.chart.Arrangement;
import org.fahan.model.lineage.Projection;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.matrix.MatrixStudy;
import org.fahan.study.rendille.MarriageTable;

/** The model as a picture: which mothers rear which daughters. */
final class FlowsPage {
  private static final String TITLE = "From mothers to daughters";

  static final ChartSpec<Projection> LIFE_CYCLE =
      ChartSpec.of(
          "life-cycle",
          TITLE,
          LineageParameters.PROJECTION,
          (run, settings) -> LifeCycleDiagram.of(TITLE, run.rates()));
  static final ChartSpec<Projection> MARRIAGES =
      ChartSpec.of(
          "marriages",
          MarriageTable.TITLE,
          LineageParameters.PROJECTION,
          (run, settings) -> MarriageTable.of(run.rates()));

  /** The Matrices tab is loaded only when the button is pressed or shown. */
  static final Page.Action<Projection> AS_MATRIX =
      new Page.Action<>(
          "Open as a matrix",
          LineageParameters.PROJECTION,
          (run, settings) -> Optional.of(MatrixStudy.opening(run.rates())));

  static final Page PAGE =
      Page.of("flows", "Flows", LIFE_CYCLE, MARRIAGES)
          .arranged(Arrangement.LEAD_LEFT)
          .withActions(AS_MATRIX);

  private FlowsPage() {}
}
