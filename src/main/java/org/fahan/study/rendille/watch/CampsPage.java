package org.fahan.study.rendille.watch;

import java.util.function.BiFunction;
import java.util.function.Function;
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

  public static <R> Page of(Quantity time, Computation<R> run, Function<R, CampStory> story) {
    BiFunction<R, Settings, Now> now =
        (result, settings) -> Now.at(story.apply(result), settings.get(time));
    return Page.watch(
            new Playback(time, CampStory.YEARS_A_MOMENT, SECONDS_A_MOMENT),
            ChartSpec.of("camps", CampsDiagram.TITLE, run, now.andThen(CampsDiagram::of)),
            ChartSpec.of("brides", BridesChart.TITLE, run, now.andThen(BridesChart::of)))
        .withExtents(
            new Page.Extent<>(time, run, (result, settings) -> story.apply(result).years()));
  }
}
