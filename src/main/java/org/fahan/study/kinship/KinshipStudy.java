package org.fahan.study.kinship;

import java.util.List;
import java.util.stream.Stream;
import org.fahan.study.Page;
import org.fahan.study.Study;
import org.fahan.study.audit.kinship.KinshipPaper;
import org.fahan.study.audit.kinship.TableOnePage;
import org.fahan.study.vital.VitalTables;

/** Jones and Zagheni (2010): from life tables, through a microsimulation, to counts of kin. */
public final class KinshipStudy {
  public static final Study<?> STUDY =
      Study.builder(new KinshipListing().entry(), KinshipComputations.CENSUS, KinshipSummary::of)
          .random()
          .invitation(KinshipInvitation.CARD)
          .groups(KinshipParameters.GROUPS)
          .front(
              VitalTables.PATTERN,
              VitalTables.E0,
              KinshipParameters.BOYS_DEATHS,
              KinshipParameters.MARRIAGE,
              KinshipParameters.POLYGYNY_RATE,
              KinshipParameters.AGE_GAP)
          .presets(KinshipPresets.ALL)
          .measures(KinshipMeasures.ALL)
          .tables(
              Stream.concat(
                      KinshipTables.ALL.stream(), Stream.of(TableOnePage.DATA, KinByAgePage.TABLE))
                  .toList())
          .bundles(List.of(SocsimBundle.BUNDLE))
          .pages(
              List.of(
                  OverviewPage.PAGE,
                  FamilyPage.PAGE,
                  DeathsPage.PAGE.under(Page.Depth.UNLISTED),
                  BirthsPage.PAGE.under(Page.Depth.UNLISTED),
                  PeoplePage.PAGE.under(Page.Depth.UNLISTED),
                  Page.of(
                          "rates",
                          "Deaths and births",
                          DeathsPage.RATES,
                          DeathsPage.SURVIVAL,
                          BirthsPage.SCHEDULE,
                          PeoplePage.PYRAMID)
                      .under(Page.Depth.MATHEMATICS),
                  LinesPage.PAGE.under(Page.Depth.UNLISTED),
                  CausesPage.PAGE,
                  TableOnePage.PAGE,
                  WatchPage.PAGE,
                  KinByAgePage.PAGE.under(Page.Depth.UNLISTED),
                  Page.about("help/kinship.md")))
          .papers(List.of(KinshipPaper.PAPER))
          .build();

  private KinshipStudy() {}
}
