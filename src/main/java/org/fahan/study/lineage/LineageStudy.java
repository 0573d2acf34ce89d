package org.fahan.study.lineage;

import java.util.List;
import org.fahan.study.Page;
import org.fahan.study.Study;
import org.fahan.study.audit.lineage.LineagePaper;

/** The Lineages tab. */
public final class LineageStudy {
  public static final Study<?> STUDY =
      Study.builder(
              "lineage",
              "Lineages",
              "How a marriage custom shapes the growth of three Rendille lines (Kang and Engineer"
                  + " 2006)",
              LineageParameters.PROJECTION,
              (run, settings) -> LineageSummary.of(run))
          .groups(LineageParameters.GROUPS)
          .presets(LineagePresets.ALL)
          .measures(LineageMeasures.ALL)
          .tables(LineageTables.ALL)
          .pages(
              List.of(
                  OverviewPage.PAGE,
                  FlowsPage.PAGE,
                  LemmaPage.PAGE,
                  EquationsPage.PAGE,
                  StablePage.PAGE,
                  MapsPage.PAGE,
                  SensitivityPage.PAGE,
                  LineagePaper.CONJECTURES,
                  Page.about("help/lineage.md", LineagePaper.ASSUMPTIONS, LineagePaper.EXAMPLES)))
          .papers(List.of(LineagePaper.PAPER))
          .build();

  private LineageStudy() {}
}
