package org.fahan.study.kinship;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.fahan.model.kinship.Ages;
import org.fahan.model.kinship.Exposure;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Census;
import org.fahan.model.kinship.census.Demography;
import org.fahan.model.kinship.census.Lines;
import org.fahan.model.kinship.census.Sampled;
import org.fahan.model.kinship.census.Sampling;
import org.fahan.model.kinship.census.Timeline;
import org.fahan.study.Computation;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.jspecify.annotations.Nullable;

/**
 * What the runs so far have shown.
 *
 * @param plan empty if a file was counted instead
 */
record Outcome(Optional<Plan> plan, Sampling sampling, Census census) {
  static final Computation<Outcome> MAIN = Computation.of(Outcome::of);

  static Outcome of(Settings settings, Work<Outcome> work) {
    Ensemble ensemble = new Ensemble(settings, work.cancellation());
    Sampling sampling = Inputs.sampling(settings);
    AtomicReference<@Nullable Census> total = new AtomicReference<>();
    Supplier<Outcome> soFar =
        () -> new Outcome(ensemble.plan(), sampling, requireNonNull(total.get()));
    ensemble.each(
        work,
        (population, random) -> {
          int months =
              ensemble.plan().isPresent()
                  ? settings.count(Inputs.YEARS) * Ages.YEAR
                  : population.end() - population.start();
          return Census.of(population, new Timeline(months), sampling, random, work.cancellation());
        },
        census -> {
          Census before = total.get();
          total.set(before == null ? census : before.plus(census));
          work.partial(soFar);
        });
    return soFar.get();
  }

  /** Under the chosen rule. */
  Sampled cousins() {
    return census.kin().cousins(sampling.rule());
  }

  Demography demography() {
    return census.demography();
  }

  Exposure exposure(Sex sex) {
    return census.demography().exposure().of(sex);
  }

  Lines lines(Sex through) {
    return census.lines().of(through);
  }

  boolean hasEgos() {
    return census.kin().egos() > 0;
  }

  boolean hasLiving() {
    return census.diedOut() < census.runs();
  }

  String whyNoEgos() {
    return hasLiving()
        ? "nobody alive has four known grandparents, which takes three generations"
        : "everyone has died";
  }
}
