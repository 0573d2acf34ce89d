package org.fahan.study.herds;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Ensemble.Survivor;
import org.fahan.model.herds.Rules.Variant;
import org.fahan.study.Measure;
import org.fahan.study.Reading;
import org.fahan.text.Format;

/** The numbers read from an ensemble. All but survival are of the runs alive at the last year. */
final class HerdMeasures {
  private static final Format RATE = Format.signedPercent(2);

  static final Measure<Ensemble> SURVIVAL =
      new Measure<>(
          "survival",
          "Runs that survive",
          Format.percent(0),
          all -> Reading.of(all.share(all.survivors().size())));
  static final Measure<Ensemble> HOUSEHOLDS =
      new Measure<>(
          "meanHouseholds",
          "Mean households or herds",
          Format.fixed(1),
          all -> mean(all, run -> run.last().households()));
  static final Measure<Ensemble> PEOPLE =
      ofPeople(
          "meanPeople",
          "Mean people",
          Format.fixed(0),
          all -> mean(all, run -> run.last().people()));
  static final Measure<Ensemble> CATTLE =
      ofCattle(
          "meanCattle",
          "Mean cattle",
          Format.fixed(0),
          all -> mean(all, run -> run.last().cattle()));
  static final Measure<Ensemble> MEDIAN_PEOPLE =
      ofPeople(
          "medianPeople",
          "Median people",
          Format.fixed(0),
          all -> Reading.of(all.timeline().last().people().median()));
  static final Measure<Ensemble> MEDIAN_CATTLE =
      ofCattle(
          "medianCattle",
          "Median cattle",
          Format.fixed(0),
          all -> Reading.of(all.timeline().last().cattle().median()));
  static final Measure<Ensemble> PEOPLE_GROWTH =
      ofPeople(
              "peopleGrowth",
              "Yearly growth of people",
              RATE,
              all -> mean(all, Survivor::peopleGrowth))
          .noGrowthAt(0);
  static final Measure<Ensemble> CATTLE_GROWTH =
      ofCattle(
              "cattleGrowth",
              "Yearly growth of cattle",
              RATE,
              all -> mean(all, Survivor::cattleGrowth))
          .noGrowthAt(0);
  static final Measure<Ensemble> FREE_GROWTH =
      new Measure<Ensemble>(
              "freeGrowth",
              "Yearly growth of an unused herd",
              RATE,
              all ->
                  all.rules().variant().hasCattle()
                      ? Reading.of(all.rules().cattle().freeGrowth())
                      : new Reading.Undefined(HerdPhrases.NO_CATTLE))
          .noGrowthAt(0);

  static final Measure<Ensemble> GINI =
      ofCattle(
          "gini",
          "Gini coefficient of herds",
          Format.fixed(2),
          all -> ofHerds(all, all.herds().gini()));

  static final Measure<Ensemble> POOR_SHARE =
      ofHouseholds(
          "poorShare",
          "Households below the poverty line",
          Format.percent(0),
          all -> ofHerds(all, all.timeline().last().poorShare()));

  static final Measure<Ensemble> LOST_CATTLE =
      ofHouseholds(
          "sloughedHouseholds",
          "Households that lost their cattle",
          Format.percent(1),
          all -> mean(all, Survivor::sloughedHouseholds));

  static final Measure<Ensemble> NO_HEIR =
      ofPeople(
          "sloughedHerds",
          "Households ended with no heir",
          Format.percent(1),
          all -> mean(all, Survivor::sloughedHerds));

  static final List<Measure<Ensemble>> ALL =
      List.of(
          SURVIVAL,
          HOUSEHOLDS,
          PEOPLE,
          CATTLE,
          MEDIAN_PEOPLE,
          MEDIAN_CATTLE,
          PEOPLE_GROWTH,
          CATTLE_GROWTH,
          FREE_GROWTH,
          ofPeople(
              "everExisted",
              "Mean households ever founded",
              Format.fixed(1),
              all -> mean(all, Survivor::everExisted)),
          NO_HEIR,
          LOST_CATTLE,
          ofCattle(
              "meanHerd", "Mean herd", Format.fixed(1), all -> ofHerds(all, all.herds().mean())),
          ofCattle(
              "medianHerd",
              "Median herd",
              Format.fixed(0),
              all -> ofHerds(all, all.herds().quantile(0.5))),
          GINI,
          ofCattle(
              "richestTenth",
              "Cattle in the largest tenth of herds",
              Format.percent(0),
              all -> ofHerds(all, 1 - all.herds().lorenz(0.9))),
          POOR_SHARE,
          ofHouseholds(
              "startingAge",
              "Mean age of a new manager",
              Format.fixed(1),
              all -> ofHerds(all, all.households().meanStartingAge())),
          ofHouseholds(
              "rSquared",
              "r² of final on starting herd",
              Format.fixed(2),
              all -> ofHerds(all, all.households().herdOnStartingHerd().rSquared())),
          new Measure<>(
              "outgrown",
              "Runs that outgrew the limit",
              Format.percent(0),
              all -> Reading.of(all.share(all.outgrown()))));

  private HerdMeasures() {}

  private static Reading mean(Ensemble ensemble, ToDoubleFunction<Survivor> figure) {
    return ensemble.survivors().isEmpty()
        ? new Reading.Undefined(HerdPhrases.NO_SURVIVOR)
        : Reading.of(ensemble.mean(figure));
  }

  private static Reading ofHerds(Ensemble ensemble, double value) {
    return ensemble.herds().count() == 0
        ? new Reading.Undefined(HerdPhrases.whyNone(ensemble))
        : Reading.of(value);
  }

  private static Measure<Ensemble> ofPeople(
      String id, String name, Format format, Function<Ensemble, Reading> read) {
    return new Measure<>(id, name, format, onlyIf(Variant::hasPeople, HerdPhrases.NO_PEOPLE, read));
  }

  private static Measure<Ensemble> ofCattle(
      String id, String name, Format format, Function<Ensemble, Reading> read) {
    return new Measure<>(id, name, format, onlyIf(Variant::hasCattle, HerdPhrases.NO_CATTLE, read));
  }

  private static Measure<Ensemble> ofHouseholds(
      String id, String name, Format format, Function<Ensemble, Reading> read) {
    return new Measure<>(
        id, name, format, onlyIf(Variant.COUPLED::equals, HerdPhrases.NOT_COUPLED, read));
  }

  private static Function<Ensemble, Reading> onlyIf(
      Predicate<Variant> applies, String otherwise, Function<Ensemble, Reading> read) {
    return ensemble -> {
      if (!applies.test(ensemble.rules().variant())) {
        return new Reading.Undefined(otherwise);
      }
      return ensemble.survivors().isEmpty()
          ? new Reading.Undefined(HerdPhrases.NO_SURVIVOR)
          : read.apply(ensemble);
    };
  }
}
