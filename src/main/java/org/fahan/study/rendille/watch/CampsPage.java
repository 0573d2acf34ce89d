package org.fahan.study.rendille.watch;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.fahan.chart.Chart;
import org.fahan.model.agesets.Counterfactual;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Page;
import org.fahan.study.Playback;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;

/** The Watch page, for a model that can tell its run as a {@link CampStory}. */
public final class CampsPage {
  /** A fine step of the time control, in years, so that figures move smoothly. */
  public static final double STEP = 0.05;

  /** Long enough to read a caption. */
  private static final double SECONDS_A_MOMENT = 4;

  private CampsPage() {}

  /** The women of the three camps. */
  public static <R> Page of(Quantity time, Computation<R> run, Function<R, CampStory> story) {
    return page(time, run, story, (result, now) -> CampsDiagram.of(now));
  }

  /** The men of the three lines, with their wives. */
  public static Page ofMen(
      Quantity time, Computation<Counterfactual> run, Function<Counterfactual, CampStory> story) {
    return page(time, run, story, (result, now) -> WivesDiagram.of(result.with(), now));
  }

  private static <R> Page page(
      Quantity time,
      Computation<R> run,
      Function<R, CampStory> story,
      BiFunction<R, Now, Chart> scene) {
    BiFunction<R, Settings, Now> now =
        (result, settings) -> Now.at(story.apply(result), settings.get(time));
    return Page.watch(
            new Playback(time, CampStory.YEARS_A_MOMENT, SECONDS_A_MOMENT),
            ChartSpec.of(
                "camps",
                CampsDiagram.TITLE,
                run,
                (result, settings) -> scene.apply(result, now.apply(result, settings))),
            ChartSpec.of("brides", GrowthChart.TITLE, run, now.andThen(GrowthChart::of)))
        .withExtents(
            new Page.Extent<>(time, run, (result, settings) -> story.apply(result).years()));
  }
}
