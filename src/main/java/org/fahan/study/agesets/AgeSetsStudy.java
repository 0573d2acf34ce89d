package org.fahan.study.agesets;

import java.util.List;
import org.fahan.study.Page;
import org.fahan.study.Study;
import org.fahan.study.audit.agesets.AgeSetPaper;

/**
 * The Age sets tab. Its paper is reproduced under the calibration study, which builds on this one.
 */
public final class AgeSetsStudy {
  public static final Study<?> STUDY =
      Study.builder(
              "age-sets",
              "Age sets",
              "Rendille history in calendar time, and who gained from Sepaade (Engineer, Roth and"
                  + " Welling 2005)",
              AgeSetParameters.RUN,
              (run, settings) -> AgeSetSummary.of(run))
          .groups(AgeSetParameters.GROUPS)
          .presets(AgeSetPresets.ALL)
          .measures(AgeSetMeasures.ALL)
          .tables(AgeSetTables.ALL)
          .pages(
              List.of(
                  HistoryPage.PAGE,
                  GradesPage.PAGE,
                  LivesPage.PAGE,
                  EffectsPage.PAGE,
                  GainsPage.PAGE,
                  VotesPage.PAGE,
                  Page.about("help/age-sets.md", AgeSetPaper.ERRATA)))
          .build();

  private AgeSetsStudy() {}
}
