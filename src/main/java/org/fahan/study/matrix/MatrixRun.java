package org.fahan.study.matrix;

import java.util.ArrayList;
import java.util.List;
import org.fahan.model.Cancellation;
import org.fahan.model.matrix.Analysis;
import org.fahan.model.matrix.Lifetimes;
import org.fahan.model.matrix.LongRun;
import org.fahan.model.matrix.Projection;
import org.fahan.model.matrix.RateEffects;
import org.fahan.model.matrix.Result;
import org.fahan.model.matrix.StochasticGrowth;
import org.fahan.study.Computation;
import org.fahan.study.Reading;
import org.fahan.study.Settings;

/** The population at the present settings, and all that the headlines and measures need of it. */
record MatrixRun(
    Population population,
    Analysis analysis,
    StochasticGrowth growth,
    Projection projection,
    Settings settings,
    List<String> remarks) {
  static final Computation<MatrixRun> MAIN =
      Computation.<MatrixRun>of((settings, work) -> of(settings, work.cancellation()))
          .reading(Risk.THRESHOLD, Risk.COUNTED);

  private static MatrixRun of(Settings settings, Cancellation cancellation) {
    Population population = Population.of(settings);
    Analysis analysis = Analysis.of(population.matrix(), population.births(), cancellation);
    LongRun longRun = analysis.longRun();
    List<String> remarks = new ArrayList<>();
    if (settings.get(MatrixParameters.START) == MatrixParameters.Start.STABLE
        && !settings.isSet(MatrixParameters.START_NUMBERS)
        && longRun.stable().value().isEmpty()) {
      remarks.add("There are no stable shares, so the projection starts from 100 in each stage.");
    }
    if (settings.isSet(MatrixParameters.MATRIX) && Source.hasTables(settings)) {
      remarks.add("Your own matrix is used, and not the life and fertility tables.");
    }
    if (population.source().isOfLineages() && population.stepYears() == 1) {
      remarks.add(
          "These are the lineage model's stages, whose step is 42 years. Set the length of a"
              + " step.");
    }
    return new MatrixRun(
        population,
        analysis,
        StochasticGrowth.of(
            population.years(), population.source().odds(), longRun, settings.seed(), cancellation),
        new Projection(
            population.matrix(),
            population.start(settings, longRun),
            settings.count(MatrixParameters.STEPS)),
        settings,
        List.copyOf(remarks));
  }

  RateEffects effects() {
    return new RateEffects(
        population.recipe(),
        population.years(),
        population.source().odds(),
        population.rates().stream().mapToDouble(each -> each).toArray(),
        longRun());
  }

  /** Simulated only when it is asked for, which a drag does not. */
  Reading extinctionRisk() {
    return Risk.futures(population, longRun(), settings, Cancellation.NEVER)
        .map(futures -> futures.chance(futures.steps()))
        .map(
            chance ->
                Reading.of(chance.value(), Math.max(0, chance.low()), Math.min(1, chance.high())))
        .orElse(new Reading.Undefined(Result.Gap.ONE_MATRIX.reason()));
  }

  LongRun longRun() {
    return analysis.longRun();
  }

  /** They count a birth as taking a step at least. */
  Result<Lifetimes> lifetimes() {
    return population.source().isOfLineages()
        ? Result.none(Result.Gap.WITHIN_STEP)
        : Result.of(analysis.lifetimes());
  }

  double lambda() {
    return longRun().lambda();
  }

  List<String> stages() {
    return population.stages();
  }
}
