package org.fahan.study.kinship;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Layer;
import org.fahan.chart.Notice;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.FamilyHistory;
import org.fahan.model.kinship.census.Sampling;
import org.fahan.model.kinship.experiment.FamilyCohort;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Description;
import org.fahan.study.Page;
import org.fahan.study.Playback;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.study.vital.PopulationFiles;
import org.fahan.study.vital.VitalTables;

/** One family of the first run, year by year, and its cousins beside the average. */
final class WatchPage {
  private static final String SCENE_TITLE = "The family of Ego, whose cousins we count";
  private static final String CHART_TITLE = "Ego's cousins so far";
  private static final double SECONDS_A_YEAR = 0.8;

  /** Enough for steady averages. */
  private static final int MOST_RUNS = 12;

  static final Quantity TIME =
      Quantity.real(
          Description.of(
                  "watchTime",
                  "Ego's age",
                  "The moment shown. Negative ages are before ego's birth.")
              .unit("years"),
          FamilyCohort.FIRST_YEAR,
          FamilyCohort.LATEST_YEAR,
          0.01,
          0);
  static final Quantity FAMILY =
      Quantity.whole(
          Description.of(
              "watchFamily",
              "Family",
              "Which of the first run's oldest people is followed. The first gains cousins on both"
                  + " sides, in nearly average numbers."),
          1,
          FamilyCohort.MOST_SHOWN,
          1,
          1);

  /** The rule only lights other cousins, so choosing it runs nothing again. */
  static final Computation<Optional<FamilyCohort>> COHORT =
      Computation.of(WatchPage::cohort)
          .narrowedBy(
              settings ->
                  settings
                      .without(
                          KinshipParameters.COUSINS,
                          KinshipParameters.COUNT,
                          KinshipParameters.EGOS)
                      .with(
                          KinshipParameters.RUNS,
                          Math.min(MOST_RUNS, settings.count(KinshipParameters.RUNS))));

  static final ChartSpec<Optional<FamilyCohort>> SCENE =
      ChartSpec.of(
          "watch-family",
          SCENE_TITLE,
          COHORT,
          (cohort, settings) ->
              cohort
                  .map(each -> scene(each, settings))
                  .orElseGet(() -> nobody(SCENE_TITLE, settings)));
  static final ChartSpec<Optional<FamilyCohort>> CHART =
      ChartSpec.of(
          "watch-cousins",
          CHART_TITLE,
          COHORT,
          (cohort, settings) ->
              cohort
                  .map(each -> chart(each, settings))
                  .orElseGet(() -> nobody(CHART_TITLE, settings)));

  static final Page PAGE =
      Page.watch(new Playback(TIME, 1, SECONDS_A_YEAR), SCENE, CHART)
          .withControls(TIME, FAMILY)
          .withExtents(
              new Page.Extent<>(
                  TIME,
                  COHORT,
                  (cohort, settings) ->
                      new Quantity.Range(
                          FamilyCohort.FIRST_YEAR, cohort.map(FamilyCohort::lastYear).orElse(0))),
              new Page.Extent<>(
                  FAMILY,
                  COHORT,
                  (cohort, settings) ->
                      new Quantity.Range(1, cohort.map(each -> each.families().size()).orElse(1))));

  private WatchPage() {}

  static Optional<FamilyCohort> cohort(Settings settings, Work<Optional<FamilyCohort>> work) {
    return FamilyCohort.of(
        KinshipComputations.ensemble(settings, work.cancellation()),
        work.runner(),
        soFar -> work.partial(() -> soFar));
  }

  private static Chart nobody(String title, Settings settings) {
    return new Notice(
        title,
        PopulationFiles.simulates(settings)
            ? "Nobody alive at the end has four known grandparents. Give the run more years, more"
                + " founders or more growth."
            : "Nobody alive in the file has four known grandparents. Open a longer run.");
  }

  static FamilyHistory family(FamilyCohort cohort, Settings settings) {
    return cohort.families().get(Math.min(settings.count(FAMILY), cohort.families().size()) - 1);
  }

  private static double now(FamilyCohort cohort, Settings settings) {
    return Math.min(settings.get(TIME), cohort.lastYear());
  }

