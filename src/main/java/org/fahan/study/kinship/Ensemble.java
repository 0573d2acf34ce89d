package org.fahan.study.kinship;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.fahan.files.socsim.OpopFile;
import org.fahan.model.Cancellation;
import org.fahan.model.RandomStreams;
import org.fahan.model.kinship.Population;
import org.fahan.model.kinship.Simulator;
import org.fahan.model.kinship.Society;
import org.fahan.study.Settings;
import org.fahan.study.Work;

/** The populations that the settings describe: simulated runs, or the one in a user's file. */
final class Ensemble {
  /** The most that a life takes, while it is simulated or counted. */
  private static final double BYTES_PER_LIFE = 90;

  private static final double GENERATION = 28;

  private final Settings settings;
  private final Optional<Plan> plan;
  private final Function<UniformRandomProvider, Population> source;

  Ensemble(Settings settings, Cancellation cancellation) {
    this.settings = settings;
    Optional<OpopFile> file = settings.content(Inputs.POPULATION);
    if (file.isPresent()) {
      plan = Optional.empty();
      source = random -> file.get().population(settings.content(Inputs.UNIONS));
    } else {
      Plan planned = Plan.of(settings, cancellation);
      Simulator simulator =
          new Simulator(
              planned.society(), settings.count(Inputs.FOUNDERS), settings.count(Inputs.YEARS));
      plan = Optional.of(planned);
      source = random -> simulator.run(random, cancellation);
    }
  }

  /** Empty for a file. */
  Optional<Plan> plan() {
    return plan;
  }

  Population first() {
    return source.apply(RandomStreams.forRun(settings.seed(), 0));
  }

  /** Counts something in each population, with the rest of its run's stream, and folds in order. */
  <T> void each(
      Work<?> work, BiFunction<Population, UniformRandomProvider, T> count, Consumer<T> fold) {
    double room = Runtime.getRuntime().maxMemory() / 2.0;
    work.atMost((int) (room / (BYTES_PER_LIFE * mostLives())))
        .runs(
            plan.isPresent() ? settings.count(Inputs.RUNS) : 1,
            "runs",
            run -> {
              UniformRandomProvider random = RandomStreams.forRun(settings.seed(), run);
              return count.apply(source.apply(random), random);
            },
            fold);
  }

  /** A generous guess for one run, which only decides how many run at once. */
  private double mostLives() {
    if (plan.isEmpty()) {
      return Simulator.MOST_LIVES;
    }
    Society society = plan.get().society();
    int founders = settings.count(Inputs.FOUNDERS);
    int years = settings.count(Inputs.YEARS);
    double growth =
        plan.get().factor().isPresent()
            ? settings.get(Inputs.GROWTH) / 100
            : Math.log(society.netReproduction()) / GENERATION;
    double peak =
        Math.min(Simulator.mostLiving(founders), founders * Math.exp(Math.max(0, growth) * years));
    return Math.min(Simulator.MOST_LIVES, peak * (2 + years / society.lifeExpectancy()));
  }
}
