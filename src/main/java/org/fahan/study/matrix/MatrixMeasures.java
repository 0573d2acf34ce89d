package org.fahan.study.matrix;

import java.util.List;
import java.util.function.Function;
import org.fahan.model.matrix.Lifetimes;
import org.fahan.model.matrix.Result;
import org.fahan.model.matrix.Transients;
import org.fahan.study.Measure;
import org.fahan.study.Reading;
import org.fahan.text.Format;

/**
 * The numbers of the Matrices tab. Of several matrices they are those of the mean, but for the
 * stochastic ones.
 */
final class MatrixMeasures {
  private static final Format INDEX = Format.significant(3);

  static final Measure<MatrixRun> LAMBDA =
      new Measure<MatrixRun>(
              "lambda",
              "Growth factor λ",
              new Format(Format.Style.FACTOR, 3),
              run -> Reading.of(run.lambda()))
          .noGrowthAt(1);
  static final Measure<MatrixRun> GROWTH =
      new Measure<MatrixRun>(
              "growthPerStep",
              "Growth per step",
              Format.signedPercent(1),
              run -> Reading.of(run.lambda() - 1))
          .noGrowthAt(0);
  static final Measure<MatrixRun> NET_REPRODUCTION =
      of(
              "netReproduction",
              "Offspring in a lifetime R_{0}",
              Format.fixed(2),
              run -> run.lifetimes().then(Lifetimes::netReproduction))
          .noGrowthAt(1);
  static final Measure<MatrixRun> GENERATION_YEARS =
      of(
          "generationYears",
          "Generation time in years",
          Format.fixed(1),
          run ->
              run.lifetimes()
                  .then(Lifetimes::generationTime)
                  .map(steps -> steps * run.population().stepYears()));
  static final Measure<MatrixRun> DAMPING =
      of(
          "dampingRatio",
          "Damping ratio",
          Format.fixed(2),
          run -> run.analysis().spectrum().dampingRatio());
  static final Measure<MatrixRun> AGE_GAP =
      of(
          "parentsAge",
          "Mean age of parents in steps",
          Format.fixed(1),
          run -> run.lifetimes().then(Lifetimes::ageGap));
  static final Measure<MatrixRun> DISTANCE =
      of(
          "keyfitzDelta",
          "Start's distance from the stable shares Δ",
          Format.fixed(2),
          run -> run.longRun().distance(run.projection().at(0)));
  static final Measure<MatrixRun> FINAL_TOTAL =
      new Measure<>(
          "finalTotal",
          "Total at the last step",
          INDEX,
          run -> Reading.of(run.projection().total(run.projection().steps())));
  static final Measure<MatrixRun> STOCHASTIC =
      new Measure<MatrixRun>(
              "stochasticLogGrowth",
              "Stochastic growth rate ln λ_{s}",
              Format.fixed(4),
              run ->
                  run.growth()
                      .simulated()
                      .value()
                      .map(Reading::of)
                      .orElse(new Reading.Undefined(run.growth().simulated().gap().reason())))
          .noGrowthAt(0);
  static final Measure<MatrixRun> TULJAPURKAR =
      of(
              "tuljapurkar",
              "Tuljapurkar's approximation of it",
              Format.fixed(4),
              run -> run.growth().tuljapurkar())
          .noGrowthAt(0);

  static final Measure<MatrixRun> GROWTH_A_YEAR =
      new Measure<MatrixRun>(
              "growthPerYear",
              "Growth per year",
              Format.signedPercent(2),
              run -> Reading.of(StrictMath.pow(run.lambda(), 1 / run.population().stepYears()) - 1))
          .noGrowthAt(0);

  static final Measure<MatrixRun> INTRINSIC_RATE =
      new Measure<MatrixRun>(
              "intrinsicRate",
              "Intrinsic rate r, a year",
              Format.significant(3),
              run -> Reading.of(StrictMath.log(run.lambda()) / run.population().stepYears()))
          .noGrowthAt(0);

  static final List<Measure<MatrixRun>> ALL =
      List.of(
          LAMBDA,
          GROWTH,
          GROWTH_A_YEAR,
          DAMPING,
          NET_REPRODUCTION,
          of(
              "generationTime",
              "Generation time in steps",
              Format.fixed(1),
              run -> run.lifetimes().then(Lifetimes::generationTime)),
          GENERATION_YEARS,
          AGE_GAP,
          transients("reactivity", "Reactivity", all -> all.upper().firstStep()),
          transients(
              "firstStepAttenuation", "First-step attenuation", all -> all.lower().firstStep()),
          transients("inertiaUpper", "Upper inertia", all -> all.upper().inertia()),
          transients("inertiaLower", "Lower inertia", all -> all.lower().inertia()),
          transients(
              "maxAmplification",
              "Maximum amplification",
              all -> all.upper().peak().map(Transients.Peak::value)),
          transients(
              "maxAttenuation",
              "Maximum attenuation",
              all -> all.lower().peak().map(Transients.Peak::value)),
          transients("kreissUpper", "Upper Kreiss bound", all -> all.upper().kreiss()),
          transients("kreissLower", "Lower Kreiss bound", all -> all.lower().kreiss()),
          DISTANCE,
          FINAL_TOTAL,
          STOCHASTIC,
          TULJAPURKAR,
          new Measure<>(
              "extinctionRisk",
              "Risk of falling below the threshold",
              Format.percent(1),
              MatrixRun::extinctionRisk),
          INTRINSIC_RATE);

  private MatrixMeasures() {}

  private static Measure<MatrixRun> of(
      String id, String name, Format format, Function<MatrixRun, Result<Double>> read) {
    return new Measure<>(id, name, format, read.andThen(Phrases::reading));
  }

  private static Measure<MatrixRun> transients(
      String id, String name, Function<Transients, Result<Double>> read) {
    return of(id, name, INDEX, run -> read.apply(run.analysis().transients()));
  }
}
