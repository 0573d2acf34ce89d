package org.fahan.study.matrix;

import java.util.function.Function;
import org.fahan.chart.Chart;
import org.fahan.model.matrix.LongRun;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.Result;
import org.fahan.study.ChartSpec;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.study.Page;
import org.fahan.study.Settings;

/**
 * Which entries matter to growth: on the graph, as maps, and as the change that would hold the
 * population steady.
 */
final class MattersPage {
  /** The two ways to measure an entry's effect on λ. */
  enum Effect {
    ELASTICITY(
        "Elasticity", "The % change in λ for 1% more. They add up to 1.", LongRun::elasticities),
    SENSITIVITY("Sensitivity", "The change in λ for each unit more.", LongRun::sensitivities);

    private final String title;
    private final String note;

    @SuppressWarnings("ImmutableEnumChecker") // A method reference.
    private final Function<LongRun, Result<Matrix>> values;

    Effect(String title, String note, Function<LongRun, Result<Matrix>> values) {
      this.title = title;
      this.note = note;
      this.values = values;
    }
  }

  private static final String TITLE = "Which arrows matter";
  private static final Choice<Effect> EFFECT =
      Choice.of(
          Description.of(
              "effect",
              "Arrows show",
              "An elasticity compares changes of 1%, and a sensitivity changes of one unit."),
          Effect.ELASTICITY,
          effect -> effect.title);

  static final Page PAGE =
      Page.of(
              "matters",
              "What matters",
              ChartSpec.of("influence", TITLE, MatrixRun.MAIN, MattersPage::graph)
                  .picking(EntryFamily::picked),
              ChartSpec.of("steady", SteadyTable.TITLE, MatrixRun.MAIN, SteadyTable::of))
          .withControls(EFFECT);

  static final Page MAPS =
      Page.of(
              "maps",
              "Elasticities",
              map("elasticities", "Elasticities", Effect.ELASTICITY),
              map("sensitivities", "Sensitivities", Effect.SENSITIVITY))
          .under(Page.Depth.UNLISTED);

  static final ChartSpec<MatrixRun> PICTURE =
      ChartSpec.of(
          "picture",
          TITLE,
          MatrixRun.MAIN,
          (run, settings) ->
              Phrases.chart(
                  "",
                  run.longRun().elasticities(),
                  weights -> LifeCycleDiagram.picture(run.population(), weights)));

  private MattersPage() {}

  private static Chart graph(MatrixRun run, Settings settings) {
    Effect effect = settings.get(EFFECT);
    return Phrases.chart(
        TITLE,
        effect.values.apply(run.longRun()),
        weights ->
            LifeCycleDiagram.of(
                TITLE,
                effect.note,
                run.population(),
                weights,
                true,
                EntryFamily.withSliders(settings)));
  }

  private static ChartSpec<MatrixRun> map(String id, String title, Effect effect) {
    return ChartSpec.of(
            id,
            title,
            MatrixRun.MAIN,
            (run, settings) ->
                Phrases.chart(
                    title,
                    effect.values.apply(run.longRun()),
                    values ->
                        CellMap.of(
                            title, effect.note, run.population(), values, CellMap.Shading.SIZE)))
        .picking(EntryFamily::picked);
  }
}
