package org.fahan.study.herds;

import java.util.Optional;
import org.fahan.model.herds.Annals;
import org.fahan.model.herds.Design;
import org.fahan.model.herds.Model;
import org.fahan.model.herds.Rules;
import org.fahan.model.herds.Story;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Description;
import org.fahan.study.Page;
import org.fahan.study.Playback;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Work;

/** One counted run, played year by year: its households, and a chart of their cattle. */
final class WatchPage {
  /** The years for which a household that left, and the news of any ending, stay in view. */
  static final int LINGERING = 4;

  static final Quantity TIME =
      Quantity.real(
              Description.of(
                  "watchTime", "Year", "The moment shown. A whole number is the end of that year."),
              0,
              1000,
              0.01,
              0)
          .typedRange(0, HerdParameters.YEARS.typed().max());

  /** Not the first survivor, as on the Family page: a drag must not change whose story it is. */
  static final Quantity RUN =
      Quantity.whole(
              Description.of("watchRun", "Run", "Which of the counted runs to watch."), 1, 1, 1, 1)
          .typedRange(1, HerdParameters.RUNS.typed().max());

  static final Computation<WatchedRun> WATCHED =
      Computation.<WatchedRun>of(WatchPage::replay).reading(RUN);

  static final ChartSpec<WatchedRun> SCENE =
      ChartSpec.of(
          "watch-scene",
          "The households of one run",
          WATCHED,
          (run, settings) -> WatchDiagram.chart(moment(run, settings)));

  static final ChartSpec<WatchedRun> CHART =
      ChartSpec.of(
          "watch-chart",
          "That run so far",
          WATCHED,
          (run, settings) -> WatchChart.chart(moment(run, settings)));

  static final Page PAGE =
      Page.watch(new Playback(TIME, 1, 1.2), SCENE, CHART)
          .withControls(TIME, RUN)
          .withExtents(
              new Page.Extent<>(
                  TIME, WATCHED, (run, settings) -> new Quantity.Range(0, run.story().lastYear())))
          .withActions(
              new Page.Action<>(
                  "Next run",
                  WATCHED,
                  (run, settings) ->
                      Optional.of(
                          new Page.Move(
                              HerdsStudy.STUDY,
                              now ->
                                  now.with(RUN, run.story().number() % run.design().runs() + 1)
                                      .without(TIME)))));

  private WatchPage() {}

  static WatchMoment moment(WatchedRun run, Settings settings) {
    return WatchMoment.of(run, settings.get(TIME));
  }

  private static WatchedRun replay(Settings settings, Work<WatchedRun> work) {
    Rules rules = RulesReader.read(settings);
    Design design = HerdComputations.design(settings);
    int number = Math.min(settings.count(RUN), design.runs());
    Story story =
        Story.of(new Model(rules), design.seed(), number, design.years(), work.cancellation());
    return WatchedRun.of(Annals.of(rules, story, LINGERING), design);
  }
}
