package org.fahan.study.herds;

import java.util.function.Function;
import org.fahan.model.herds.Coupling;
import org.fahan.model.herds.Design;
import org.fahan.model.herds.Ensemble;
import org.fahan.study.Computation;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.text.Internal;

/** The model's experiments, at the side panel's settings. */
@Internal
public final class HerdComputations {
  public static final Computation<Ensemble> MAIN =
      Computation.of((settings, work) -> ensemble(settings, work, ensemble -> ensemble));

  private HerdComputations() {}

  public static Design design(Settings settings) {
    return new Design(
        settings.seed(), settings.count(HerdParameters.RUNS), settings.count(HerdParameters.YEARS));
  }

  /** Offers the runs so far as a partial result, in the form that {@code partial} gives them. */
  static <R> Ensemble ensemble(Settings settings, Work<R> work, Function<Ensemble, R> partial) {
    return design(settings)
        .run(
            RulesReader.read(settings),
            work.runner(),
            soFar -> work.partial(() -> partial.apply(soFar.get())));
  }

  /** As one part of a larger job: with progress, but no partial results. */
  public static Ensemble ensemble(Settings settings, Work<?> work) {
    return design(settings).run(RulesReader.read(settings), work.runner());
  }

  public static Coupling coupling(Settings settings, Work<?> work) {
    return Coupling.run(
        variant -> RulesReader.read(settings.with(HerdParameters.VARIANT, variant)),
        design(settings),
        work.runner());
  }
}
