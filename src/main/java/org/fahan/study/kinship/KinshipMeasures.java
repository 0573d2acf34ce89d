package org.fahan.study.kinship;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Estimate;
import org.fahan.model.kinship.census.Lines;
import org.fahan.model.kinship.expected.KinGroup;
import org.fahan.model.kinship.experiment.EnsembleCensus;
import org.fahan.model.kinship.experiment.StandardisedSociety;
import org.fahan.study.Measure;
import org.fahan.study.Reading;
import org.fahan.text.Format;

/** The numbers for scripts, sweeps and lessons. */
final class KinshipMeasures {
  static final String FROM_FILE =
      "the population comes from a file, not from rates; remove it under Your own data";
  static final String NO_MATERNAL =
      "no ego has a maternal cousin; raise the years, the founders or the growth";
  private static final String NOBODY = "too few people lived";
  private static final Format TWO = Format.fixed(2);

  static final Measure<EnsembleCensus> PATERNAL =
      kin("paternalCousins", "Paternal cousins", result -> result.cousins().best().mean().male());
  static final Measure<EnsembleCensus> MATERNAL =
      kin("maternalCousins", "Maternal cousins", result -> result.cousins().best().mean().female());
  static final Measure<EnsembleCensus> RATIO =
      kin("ratio", "Paternal ÷ maternal cousins", result -> result.cousins().best().ratio());
  static final Measure<EnsembleCensus> GROWTH =
      new Measure<>(
              "growthPerYear", "Growth a year", Format.signedPercent(2), KinshipMeasures::growth)
          .noGrowthAt(0);
  static final Measure<EnsembleCensus> POLYGYNOUS =
      new Measure<>(
          "polygynous",
          "Husbands with several wives",
          Format.percent(0),
          result -> reading(result.demography().polygynous(), "no husbands are known"));

  static final List<Measure<EnsembleCensus>> ALL = all();

  private KinshipMeasures() {}

  private static List<Measure<EnsembleCensus>> all() {
    List<Measure<EnsembleCensus>> all = new ArrayList<>(List.of(RATIO, PATERNAL, MATERNAL));
    all.add(
        new Measure<>(
            "egos",
            "Egos counted",
            Format.fixed(0),
            result -> Reading.of((double) result.census().kin().egos())));
    all.add(
        new Measure<>(
            "everLived",
            "People who ever lived, per run",
            Format.fixed(0),
            result -> reading(result.demography().everLived(), NOBODY)));
    all.add(GROWTH);
    all.add(POLYGYNOUS);
    all.add(
        ofSociety(
            "netReproduction",
            "R_{0} before standardising",
            TWO,
            simulated -> simulated.rates().society().netReproduction()));
    all.add(
        ofSociety(
            "wivesTfr",
            "Total fertility set for wives",
            TWO,
            simulated -> simulated.society().attainableFertility()));
    for (Sex sex : List.of(Sex.FEMALE, Sex.MALE)) {
      addForSex(all, sex);
    }
    for (Sex side : Sex.values()) {
      addForSide(all, side);
    }
    for (KinGroup group : List.of(KinGroup.DAUGHTERS, KinGroup.SISTERS, KinGroup.COUSINS)) {
      all.add(overExpected(group));
    }
    all.add(VarianceFormula.RATIO);
    return List.copyOf(all);
  }

  private static Measure<EnsembleCensus> overExpected(KinGroup group) {
    String name = KinshipStyle.lower(KinNames.of(group));
    return new Measure<>(
        name + "OverExpected",
        "Women's " + name + ", counted ÷ expected",
        TWO,
        result ->
            result
                .againstFormula(Sex.FEMALE)
                .map(both -> Reading.of(both.ratio(group)))
                .orElseGet(() -> new Reading.Undefined(KinByAgePage.NO_RATES)));
  }

  private static void addForSex(List<Measure<EnsembleCensus>> all, Sex sex) {
    String id = sex == Sex.MALE ? "Male" : "Female";
    String whose = KinshipStyle.PEOPLE.of(sex) + "'s ";
    all.add(
        ofSociety(
            "e0" + id,
            whose + "e_{0} in the life table",
            Format.fixed(1),
            simulated -> simulated.rates().table(sex).lifeExpectancy()));
    all.add(
        ofSociety(
            "survivalTo15" + id,
            whose + "survival to 15",
            Format.percent(1),
            simulated -> simulated.rates().survivingChildhood(sex)));
    all.add(
        observed(
            "simulatedE0" + id,
            whose + "simulated e_{0}",
            Format.fixed(1),
            result -> result.exposure(sex).lifeExpectancy()));
    all.add(
        observed(
            "tfr" + id,
            whose + "simulated total fertility",
            TWO,
            result -> result.exposure(sex).totalFertility()));
    all.add(
        observed(
            "ageAtBirths" + id,
            whose + "mean age at births",
            Format.fixed(1),
            result -> result.exposure(sex).meanAgeAtBirths()));
    all.add(
        observed(
            "childrenVariance" + id,
            whose + "variance in children",
            Format.fixed(1),
            result -> result.demography().children().of(sex).variance()));
  }

  private static void addForSide(List<Measure<EnsembleCensus>> all, Sex side) {
    String kin = KinshipStyle.SIDE.of(side);
    for (Sex sex : Sex.values()) {
      String who = sex == Sex.MALE ? "Uncles" : "Aunts";
      all.add(
          kin(
              KinshipStyle.lower(kin) + who,
              kin + " " + KinshipStyle.lower(who),
              result -> result.census().kin().unclesAndAunts().of(sex).best().mean().of(side)));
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

  private static Reading growth(EnsembleCensus result) {
    return result
        .growth()
        .map(Reading::of)
        .orElseGet(
            () ->
                new Reading.Undefined(
                    result.hasLiving() ? "no time has passed" : "everyone has died"));
  }

  static String whyNoEgos(EnsembleCensus result) {
    boolean simulated = result.simulated().isPresent();
    if (result.hasLiving()) {
      return "nobody alive has four known grandparents, which takes three generations; "
          + (simulated ? "raise Years, under Size of the simulation" : "open a longer run");
    }
    return "everyone has died; "
        + (simulated
            ? "raise the growth, the marriage rates or the founders"
            : "open another population");
  }

  private static Measure<EnsembleCensus> kin(
      String id, String name, Function<EnsembleCensus, Estimate> estimate) {
    return new Measure<>(
        id,
        name,
        TWO,
        result ->
            reading(estimate.apply(result), result.hasEgos() ? NO_MATERNAL : whyNoEgos(result)));
  }

  private static Measure<EnsembleCensus> ofLines(
      String id, String name, Format format, Sex side, Function<Lines, Estimate> estimate) {
    return new Measure<>(
        id, name, format, result -> reading(estimate.apply(result.lines(side)), NOBODY));
  }

  private static Measure<EnsembleCensus> ofSociety(
      String id, String name, Format format, ToDoubleFunction<StandardisedSociety> value) {
    return new Measure<>(
        id,
        name,
        format,
        result ->
            result
                .simulated()
                .map(simulated -> Reading.of(value.applyAsDouble(simulated)))
                .orElse(new Reading.Undefined(FROM_FILE)));
  }

  private static Measure<EnsembleCensus> observed(
      String id, String name, Format format, ToDoubleFunction<EnsembleCensus> value) {
    return new Measure<>(
        id,
        name,
        format,
        result ->
            reading(
                Estimate.of(value.applyAsDouble(result), 1), NOBODY + ", or for too short a time"));
  }
}
