package org.fahan.study.lineage;

import java.util.List;
import org.fahan.study.Invitation;
import org.fahan.study.Page;
import org.fahan.study.Study;
import org.fahan.study.audit.lineage.LineagePaper;

/** The Lineages tab. */
public final class LineageStudy {
  public static final Study<?> STUDY =
      Study.builder(
              new LineageListing().entry(),
              LineageParameters.PROJECTION,
              (run, settings) -> LineageSummary.of(run))
          .groups(LineageParameters.GROUPS)
          .unlistedSweep()
          .presets(LineagePresets.ALL)
          .measures(LineageMeasures.ALL)
          .tables(LineageTables.ALL)
          .pages(
              List.of(
                  OverviewPage.PAGE,
                  FlowsPage.PAGE,
                  LemmaPage.PAGE.under(Page.Depth.UNLISTED),
                  EquationsPage.PAGE.under(Page.Depth.MATHEMATICS),
                  StablePage.PAGE.under(Page.Depth.UNLISTED),
                  MapsPage.PAGE,
                  SensitivityPage.PAGE.under(Page.Depth.MATHEMATICS),
                  LineagePaper.CONJECTURES
                      .holding(
                          "Lemma and conjectures",
                          LineagePaper.CONJECTURES.charts().get(0),
                          LemmaPage.LEMMA,
                          LineagePaper.CONJECTURES.charts().get(1))
                      .under(Page.Depth.CHECK),
                  WatchPage.PAGE,
                  Page.about("help/lineage.md", LineagePaper.ASSUMPTIONS, LineagePaper.EXAMPLES)))
          .invitation(
              new Invitation(
                  "Can one marriage custom hold back a whole people?",
                  "Rendille camel herders, northern Kenya",
                  LineagePicture.CHART,
                  "sepaade"))
          .papers(List.of(LineagePaper.PAPER))
          .build();

  private LineageStudy() {}
}
