package org.fahan.study.kinship;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Census;
import org.fahan.model.kinship.census.Counted;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.census.Family;
import org.fahan.model.kinship.census.Sampling;
import org.fahan.model.kinship.experiment.EnsembleCensus;
import org.fahan.study.ChartSpec;
import org.fahan.study.Description;
import org.fahan.study.Page;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.text.Table;

/** One ego's family tree, with the counted cousins lit. A click on a definition chooses it. */
final class FamilyPage {
  private static final String TITLE = "Three ways to count one person's cousins";

  /** A family of about this many cousins fills the picture without crowding it. */
  private static final int GOOD_SIZE = 22;

  static final Quantity EGO =
      Quantity.whole(
          Description.of(
              "ego",
              "Ego",
              "Which of the first run's sampled egos is drawn. Those who tell the definitions apart"
                  + " come first."),
          1,
          Census.MOST_FAMILIES,
          1,
          1);

  private static final ChartSpec<EnsembleCensus> TREE =
      ChartSpec.of("family", TITLE, KinshipComputations.CENSUS, FamilyPage::draw)
          .picking(
              (pick, settings) ->
                  settings.with(KinshipParameters.COUSINS, CousinRule.values()[pick.key()]));

  private static final Page.Extent<EnsembleCensus> EGOS =
      new Page.Extent<>(
          EGO,
          KinshipComputations.CENSUS,
          (result, settings) ->
              new Quantity.Range(1, Math.max(1, result.census().families().size())));

  static final Page PAGE = Page.of("family", "Family", TREE).withControls(EGO).withExtents(EGOS);

  private FamilyPage() {}

  private static Chart draw(EnsembleCensus result, Settings settings) {
    if (!result.hasEgos()) {
      return KinshipStyle.notice(TITLE, KinshipMeasures.whyNoEgos(result));
    }
    List<Family> families =
        result.census().families().stream()
            .sorted(
                Comparator.comparingLong(FamilyPage::litSides)
                    .thenComparingInt(FamilyPage::distinctCounts)
                    .reversed()
                    .thenComparingInt(FamilyPage::awkwardness))
            .toList();
    Family family = families.get(Math.min(settings.count(EGO), families.size()) - 1);
    FamilyDiagram drawing = new FamilyDiagram(family, result.sampling());
    return new Diagram(
            drawing.leftOut() == 0
                ? TITLE
                : TITLE + " (childless uncles and aunts left out: " + drawing.leftOut() + ")",
            "Triangles are male and circles female; hollow ones have died. Shaded cousins are"
                + " counted. F father, M mother, B brother, Z sister.",
            drawing.leastWidth(),
            FamilyDiagram.LEAST_HEIGHT,
            drawing::draw,
            () -> table(family, result.sampling()))
        .narrowing(NarrowFamilyDiagram.HEIGHT);
  }

  /** On how many sides even the narrowest rule finds a cousin. */
  private static long litSides(Family family) {
    return Arrays.stream(Sex.values())
        .filter(side -> family.sides().of(side).cousins(CousinRule.LINEAL, Counted.LIVING) > 0)
        .count();
  }

  /** How many different counts above zero the three rules give on the two sides. */
  private static int distinctCounts(Family family) {
    return Arrays.stream(Sex.values())
        .mapToInt(
            side ->
                (int)
                    Arrays.stream(CousinRule.values())
                        .mapToInt(rule -> family.sides().of(side).cousins(rule, Counted.LIVING))
                        .filter(count -> count > 0)
                        .distinct()
                        .count())
        .sum();
  }

  private static int awkwardness(Family family) {
    return Arrays.stream(Sex.values())
        .mapToInt(
            side ->
                Math.abs(
                    family.sides().of(side).cousins(CousinRule.SIDE, Counted.BORN) - GOOD_SIZE / 2))
        .sum();
  }

  private static Table table(Family family, Sampling sampling) {
    Table.Builder table =
        Table.withColumns(
            "ego", "side", "cousin", "sex", "alive", "age", "through", "narrowestRule", "counted");
    for (Sex side : Sex.values()) {
      for (Family.Branch branch : family.sides().of(side).branches()) {
        for (Family.Member cousin : branch.cousins()) {
          table.row(
              family.ego().id(),
              KinshipStyle.lower(KinshipStyle.SIDE.of(side)),
              cousin.id(),
              KinshipStyle.lower(cousin.sex().name()),
              cousin.alive() ? 1 : 0,
              cousin.age(),
              branch.head().id(),
              KinshipStyle.lower(branch.rule().name()),
              sampling.counts(branch.rule(), cousin.alive()) ? 1 : 0);
        }
      }
    }
    return table.build();
  }
}
