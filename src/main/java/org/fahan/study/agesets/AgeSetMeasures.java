package org.fahan.study.agesets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.agesets.Custom;
import org.fahan.model.agesets.Past;
import org.fahan.model.lineage.Line;
import org.fahan.study.Measure;
import org.fahan.study.Reading;
import org.fahan.study.Summary;
import org.fahan.study.rendille.Wording;
import org.fahan.text.Format;

/** The age-set model's numbers, and the summary above its charts. */
final class AgeSetMeasures {
  private static final Measure<Comparison> GROWTH =
      new Measure<>(
          "growthPerPeriod",
          "Steady growth per 14 years",
          Wording.GROWTH,
          run -> Reading.of(run.steady().growthPerPeriod()));
  private static final Measure<Comparison> GROWTH_WITHOUT =
      new Measure<>(
          "growthWithout",
          "Growth without Sepaade",
          Wording.GROWTH,
          run -> Reading.of(run.steadyWithout().growthPerPeriod()));
  private static final Measure<Comparison> NSR =
      new Measure<>(
          "steadyNsr",
          "Steady NSR",
          Format.fixed(3),
          run -> Wording.reading(run.society().steadyNsr()));
  private static final Measure<Comparison> NSR_WITHOUT =
      new Measure<>(
          "nsrWithout",
          "Steady NSR without Sepaade",
          Format.fixed(2),
          run -> Wording.reading(run.society().withoutSepaade().steadyNsr()));
  static final Measure<Comparison> LEVEL =
      ratio(
          "levelEffect",
          "Population against no Sepaade",
          Format.percent(1),
          "nobody is left without the custom",
          run -> run.level(run.periods()));
  static final Measure<Comparison> TEERIA_SHARE =
      ratio(
          "teeriaShare",
          "Teeria share of daughters",
          Format.percent(0),
          "the last sets have no daughters",
          run -> run.with().sample(run.lastSample()).teeriaShare());
  static final Measure<Comparison> COMPOSITION =
      ratio(
          "compositionEffect",
          "Change in the Teeria share",
          Format.signedPercent(1),
          "the last sets have no daughters",
          run ->
              run.with().sample(run.lastSample()).teeriaShare()
                  - run.without().sample(run.lastSample()).teeriaShare());

  static final List<Measure<Comparison>> ALL =
      List.of(
          GROWTH,
          NSR,
          GROWTH_WITHOUT,
          NSR_WITHOUT,
          new Measure<>(
              "rStar",
              "Growth factor per fahan r*",
              Format.fixed(3),
              run -> Reading.of(run.steady().rStar())),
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
          polygyny(Line.X),
          polygyny(Line.Y),
          polygyny(Line.Z),
          elders(Chronicle.ABOLITION_BLOCKED_YEAR),
          elders(Chronicle.ABOLITION_YEAR));

  private AgeSetMeasures() {}

  private static Measure<Comparison> ratio(
      String id, String name, Format format, String whyNone, ToDoubleFunction<Comparison> read) {
    return new Measure<>(
        id,
        name,
        format,
        run -> {
          double value = read.applyAsDouble(run);
          return Double.isFinite(value) ? Reading.of(value) : new Reading.Undefined(whyNone);
        });
  }

  private static Measure<Comparison> polygyny(Line line) {
    return ratio(
        "polygyny" + line,
        "Wives per man in the last " + line + " set",
        Format.fixed(2),
        "the set has no men",
        run ->
            run.with().polygyny(run.periods() - Math.floorMod(run.periods() - line.ordinal(), 3)));
  }

  private static Measure<Comparison> elders(int year) {
    return ratio(
        "teeriaElders" + year,
        "Teeria share of elders in " + year,
        Format.percent(0),
        "there are no elders",
        run -> run.with().elderShare(Line.X, Chronicle.periodOf(year)));
  }

  static String shown(Measure<Comparison> measure, Comparison run) {
    return measure.read().apply(run).shown(measure.format());
  }

  static Summary summary(Comparison run) {
    List<Summary.Headline> headlines =
        List.of(
            Summary.Headline.of("growth" + beside(GROWTH_WITHOUT, run), GROWTH, run),
            Summary.Headline.of("NSR" + beside(NSR_WITHOUT, run), NSR, run),
            Summary.Headline.of("of the size without Sepaade", LEVEL, run),
            Summary.Headline.of("of daughters are Teeria", TEERIA_SHARE, run));
    return new Summary(headlines, sentence(run), warnings(run));
  }

  private static String beside(Measure<Comparison> without, Comparison run) {
    return without.read().apply(run).number().isPresent()
        ? " (" + shown(without, run) + " without)"
        : "";
  }

  private static String sentence(Comparison run) {
    String effect = Wording.effectOnGrowth(run.steady(), run.steadyWithout());
    if (!run.hasCustom() || run.steady().rStar() == 0) {
      return effect + ".";
    }
    return run.society().custom().ends()
        ? effect
            + " while it lasts; after "
            + Timeline.endYear(run.society().custom())
            + " the old trend returns."
        : effect + ". NSR counts other daughters per Teeria daughter.";
  }

  private static List<String> warnings(Comparison run) {
    List<String> warnings = new ArrayList<>();
    Custom custom = run.society().custom();
    Wording.brokenAssumptions(run.society().netRates()).ifPresent(warnings::add);
    if (custom.end() <= custom.start()) {
      warnings.add("Sepaade ends before it begins, so it delays no marriage in this run.");
    } else if (custom.start() > run.periods()) {
      warnings.add("Sepaade begins after the run has ended.");
    }
    if (Past.steady(run.society()).isEmpty()) {
      warnings.add(
          "Without Sepaade these rates have no positive steady state, so the run starts from equal"
              + " cohorts.");
    }
    return warnings;
  }
}
