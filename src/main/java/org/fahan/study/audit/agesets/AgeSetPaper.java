package org.fahan.study.audit.agesets;

import java.util.stream.Stream;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.Paper;
import org.fahan.study.TableSpec;

/** Engineer, Roth and Welling's simulations, then their calibration, beside ours. */
public final class AgeSetPaper {
  static final String FIGURES = "age-sets.csv";

  public static final Paper PAPER =
      new Paper(
          "Merwan Engineer, Eric Roth and Linda Welling (2005). An Almost Structurally Exact"
              + " Overlapping Generations Model of the Rendille of Northern Kenya. University of"
              + " Victoria, draft of January 2005.",
          work ->
              Stream.concat(
                      new SimulationAudit(work).sections().stream(),
                      new CalibrationAudit().sections(work).stream())
                  .toList());

  public static final ChartSpec<?> ERRATA = Misprints.CHART;
  public static final ChartSpec<?> BOUNDS = BoundsChart.CHART;
  public static final Page TABLE_PAGE = CalibrationTablePage.PAGE;
  public static final TableSpec<?> TABLE = CalibrationTablePage.TABLE;

  private AgeSetPaper() {}
}
