package org.fahan.study.herds;

import java.util.function.Function;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Model;
import org.fahan.model.herds.Outcome;
import org.fahan.study.Computation;
import org.fahan.study.Settings;
import org.fahan.study.Work;

/** Runs the model many times. */
final class Ensembles {
  static final Computation<Ensemble> MAIN =
      Computation.of((settings, work) -> run(settings, work, ensemble -> ensemble));

  /** A run at its limits takes about 20 MB, so this many fit in a small heap. */
  static final int MOST_AT_ONCE = 12;

  private Ensembles() {}

  /** Offers the runs so far as a partial result, in the form that {@code partial} gives them. */
  static <R> Ensemble run(Settings settings, Work<R> work, Function<Ensemble, R> partial) {
    Model model = new Model(RulesReader.read(settings));
    int years = settings.count(Inputs.YEARS);
    Ensemble.Builder ensemble = new Ensemble.Builder(model.rules(), years);
    work.atMost(MOST_AT_ONCE)
        .runs(
            settings.count(Inputs.RUNS),
            switch (model.rules().variant()) {
              case COUPLED -> "runs";
              case HOUSEHOLDS_ONLY -> "runs of households only";
              case HERDS_ONLY -> "runs of herds only";
            },
            index -> new Outcome(model, settings.seed(), index + 1, years, work.cancellation()),
            outcome -> {
              ensemble.add(outcome);
              work.partial(() -> partial.apply(ensemble.build()));
            });
    return ensemble.build();
  }

  /** As one part of a larger job: with progress, but no partial results. */
  static Ensemble run(Settings settings, Work<?> work) {
    return run(settings, work.<Ensemble>part(), ensemble -> ensemble);
  }
}
