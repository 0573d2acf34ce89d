package org.fahan.study.calibration;

import java.util.List;
import org.fahan.study.Study;
import org.fahan.study.agesets.AgeSetsStudy;

/** The Calibration pages, shown in the Age sets tab. */
public final class CalibrationStudy {
  public static final Study<?> STUDY =
      Study.builder(
              "calibration",
              "Calibration",
              "From a survey's figures to the rates of the Rendille models (Engineer, Roth and"
                  + " Welling 2005)",
              Fit.COMPUTATION,
              (fit, settings) -> CalibrationMeasures.summary(fit))
          .guestOf(AgeSetsStudy.STUDY)
          .groups(SurveyParameters.GROUPS)
          .presets(SurveyParameters.PRESETS)
          .measures(CalibrationMeasures.ALL)
          .tables(List.of(TablePage.TABLE))
          .pages(List.of(RegionPage.PAGE, TablePage.PAGE))
          .papers(List.of(AgeSetPaper.PAPER))
          .build();

  private CalibrationStudy() {}
}
