package org.fahan.study.herds;

import java.util.OptionalInt;
import java.util.function.Function;
import org.fahan.chart.Arrangement;
import org.fahan.chart.Chart;
import org.fahan.model.herds.Replay;
import org.fahan.model.herds.Story;
import org.fahan.model.herds.Story.Life;
import org.fahan.study.ChartSpec;
import org.fahan.study.Choice;
import org.fahan.study.Computation;
import org.fahan.study.Description;
import org.fahan.study.Page;
import org.fahan.study.Quantity;
import org.fahan.study.Quantity.Range;
import org.fahan.study.Settings;
import org.fahan.study.Work;

/** One family's story: a run's tree of households, and the life of the one that is chosen. */
final class FamilyPage {
  private static final String TREE = "One family's households";
  private static final String LIFE = "One household's life";
  static final Quantity RUN =
      Quantity.whole(
              Description.of(
                  "run",
                  "Run",
                  "Which of the counted runs to replay; 'auto' is the first that survived."),
              1,
              2000,
              1,
              1)
          .typedRange(1, HerdParameters.RUNS.typed().max())
          .startingAtWord("auto");
  static final Quantity HOUSEHOLD =
      Quantity.whole(
              Description.of(
                  "household",
                  "Household",
                  "Numbered in order of founding. You can also pick one on the tree."),
              1,
              2000,
              1,
              1)
          .typedRange(1, 1_000_000);
  static final Quantity YEAR =
      Quantity.whole(
              Description.of("year", "Year", "A year of the chosen household's life."),
              0,
              1000,
              1,
              0)
          .typedRange(0, HerdParameters.YEARS.typed().max())
          .startingAtWord("last");
  static final Choice<Boolean> CLOSE_UP =
      Choice.toggle(
          Description.of(
              "closeUp",
              "Close up",
              "Show only the chosen household's father, brothers and their heirs."),
          false);

  static final Computation<Replay> REPLAY = Computation.<Replay>of(FamilyPage::replay).reading(RUN);

  static final Page PAGE =
      Page.of(
              "family",
              "Family",
              ChartSpec.of(
                      "family-tree",
                      TREE,
                      REPLAY,
                      (replay, settings) ->
                          chart(
                              TREE,
                              replay,
                              story ->
                                  FamilyTreeDiagram.chart(
                                      moment(story, settings), settings.get(CLOSE_UP))))
                  .picking(
                      (pick, settings) -> pick.key() > 0 ? choose(settings, pick.key()) : settings),
              ChartSpec.of(
                      "household",
                      LIFE,
                      REPLAY,
                      (replay, settings) ->
                          chart(
                              LIFE,
                              replay,
                              story -> HouseholdDiagram.chart(moment(story, settings))))
                  .picking(
                      (pick, settings) ->
                          pick.key() > 0 ? settings.with(YEAR, pick.key() - 1) : settings))
          .arranged(Arrangement.LEAD_LEFT)
          .withControls(RUN, HOUSEHOLD, YEAR, CLOSE_UP)
          .withExtents(
              new Page.Extent<>(
                  RUN,
                  REPLAY,
                  (replay, settings) -> new Range(1, settings.get(HerdParameters.RUNS))),
              new Page.Extent<>(
                  HOUSEHOLD,
                  REPLAY,
                  (replay, settings) ->
                      new Range(1, replay.story().map(story -> story.lives().size()).orElse(1))),
              new Page.Extent<>(YEAR, REPLAY, FamilyPage::lifetime))
          .withActions(
              new Page.Action<>(
                  "Next survivor",
                  REPLAY,
                  (replay, settings) ->
                      replay.nextSurvivor().stream()
                          .mapToObj(
                              run ->
                                  new Page.Move(
                                      HerdsStudy.STUDY, now -> choose(now.with(RUN, run), 1)))
                          .findFirst()));

  private FamilyPage() {}

  static HouseholdMoment moment(Story story, Settings settings) {
    Life life = story.life(Math.min(settings.count(HOUSEHOLD), story.lives().size()));
    return new HouseholdMoment(
        RulesReader.read(settings), story, life, life.in(settings.count(YEAR)));
  }

  private static Chart chart(String title, Replay replay, Function<Story, Chart> draw) {
    return replay
        .story()
        .map(draw)
        .orElseGet(() -> HerdCharts.notice(title, HerdPhrases.NO_FAMILY));
  }

  private static Settings choose(Settings settings, int household) {
    return settings.with(HOUSEHOLD, household).without(YEAR);
  }

  private static Range lifetime(Replay replay, Settings settings) {
    return replay
        .story()
        .map(story -> moment(story, settings).life())
        .map(life -> new Range(life.founded(), life.lastYear()))
        .orElse(new Range(0, 1));
  }

  private static Replay replay(Settings settings, Work<Replay> work) {
    return Replay.of(
        RulesReader.read(settings),
        HerdComputations.design(settings),
        settings.isWord(RUN) ? OptionalInt.empty() : OptionalInt.of(settings.count(RUN)),
        work.cancellation(),
        early -> work.partial(() -> early));
  }
}
