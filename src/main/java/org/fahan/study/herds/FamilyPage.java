package org.fahan.study.herds;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fahan.chart.Arrangement;
import org.fahan.chart.Chart;
import org.fahan.model.herds.Model;
import org.fahan.model.herds.Run;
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
  private static final String NO_FAMILY = "the herds-only model has no families";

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
          .typedRange(1, Inputs.RUNS.typed().max())
          .startingAtWord("auto");
  static final Quantity HOUSEHOLD =
      Quantity.whole(
              Description.of(
                  "household",
                  "Household",
                  "Numbered in order of founding. A click on the tree chooses one too."),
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
          .typedRange(0, Inputs.YEARS.typed().max())
          .startingAtWord("last");
  static final Choice<Boolean> CLOSE_UP =
      Choice.toggle(
          Description.of(
              "closeUp",
              "Close up",
              "Show only the chosen household's father, brothers and their heirs."),
          false);

  /** A replayed run, and the next one that survived. There is no story without families. */
  record Telling(Optional<Story> story, OptionalInt nextSurvivor) {}

  static final Computation<Telling> TELLING =
      Computation.<Telling>of(FamilyPage::tell).reading(RUN);

  static final Page PAGE =
      Page.of(
              "family",
              "Family",
              ChartSpec.of(
                      "family-tree",
                      TREE,
                      TELLING,
                      (telling, settings) ->
                          chart(
                              TREE,
                              telling,
                              story ->
                                  FamilyTree.chart(scene(story, settings), settings.get(CLOSE_UP))))
                  .picking(
                      (pick, settings) -> pick.key() > 0 ? choose(settings, pick.key()) : settings),
              ChartSpec.of(
                      "household",
                      LIFE,
                      TELLING,
                      (telling, settings) ->
                          chart(
                              LIFE, telling, story -> HouseholdCard.chart(scene(story, settings))))
                  .picking(
                      (pick, settings) ->
                          pick.key() > 0 ? settings.with(YEAR, pick.key() - 1) : settings))
          .arranged(Arrangement.LEAD_LEFT)
          .withControls(RUN, HOUSEHOLD, YEAR, CLOSE_UP)
          .withExtents(
              new Page.Extent<>(
                  RUN, TELLING, (telling, settings) -> new Range(1, settings.get(Inputs.RUNS))),
              new Page.Extent<>(
                  HOUSEHOLD,
                  TELLING,
                  (telling, settings) ->
                      new Range(1, telling.story().map(story -> story.lives().size()).orElse(1))),
              new Page.Extent<>(YEAR, TELLING, FamilyPage::lifetime))
          .withActions(
              new Page.Action<>(
                  "Next survivor",
                  TELLING,
                  (telling, settings) ->
                      telling.nextSurvivor().stream()
                          .mapToObj(
                              run ->
                                  new Page.Move(
                                      HerdsStudy.STUDY, now -> choose(now.with(RUN, run), 1)))
                          .findFirst()));

  private FamilyPage() {}

  static Scene scene(Story story, Settings settings) {
    Life life = story.life(Math.min(settings.count(HOUSEHOLD), story.lives().size()));
    return new Scene(RulesReader.read(settings), story, life, life.in(settings.count(YEAR)));
  }

  private static Chart chart(String title, Telling telling, Function<Story, Chart> draw) {
    return telling.story().map(draw).orElseGet(() -> Words.notice(title, NO_FAMILY));
  }

  private static Settings choose(Settings settings, int household) {
    return settings.with(HOUSEHOLD, household).without(YEAR);
  }

  private static Range lifetime(Telling telling, Settings settings) {
    return telling
        .story()
        .map(story -> scene(story, settings).life())
        .map(life -> new Range(life.founded(), life.lastYear()))
        .orElse(new Range(0, 1));
  }

  private static Telling tell(Settings settings, Work<Telling> work) {
    if (!settings.get(Inputs.VARIANT).hasPeople()) {
      return new Telling(Optional.empty(), OptionalInt.empty());
    }
    Model model = new Model(RulesReader.read(settings));
    int runs = settings.count(Inputs.RUNS);
    int years = settings.count(Inputs.YEARS);
    IntPredicate survives =
        run -> new Run(model, settings.seed(), run).until(years, work.cancellation()).survives();
    OptionalInt chosen =
        settings.isWord(RUN)
            ? IntStream.rangeClosed(1, runs).filter(survives).findFirst()
            : OptionalInt.of(settings.count(RUN));
    int number = chosen.orElse(1);
    Optional<Story> story =
        Optional.of(Story.of(model, settings.seed(), number, years, work.cancellation()));
    work.partial(() -> new Telling(story, OptionalInt.empty()));
    IntStream others =
        chosen.isEmpty()
            ? IntStream.empty()
            : IntStream.range(0, runs).map(later -> (number + later) % runs + 1);
    return new Telling(
        story, others.filter(run -> run != number && survives.test(run)).findFirst());
  }
}
