package org.fahan.study.herds;

import java.util.List;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Ensemble.Survivor;
import org.fahan.model.herds.Replay;
import org.fahan.model.herds.Rules;
import org.fahan.model.herds.Sensitivity;
import org.fahan.model.herds.Story;
import org.fahan.model.herds.Story.Life;
import org.fahan.model.herds.Timeline.Census;
import org.fahan.study.Quantity;
import org.fahan.study.Reading;
import org.fahan.study.TableSpec;
import org.fahan.text.Table;

/** The tables of the Data page and the command line. */
final class HerdTables {
  static final TableSpec<Ensemble> TIMELINE =
      TableSpec.of(
              "timeline",
              "Runs alive, their size and inequality, by year",
              HerdComputations.MAIN,
              (ensemble, settings) -> timeline(ensemble))
          .headed(
              "year",
              "Year",
              "alive",
              "Runs alive",
              "outgrown",
              "Runs past the limit",
              "peopleLow",
              "People, 10th percentile",
              "peopleMedian",
              "People, median",
              "peopleHigh",
              "People, 90th percentile",
              "cattleLow",
              "Cattle, 10th percentile",
              "cattleMedian",
              "Cattle, median",
              "cattleHigh",
              "Cattle, 90th percentile",
              "gini",
              "Gini coefficient",
              "poorShare",
              "Share of households poor");

  static final TableSpec<Ensemble> SURVIVORS =
      TableSpec.of(
              "survivors",
              "Each surviving run",
              HerdComputations.MAIN,
              (ensemble, settings) -> survivors(ensemble))
          .headed(
              "run",
              "Run",
              "lastYear",
              "Last year",
              "outgrown",
              "Past the limit (1: yes)",
              "households",
              "Households or herds",
              "people",
              "People",
              "cattle",
              "Cattle",
              "everExisted",
              "Households ever founded",
              "sloughedHouseholds",
              "Share that lost their cattle",
              "sloughedHerds",
              "Share with no heir",
              "peopleGrowth",
              "Yearly growth of people",
              "cattleGrowth",
              "Yearly growth of cattle")
          .asBulky();

  static final TableSpec<Ensemble> CAREERS =
      TableSpec.of(
              "careers",
              "Households at the last year (the first 10,000)",
              HerdComputations.MAIN,
              (ensemble, settings) -> careers(ensemble))
          .headed(
              "startingHerd",
              "Starting herd",
              "startingAge",
              "Age on becoming manager",
              "herd",
              "Final herd")
          .asBulky();

  static final TableSpec<Sensitivity<Quantity>> SENSITIVITY =
      TableSpec.of(
              "sensitivity",
              "Sensitivity to each parameter",
              SensitivityPage.SENSITIVITY,
              (result, settings) -> effects(result))
          .headed(
              "response",
              "Effect on",
              "parameter",
              "Parameter",
              "factor",
              "Multiplied by",
              "change",
              "Relative change",
              "low",
              "95% interval, from",
              "high",
              "95% interval, to");

  static final TableSpec<Replay> FAMILY =
      TableSpec.of(
              "family",
              "The households of the chosen run",
              FamilyPage.REPLAY,
              (replay, settings) -> lives(replay.story().map(Story::lives).orElse(List.of())))
          .headed(
              "household",
              "Household",
              "father",
              "Father's household",
              "founded",
              "Year founded",
              "lastYear",
              "Last year",
              "startingAge",
              "Age on becoming manager",
              "startingHerd",
              "Starting herd",
              "lastHerd",
              "Final herd",
              "ending",
              "How it ended",
              "heirs",
              "Heirs")
          .asBulky();

  static final TableSpec<Replay> HOUSEHOLD =
      TableSpec.of(
              "household",
              "The chosen household, year by year",
              FamilyPage.REPLAY,
              (replay, settings) ->
                  years(
                      replay
                          .story()
                          .map(story -> FamilyPage.moment(story, settings).life().years())
                          .orElse(List.of())))
          .headed(
              "year",
              "Year",
              "people",
              "People fed",
              "herd",
              "Herd at the year's end",
              "calves",
              "Calves born",
              "died",
              "Cattle that died",
              "sold",
              "Sold for food",
              "paid",
              "Paid to a herder",
              "borrowed",
              "Cows borrowed",
              "milkKcal",
              "Milk, kcal a day",
              "needKcal",
              "Need, kcal a day",
              "peak",
              "Herd after calving")
          .asBulky();