  private static Chart scene(FamilyCohort cohort, Settings settings) {
    FamilyHistory family = family(cohort, settings);
    WatchScene scene =
        new WatchScene(family, KinshipComputations.sampling(settings), now(cohort, settings));

    boolean thinned =
        Arrays.stream(Sex.values())
            .map(side -> family.sides().of(side).branches())
            .anyMatch(all -> GrowingTreeLayout.drawn(all).size() < all.size());
    return new Diagram(
            SCENE_TITLE,
            people(settings) + (thinned ? ". Some childless kin are left out." : "."),
            WatchScene.LEAST_WIDTH,
            WatchScene.LEAST_HEIGHT,
            scene::draw,
            scene::table)
        .narrowing(330)
        .described(scene.description());
  }

  /** Who these people are. */
  private static String people(Settings settings) {
    if (!PopulationFiles.simulates(settings)) {
      return "From your SOCSIM population";
    }
    String deaths =
        VitalTables.ownLifeTables(settings).isPresent()
            ? "your life table"
            : switch (settings.get(VitalTables.PATTERN)) {
              case ONE -> "malarial West Africa's death rates";
              case TWO -> "Bangladesh's death rates";
              default -> "the death rates of pattern " + settings.get(VitalTables.PATTERN).number();
            };
    return "Simulated, with "
        + deaths
        + (settings.get(KinshipParameters.MARRIAGE) == KinshipParameters.Marriage.POLYGYNY
            ? " and polygyny"
            : " and monogamy");
  }

  private static Chart chart(FamilyCohort cohort, Settings settings) {
    Sampling sampling = KinshipComputations.sampling(settings);
    double now = now(cohort, settings);
    int years = GrowingTreeDiagram.yearAt(now) - FamilyCohort.FIRST_YEAR + 1;
    List<Layer> layers = new ArrayList<>(List.of(Layer.Rule.atX("born", 0)));
    double most = 3;
    for (Sex side : Sex.values()) {
      int[] own =
          family(cohort, settings)
              .sides()
              .of(side)
              .cousins(
                  FamilyCohort.FIRST_YEAR, cohort.lastYear(), sampling.rule(), sampling.counted());
      double[] means =
          KinshipStyle.each(
              own.length,
              i ->
                  cohort.mean(
                      side, FamilyCohort.FIRST_YEAR + i, sampling.rule(), sampling.counted()));
      most =
          Math.max(
              most,
              Math.max(
                  Arrays.stream(own).max().orElseThrow(),
                  Arrays.stream(means).max().orElseThrow()));
      Pen pen = KinshipStyle.PEN.of(side);
      String name = GrowingTreeDiagram.PARENT.of(side) + "'s side";
      layers.add(
          new Layer.Line(
                  name + ", average",
                  KinshipStyle.each(years, i -> Math.min(now, FamilyCohort.FIRST_YEAR + i)),
                  Arrays.copyOf(means, years),
                  pen.wide(1.2).faded(0.7))
              .unlabelled());
      // Each year's count holds from the moment at which the scene begins to show it.
      double[] xs =
          KinshipStyle.each(
              2 * years,
              i ->
                  i + 1 == 2 * years
                      ? now
                      : Math.max(
                          FamilyCohort.FIRST_YEAR,
                          FamilyCohort.FIRST_YEAR + Math.ceil(i / 2.0) - 0.5));
      layers.add(
          new Layer.Line(name, xs, KinshipStyle.each(2 * years, i -> own[i / 2]), pen.wide(3.4))
              .inLegend());
      layers.add(
          Layer.Points.at("", now, own[years - 1], pen.ink(), KinshipStyle.MARKER.of(side))
              .sized(side == Sex.MALE ? 15 : 10));
    }
    return XyChart.of(
            CHART_TITLE,
            Axis.of("Ego's age (years)")
                .whole()
                .range(FamilyCohort.FIRST_YEAR, Math.max(10, cohort.lastYear())),
            Axis.of(KinshipStyle.capital(KinshipStyle.cousins(sampling)))
                .readAs(
                    KinshipStyle.capital(KinshipStyle.plainly(KinshipStyle.cousins(sampling))), 1)
                .whole()
                .range(0, Math.ceil(1.1 * most)),
            layers)
        .withNote("Thick lines are Ego, and thin ones the average person");
  }
}
