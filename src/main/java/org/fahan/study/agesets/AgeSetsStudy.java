package org.fahan.study.agesets;

import java.util.List;
import org.fahan.study.Invitation;
import org.fahan.study.Page;
import org.fahan.study.Study;
import org.fahan.study.audit.agesets.AgeSetPaper;
import org.fahan.study.rendille.RateParameters;

/**
 * The Age sets tab. Its paper is reproduced under the calibration study, which builds on this one.
 */
public final class AgeSetsStudy {
  public static final Study<?> STUDY =
      Study.builder(
              new AgeSetsListing().entry(),
              AgeSetParameters.RUN,
              (run, settings) -> AgeSetSummary.of(run))
          .cites(AgeSetPaper.PAPER.citation())
          .groups(AgeSetParameters.GROUPS)
          .front(
              RateParameters.P_X,
              RateParameters.P,
              AgeSetParameters.START,
              AgeSetParameters.END,
              AgeSetParameters.SEX_RATIO,
              AgeSetParameters.BLOCKING_SHARE)
          .unlistedSweep()
          .presets(AgeSetPresets.ALL)
          .measures(AgeSetMeasures.ALL)
          .tables(AgeSetTables.ALL)
          .pages(
              List.of(
                  HistoryPage.PAGE,
                  GradesPage.PAGE,
                  LivesPage.PAGE.under(Page.Depth.MATHEMATICS),
                  LivesPage.WHO_MARRIES.under(Page.Depth.UNLISTED),
                  EffectsPage.PAGE.under(Page.Depth.UNLISTED),
                  GainsPage.PAGE.under(Page.Depth.MATHEMATICS),
                  VotesPage.PAGE,
                  WatchPage.PAGE,
                  Page.about("help/age-sets.md", AgeSetPaper.ERRATA)))
          .invitation(
              new Invitation(
                  "Who gained from making daughters marry late?",
                  "The Rendille of Kenya, 1825 to 1998",
                  AgeSetPicture.CHART,
                  "elders",
                  AgeSetPresets.HISTORY.id()))
          .build();

  private AgeSetsStudy() {}
}
