package org.fahan.study.herds;

import java.util.List;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Rules;
import org.fahan.study.Invitation;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.audit.herds.HerdPaper;

/** The Herds tab. */
public final class HerdsStudy {
  public static final Study<Ensemble> STUDY =
      Study.builder(
              new HerdsListing().entry(),
              HerdComputations.MAIN,
              (ensemble, settings) -> HerdSummary.of(ensemble))
          .random()
          .invitation(
              new Invitation(
                  "Why do herds not grow for ever?",
                  "Fulani cattle herders, northern Cameroon",
                  InheritanceDiagram.CHART,
                  "herds-for-ever"))
          .groups(HerdParameters.GROUPS)
          .front(
              HerdParameters.CALVING,
              HerdParameters.CATTLE_MORTALITY,
              HerdParameters.STARTING_HERD,
              HerdParameters.BIRTH,
              HerdParameters.HUMAN_MORTALITY,
              HerdParameters.NEED)
          .presets(HerdPresets.ALL)
          .measures(HerdMeasures.ALL)
          .tables(
              List.of(
                  HerdTables.TIMELINE,
                  HerdPaper.FIGURES_TABLE,
                  HerdTables.SURVIVORS,
                  HerdTables.CAREERS,
                  HerdPaper.COUPLING_TABLE,
                  HerdPaper.COUPLING_FIGURES_TABLE,
                  HerdTables.SENSITIVITY,
                  HerdTables.FAMILY,
                  HerdTables.HOUSEHOLD))
          .pages(
              List.of(
                  OverviewPage.PAGE,
                  FamilyPage.PAGE,
                  HerdPaper.COUPLING_PAGE,
                  HerdPaper.TABLES_PAGE,
                  HerdPaper.CAREERS_PAGE,
                  HerdPaper.GROWTH_PAGE,
                  SensitivityPage.PAGE.under(Page.Depth.MATHEMATICS),
                  InequalityPage.PAGE,
                  InequalityPage.SURVIVAL_PAGE.under(Page.Depth.UNLISTED),
                  HerdPaper.MISSES_PAGE,
                  WatchPage.PAGE,
                  Page.about("help/herds.md", ScheduleDiagram.CHART)))
          .papers(List.of(HerdPaper.PAPER))
          .build();

  private HerdsStudy() {}

  /** The model's rules at these settings. */
  public static Rules rules(Settings settings) {
    return RulesReader.read(settings);
  }
}
