package org.fahan.study.kinship;

import java.util.List;
import org.fahan.chart.Arrangement;
import org.fahan.study.Page;
import org.fahan.study.Study;

/** Jones and Zagheni (2010): from life tables, through a microsimulation, to counts of kin. */
public final class KinshipStudy {
  public static final Study<?> STUDY =
      Study.builder(
              "kinship",
              "Kinship",
              "Whether malaria's pattern of deaths favours patriliny",
              Outcome.MAIN,
              Headlines::of)
          .random()
          .groups(Inputs.GROUPS)
          .presets(Presets.ALL)
          .measures(Measures.ALL)
          .tables(Tables.ALL)
          .bundles(List.of(SocsimBundle.BUNDLE))
          .pages(
              List.of(
                  Page.of("overview", "Overview", CousinCharts.SPREAD, CousinCharts.MEANS),
                  Page.of("family", "Family", FamilyChart.TREE)
                      .withControls(FamilyChart.EGO)
                      .withExtents(FamilyChart.EGOS),
                  Page.of("deaths", "Deaths", MortalityCharts.RATES, MortalityCharts.SURVIVAL),
                  Page.of("births", "Births", FertilityCharts.SCHEDULE, FertilityCharts.SIMULATED),
                  Page.of("people", "People", PopulationCharts.PYRAMID, PopulationCharts.SIZE),
                  Page.of(
                      "lines",
                      "Lines",
                      LineCharts.SURVIVAL,
                      LineCharts.SIZES,
                      LineCharts.RELATEDNESS,
                      LineCharts.CHILDREN),
                  Page.of("causes", "Causes", Trends.POLYGYNY, Trends.BOYS),
                  Page.of("paper", "The paper", TableOne.TABLE, TableOne.RATIOS)
                      .arranged(Arrangement.LEAD_LEFT),
                  Page.about("help/kinship.md")))
          .papers(List.of(Reproduction.PAPER))
          .build();

  private KinshipStudy() {}
}
