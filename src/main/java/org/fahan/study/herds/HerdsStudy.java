package org.fahan.study.herds;

import java.util.List;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Rules;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.Study;

/** The Herds tab. */
public final class HerdsStudy {
  public static final Study<Ensemble> STUDY =
      Study.builder(
              "herds",
              "Herds",
              "Why the herds of pastoral families do not grow for ever",
              Ensembles.MAIN,
              (ensemble, settings) -> Headlines.of(ensemble))
          .random()
          .groups(Inputs.GROUPS)
          .presets(Presets.ALL)
          .measures(Measures.ALL)
          .tables(DataTables.ALL)
          .pages(
              List.of(
                  OverviewPage.PAGE,
                  FamilyPage.PAGE,
                  CouplingPage.PAGE,
                  TablesPage.PAGE,
                  CareersPage.PAGE,
                  GrowthPage.PAGE,
                  SensitivityPage.PAGE,
                  InequalityPage.PAGE,
                  MissesPage.PAGE,
                  Page.about("help/herds.md", ScheduleDiagram.CHART)))
          .papers(List.of(Reproduction.PAPER))
          .build();

  private HerdsStudy() {}

  /** The model's rules at these settings. */
  public static Rules rules(Settings settings) {
    return RulesReader.read(settings);
  }
}
