package org.fahan.model.herds;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fahan.model.Runner;
import org.fahan.text.Internal;

/** How many runs an experiment makes, of how many years, and from which seed. */
@Internal
public record Design(long seed, int runs, int years) {
  /** What a run takes at its limits. */
  static final double BYTES_A_RUN = 20e6;

  public Ensemble run(Rules rules, Runner runner) {
    return run(rules, runner, soFar -> {});
  }

  /** After each run, {@code partial} is offered the runs so far. */
  public Ensemble run(Rules rules, Runner runner, Consumer<Supplier<Ensemble>> partial) {
    Model model = new Model(rules);
    Ensemble.Builder ensemble = new Ensemble.Builder(rules, years);
    runner
        .eachTaking(BYTES_A_RUN)
        .runs(
            runs,
            switch (rules.variant()) {
              case COUPLED -> "runs";
              case HOUSEHOLDS_ONLY -> "runs of households only";
              case HERDS_ONLY -> "runs of herds only";
            },
            index -> new Outcome(model, seed, index + 1, years, runner.cancellation()),
            outcome -> {
              ensemble.add(outcome);
              partial.accept(ensemble::build);
            });
    return ensemble.build();
  }

  Design withRuns(int other) {
    return new Design(seed, other, years);
  }
}
