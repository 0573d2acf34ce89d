package org.fahan.study.kinship;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Demography;
import org.fahan.model.kinship.census.Estimate;
import org.fahan.model.kinship.census.Lines;
import org.fahan.study.Measure;
import org.fahan.study.Reading;
import org.fahan.text.Format;

/** The numbers for scripts, sweeps and lessons. */
final class Measures {
  static final String FROM_FILE = "the population comes from a file, not from rates";
  private static final String NOBODY = "too few people lived";
  private static final Format TWO = Format.fixed(2);

  static final Measure<Outcome> PATERNAL =
      kin("paternalCousins", "Paternal cousins", outcome -> outcome.cousins().best().mean().male());
  static final Measure<Outcome> MATERNAL =
      kin(
          "maternalCousins",
          "Maternal cousins",
          outcome -> outcome.cousins().best().mean().female());
  static final Measure<Outcome> RATIO =
      kin("ratio", "Paternal ÷ maternal cousins", outcome -> outcome.cousins().best().ratio());
  static final Measure<Outcome> GROWTH =
      new Measure<>("growthPerYear", "Growth a year", Format.signedPercent(2), Measures::growth);
  static final Measure<Outcome> POLYGYNOUS =
      new Measure<>(
          "polygynous",
          "Husbands with several wives",
          Format.percent(0),
          outcome -> reading(outcome.demography().polygynous(), "no husbands are known"));

  static final List<Measure<Outcome>> ALL = all();

  private Measures() {}

  private static List<Measure<Outcome>> all() {
    List<Measure<Outcome>> all = new ArrayList<>(List.of(RATIO, PATERNAL, MATERNAL));
    all.add(
        new Measure<>(
            "egos",
            "Egos counted",
            Format.fixed(0),
            outcome -> Reading.of((double) outcome.census().kin().egos())));
    all.add(
        new Measure<>(
            "everLived",
            "People who ever lived, per run",
            Format.fixed(0),
            outcome -> reading(outcome.demography().everLived(), NOBODY)));
    all.add(GROWTH);
    all.add(POLYGYNOUS);
    all.add(
        planned(
            "netReproduction",
            "R_{0} before standardising",
            TWO,
            plan -> plan.rates().society().netReproduction()));
    all.add(
        planned(
            "wivesTfr",
            "Total fertility set for wives",
            TWO,
            plan -> plan.society().attainableFertility()));
    for (Sex sex : List.of(Sex.FEMALE, Sex.MALE)) {
      addForSex(all, sex);
    }
    for (Sex side : Sex.values()) {
      addForSide(all, side);
    }
    return List.copyOf(all);
  }

  private static void addForSex(List<Measure<Outcome>> all, Sex sex) {
    String id = sex == Sex.MALE ? "Male" : "Female";
    String whose = Look.PEOPLE.of(sex) + "'s ";
    all.add(
        planned(
            "e0" + id,
            whose + "e_{0} in the life table",
            Format.fixed(1),
            plan -> plan.rates().table(sex).lifeExpectancy()));
    all.add(
        planned(
            "survivalTo15" + id,
            whose + "survival to 15",
            Format.percent(1),
            plan -> plan.rates().survivingChildhood(sex)));
    all.add(
        observed(
            "simulatedE0" + id,
            whose + "simulated e_{0}",
            Format.fixed(1),
            outcome -> outcome.exposure(sex).lifeExpectancy()));
    all.add(
        observed(
            "tfr" + id,
            whose + "simulated total fertility",
            TWO,
            outcome -> outcome.exposure(sex).totalFertility()));
    all.add(
        observed(
            "ageAtBirths" + id,
            whose + "mean age at births",
            Format.fixed(1),
            outcome -> outcome.exposure(sex).meanAgeAtBirths()));
    all.add(
        observed(
            "childrenVariance" + id,
            whose + "variance in children",
            Format.fixed(1),
            outcome -> outcome.demography().children().of(sex).variance()));
  }

  private static void addForSide(List<Measure<Outcome>> all, Sex side) {
    String kin = Look.SIDE.of(side);
    for (Sex sex : Sex.values()) {
      String who = sex == Sex.MALE ? "Uncles" : "Aunts";
      all.add(
          kin(
              Look.lower(kin) + who,
              kin + " " + Look.lower(who),
              outcome -> outcome.census().kin().unclesAndAunts().of(sex).best().mean().of(side)));
    }
    String line = side == Sex.MALE ? "patriline" : "matriline";
    all.add(
        ofLines(
            line + "Survival",
            "Founding " + line + "s that survive",
            Format.percent(1),
            side,
            Lines::surviving));
    all.add(
        ofLines(
            line + "Size",
            "Size of a person's " + line,
            Format.fixed(1),
            side,
            lines -> lines.fromFounders().size()));
    all.add(
        ofLines(
            line + "Relatedness",
            "Relatedness within " + line + "s",
            Format.fixed(3),
            side,
            lines -> lines.fromFounders().relatedness()));
  }

  static Reading reading(Estimate estimate, String reasonIfNone) {
    double value = estimate.value();
    double margin = estimate.margin();
    return Double.isNaN(value)
        ? new Reading.Undefined(reasonIfNone)
        : Reading.of(value, Math.max(0, value - margin), value + margin);
  }

  private static Reading growth(Outcome outcome) {
    Demography demography = outcome.demography();
    double factor = demography.increase().value();
    if (!(factor > 0 && demography.halfYears().value() > 0)) {
      return new Reading.Undefined(
          outcome.hasLiving() ? "no time has passed" : "everyone has died");
    }
    double spread = Math.exp(demography.increase().margin() / factor);
    return Reading.of(
        demography.growthFor(factor),
        demography.growthFor(factor / spread),
        demography.growthFor(factor * spread));
  }

  private static Measure<Outcome> kin(
      String id, String name, Function<Outcome, Estimate> estimate) {
    return new Measure<>(
        id,
        name,
        TWO,
        outcome ->
            reading(
                estimate.apply(outcome),
                outcome.hasEgos() ? "no ego has a maternal cousin" : outcome.whyNoEgos()));
  }

  private static Measure<Outcome> ofLines(
      String id, String name, Format format, Sex side, Function<Lines, Estimate> estimate) {
    return new Measure<>(
        id, name, format, outcome -> reading(estimate.apply(outcome.lines(side)), NOBODY));
  }

  private static Measure<Outcome> planned(
      String id, String name, Format format, ToDoubleFunction<Plan> value) {
    return new Measure<>(
        id,
        name,
        format,
        outcome ->
            outcome
                .plan()
                .map(plan -> Reading.of(value.applyAsDouble(plan)))
                .orElse(new Reading.Undefined(FROM_FILE)));
  }

  private static Measure<Outcome> observed(
      String id, String name, Format format, ToDoubleFunction<Outcome> value) {
    return new Measure<>(
        id,
        name,
        format,
        outcome ->
            reading(
                Estimate.of(value.applyAsDouble(outcome), 1),
                NOBODY + ", or for too short a time"));
  }
}