  private HerdTables() {}

  private static Table timeline(Ensemble ensemble) {
    Table.Builder table =
        Table.withColumns(
            "year",
            "alive",
            "outgrown",
            "peopleLow",
            "peopleMedian",
            "peopleHigh",
            "cattleLow",
            "cattleMedian",
            "cattleHigh",
            "gini",
            "poorShare");
    boolean coupled = ensemble.rules().variant() == Rules.Variant.COUPLED;
    for (Census at : ensemble.timeline().censuses()) {
      table.row(
          at.year(),
          at.alive(),
          at.outgrown(),
          at.people().low(),
          at.people().median(),
          at.people().high(),
          at.cattle().low(),
          at.cattle().median(),
          at.cattle().high(),
          at.gini(),
          coupled ? at.poorShare() : Double.NaN);
    }
    return table.build();
  }

  private static Table survivors(Ensemble ensemble) {
    Table.Builder table =
        Table.withColumns(
            "run",
            "lastYear",
            "outgrown",
            "households",
            "people",
            "cattle",
            "everExisted",
            "sloughedHouseholds",
            "sloughedHerds",
            "peopleGrowth",
            "cattleGrowth");
    for (Survivor run : ensemble.survivors()) {
      table.row(
          run.number(),
          run.last().year(),
          run.outgrown() ? 1 : 0,
          run.last().households(),
          run.last().people(),
          run.last().cattle(),
          run.everExisted(),
          run.sloughedHouseholds(),
          run.sloughedHerds(),
          run.peopleGrowth(),
          run.cattleGrowth());
    }
    return table.build();
  }

  private static Table careers(Ensemble ensemble) {
    Table.Builder table = Table.withColumns("startingHerd", "startingAge", "herd");
    ensemble
        .households()
        .sample()
        .forEach(each -> table.row(each.startingHerd(), each.startingAge(), each.herd()));
    return table.build();
  }

  private static Table effects(Sensitivity<Quantity> result) {
    Table.Builder table =
        Table.withColumns("response", "parameter", "factor", "change", "low", "high");
    for (Sensitivity.Effect<Quantity> effect : result.effects()) {
      for (int sign : List.of(-1, 1)) {
        Reading reading = Reading.of(sign < 0 ? effect.lowered() : effect.raised());
        Reading.Value change =
            reading instanceof Reading.Value value
                ? value
                : new Reading.Value(Double.NaN, Double.NaN, Double.NaN);
        table.row(
            HerdPhrases.title(effect.response()),
            effect.parameter().id(),
            1 + sign * result.nudge(),
            change.value(),
            change.low(),
            change.high());
      }
    }
    return table.build();
  }

  static Table lives(List<Life> lives) {
    Table.Builder table =
        Table.withColumns(
            "household",
            "father",
            "founded",
            "lastYear",
            "startingAge",
            "startingHerd",
            "lastHerd",
            "ending",
            "heirs");
    for (Life life : lives) {
      table.row(
          life.number(),
          life.parent() == 0 ? null : life.parent(),
          life.founded(),
          life.lastYear(),
          life.founders().get(0).age(),
          life.startingHerd(),
          life.in(life.lastYear()).herd(),
          HouseholdMoment.word(life.ending()),
          life.heirs().size());
    }
    return table.build();
  }

  static Table years(List<Story.Year> years) {
    Table.Builder table =
        Table.withColumns(
            "year",
            "people",
            "herd",
            "calves",
            "died",
            "sold",
            "paid",
            "borrowed",
            "milkKcal",
            "needKcal",
            "peak");
    for (Story.Year year : years) {
      table.row(
          year.year(),
          year.members().size(),
          year.herd(),
          year.calves(),
          year.died(),
          year.sold(),
          year.paid(),
          year.borrowed(),
          year.milk(),
          year.need(),
          year.peak());
    }
    return table.build();
  }
}
