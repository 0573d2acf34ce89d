package org.fahan.study.calibration;

import java.util.List;
import java.util.stream.Stream;
import org.fahan.study.Page;
import org.fahan.study.Study;
import org.fahan.study.agesets.AgeSetsStudy;
import org.fahan.study.audit.agesets.AgeSetPaper;

/** The Calibration pages, shown in the Age sets tab. */
public final class CalibrationStudy {
  public static final Study<?> STUDY =
      Study.builder(
              new CalibrationListing().entry(), CalibrationParameters.FIT, CalibrationSummary::of)
          .guestOf(AgeSetsStudy.STUDY)
          .groups(
              Stream.concat(CalibrationParameters.GROUPS.stream(), Stream.of(Resampled.GROUP))
                  .toList())
          .presets(CalibrationPresets.ALL)
          .measures(CalibrationMeasures.ALL)
          .sweepShows(CalibrationMeasures.NEAREST_P_X)
          .tables(List.of(AgeSetPaper.TABLE, Resampled.TABLE))
          .pages(
              List.of(
                  RegionPage.beside(AgeSetPaper.BOUNDS).under(Page.Depth.CHECK),
                  AgeSetPaper.TABLE_PAGE.under(Page.Depth.UNLISTED)))
          .papers(List.of(AgeSetPaper.PAPER))
          .build();

  private CalibrationStudy() {}
}
