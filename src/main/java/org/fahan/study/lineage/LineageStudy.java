package org.fahan.study.lineage;

import java.util.List;
import org.fahan.study.Study;

/** The Lineages tab. */
public final class LineageStudy {
  public static final Study<?> STUDY =
      Study.builder(
              "lineage",
              "Lineages",
              "How a marriage custom shapes the growth of three Rendille lines (Kang and Engineer"
                  + " 2006)",
              Analysis.COMPUTATION,
              (analysis, settings) -> LineageMeasures.summary(analysis))
          .groups(LineageParameters.GROUPS)
          .presets(LineageParameters.PRESETS)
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
                  ConjecturesPage.PAGE,
                  AboutPage.PAGE))
          .papers(List.of(LineagePaper.PAPER))
          .build();

  private LineageStudy() {}
}
