package org.fahan.model.kinship.experiment;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.apache.commons.rng.RandomProviderState;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.fahan.model.Cancellation;
import org.fahan.model.RandomStreams;
import org.fahan.model.Runner;
import org.fahan.model.kinship.Ages;
import org.fahan.model.kinship.Population;
import org.fahan.model.kinship.Simulator;
import org.fahan.model.kinship.Society;
import org.fahan.model.kinship.census.Census;
import org.fahan.model.kinship.census.Sampling;
import org.fahan.model.kinship.census.Timeline;
import org.jspecify.annotations.Nullable;

/** The populations whose kin are counted: simulated runs, or one that was read from a file. */
public final class Ensemble {
  /** The most that a life takes, while it is simulated or counted. */
  private static final double BYTES_PER_LIFE = 90;

  private static final double GENERATION = 28;

  private final Optional<StandardisedSociety> simulated;
  private final BiFunction<UniformRandomProvider, Cancellation, Population> source;
  private final int runs;
  private final long seed;
  private final OptionalInt plannedMonths;
  private final double mostLives;

  private final AtomicReference<@Nullable FirstRun> kept = new AtomicReference<>();

  /** A run, and where it left its stream. */
  private record FirstRun(Population population, RandomProviderState state) {}

  private Ensemble(Design design, Cancellation cancellation) {
    StandardisedSociety society = StandardisedSociety.of(design, cancellation);
    Simulator simulator =
        new Simulator(society.society(), design.size().founders(), design.size().years());
    simulated = Optional.of(society);
    source = simulator::run;
    runs = design.size().runs();
    seed = design.seed();
    plannedMonths = OptionalInt.of(design.size().years() * Ages.YEAR);
    mostLives = mostLives(design, society);
  }

  private Ensemble(Population population, long seed) {
    simulated = Optional.empty();
    source = (random, cancellation) -> population;
    runs = 1;
    this.seed = seed;
    plannedMonths = OptionalInt.empty();
    mostLives = population.people().size();
  }

  /** Standardises fertility now, and leaves the runs until they are asked for. */
  public static Ensemble of(Design design, Cancellation cancellation) {
    return new Ensemble(design, cancellation);
  }

  /** The seed decides which egos are drawn. */
  public static Ensemble of(Population population, long seed) {
    return new Ensemble(population, seed);
  }

  /** Empty for a file. */
  public Optional<StandardisedSociety> simulated() {
    return simulated;
  }

  /** The ensemble keeps this run, and does not simulate it again when it is counted. */
  public Population first(Cancellation cancellation) {
    XoShiRo256PlusPlus random = RandomStreams.forRun(seed, 0);
    Population population = populationOf(0, random, cancellation);
    kept.set(new FirstRun(population, random.saveState()));
    return population;
  }

  private Population populationOf(int run, XoShiRo256PlusPlus random, Cancellation cancellation) {
    FirstRun first = kept.get();
    if (run > 0 || first == null) {
      return source.apply(random, cancellation);
    }
    random.restoreState(first.state());
    return first.population();
  }

  /** Counts something in each population, with the rest of its run's stream, and folds in order. */
  <T> void each(
      Runner runner, BiFunction<Population, UniformRandomProvider, T> count, Consumer<T> fold) {
    runner
        .eachTaking(BYTES_PER_LIFE * mostLives)
        .runs(
            runs,
            "runs",
            run -> {
              XoShiRo256PlusPlus random = RandomStreams.forRun(seed, run);
              return count.apply(populationOf(run, random, runner.cancellation()), random);
            },
            fold);
  }

  /** The sum of a count over all runs; {@code soFar} is told the sum after each. */
  <T> T sum(
      Runner runner,
      BiFunction<Population, UniformRandomProvider, T> count,
      BinaryOperator<T> plus,
      Consumer<T> soFar) {
    Deque<T> total = new ArrayDeque<>();
    each(
        runner,
        count,
        one -> {
          total.push(total.isEmpty() ? one : plus.apply(total.pop(), one));
          soFar.accept(total.getFirst());
        });
    return total.getFirst();
  }

  public EnsembleCensus census(Sampling sampling, Runner runner) {
    return census(sampling, runner, soFar -> {});
  }

  /** Counts everything in every run; {@code soFar} is told the total after each. */
  public EnsembleCensus census(Sampling sampling, Runner runner, Consumer<EnsembleCensus> soFar) {
    return sum(
        runner,
        (population, random) -> {
          Timeline timeline =
              new Timeline(plannedMonths.orElse(population.end() - population.start()));
          return new EnsembleCensus(
              simulated,
              sampling,
              Census.of(population, timeline, sampling, random, runner.cancellation()),
              KinByAge.of(population, runner.cancellation()));
        },
        EnsembleCensus::plus,
        soFar);
  }

  /** A generous guess for one run, which only decides how many run at once. */
  private static double mostLives(Design design, StandardisedSociety standardised) {
    Society society = standardised.society();
    int founders = design.size().founders();
    int years = design.size().years();
    double growth =
        standardised.factor().isPresent()
            ? design.growth().orElseThrow()
            : StrictMath.log(society.netReproduction()) / GENERATION;
    double peak =
        Math.min(
            Simulator.mostLiving(founders), founders * StrictMath.exp(Math.max(0, growth) * years));
    return Math.min(Simulator.MOST_LIVES, peak * (2 + years / society.lifeExpectancy()));
  }
}
