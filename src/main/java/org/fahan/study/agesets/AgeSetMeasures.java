package org.fahan.study.agesets;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.agesets.Council;
import org.fahan.model.agesets.Counterfactual;
import org.fahan.model.lineage.Line;
import org.fahan.study.Measure;
import org.fahan.study.Reading;
import org.fahan.study.rendille.Wording;
import org.fahan.text.Format;

/** The age-set model's numbers. */
final class AgeSetMeasures {
  private static final Measure<Counterfactual> GROWTH =
      new Measure<>(
              "growthPerPeriod",
              "Growth per 14 years",
              Wording.GROWTH,
              (Counterfactual run) -> Reading.of(run.steady().growthPerPeriod()))
          .noGrowthAt(0);
  private static final Measure<Counterfactual> GROWTH_WITHOUT =
      new Measure<>(
              "growthWithout",
              "Growth without Sepaade",
              Wording.GROWTH,
              (Counterfactual run) -> Reading.of(run.steadyWithout().growthPerPeriod()))
          .noGrowthAt(0);
  private static final Measure<Counterfactual> NSR =
      new Measure<>(
          "steadyNsr",
          "Steady NSR",
          Format.fixed(3),
          run -> Wording.reading(run.society().steadyNsr()));
  private static final Measure<Counterfactual> NSR_WITHOUT =
      new Measure<>(
          "nsrWithout",
          "Steady NSR without Sepaade",
          Format.fixed(2),
          run -> Wording.reading(run.society().withoutSepaade().steadyNsr()));
  static final Measure<Counterfactual> LEVEL =
      ratio(
          "levelEffect",
          "Population against no Sepaade",
          Format.percent(1),
          "nobody is left without the custom",
          run -> run.level(run.periods()));
  private static final Measure<Counterfactual> TEERIA_SHARE =
      ratio(
          "teeriaShare",
          "Teeria share in the last sets Y, Z, X",
          Format.percent(0),
          "the last sets have no daughters",
          run -> run.with().sample(run.lastSample()).teeriaShare());
  static final Measure<Counterfactual> COMPOSITION =
      ratio(
          "compositionEffect",
          "Change in the share of sets Y, Z, X",
          Format.signedPercent(1),
          "the last sets have no daughters",
          Counterfactual::compositionEffect);

  static final Measure<Counterfactual> TEERIA_WIVES = polygyny(Line.X);
  static final Measure<Counterfactual> Z_WIVES = polygyny(Line.Z);

  static final List<Measure<Counterfactual>> ALL =
      List.of(
          GROWTH,
          NSR,
          GROWTH_WITHOUT,
          NSR_WITHOUT,
          new Measure<>(
                  "rStar",
                  "Growth factor per fahan r*",
                  Format.fixed(3),
                  (Counterfactual run) -> Reading.of(run.steady().rStar()))
              .noGrowthAt(1),
          LEVEL,
          new Measure<>(
              "growthEffect",
              "Change in steady growth",
              Wording.GROWTH,
              run -> Reading.of(run.growthEffect())),
          COMPOSITION,
          TEERIA_SHARE,
          new Measure<>(
              "finalPopulation",
              "Population in the last period",
              Format.significant(3),
              run -> Reading.of(run.with().population(run.periods()))),
          TEERIA_WIVES,
          polygyny(Line.Y),
          Z_WIVES,
          elders(Chronicle.ABOLITION_BLOCKED_YEAR),
          elders(Chronicle.ABOLITION_YEAR));

  private AgeSetMeasures() {}

  private static Measure<Counterfactual> ratio(
      String id,
      String name,
      Format format,
      String whyNone,
      ToDoubleFunction<Counterfactual> read) {
    return new Measure<>(
        id,
        name,
        format,
        run -> {
          double value = read.applyAsDouble(run);
          return Double.isFinite(value) ? Reading.of(value) : new Reading.Undefined(whyNone);
        });
  }

  private static Measure<Counterfactual> polygyny(Line line) {
    return ratio(
        "polygyny" + line,
        "Wives per man in the last " + line + " set",
        Format.fixed(2),
        "the set has no men",
        run -> run.with().polygyny(line.latestSet(run.periods())));
  }

  private static Measure<Counterfactual> elders(int year) {
    return ratio(
        "teeriaElders" + year,
        "Teeria share of elders in " + year,
        Format.percent(0),
        "there are no elders",
        run -> Council.inYear(run.with(), year).share(Line.X));
  }

  static String shown(Measure<Counterfactual> measure, Counterfactual run) {
    return measure.read().apply(run).shown(measure.format());
  }
}
