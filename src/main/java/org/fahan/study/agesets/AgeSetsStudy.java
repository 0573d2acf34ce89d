package org.fahan.study.agesets;

import java.util.List;
import org.fahan.study.Page;
import org.fahan.study.Study;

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
              Comparison.COMPUTATION,
              (run, settings) -> AgeSetMeasures.summary(run))
          .groups(AgeSetParameters.GROUPS)
          .presets(AgeSetParameters.PRESETS)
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
                  Page.about("help/age-sets.md", Errata.CHART)))
          .build();

  private AgeSetsStudy() {}
}
