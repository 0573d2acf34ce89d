package org.fahan.study.herds;

import java.util.List;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Ensemble.Survivor;
import org.fahan.model.herds.Rules;
import org.fahan.model.herds.Story;
import org.fahan.model.herds.Story.Life;
import org.fahan.model.herds.Timeline.Census;
import org.fahan.study.Reading;
import org.fahan.study.Settings;
import org.fahan.study.TableSpec;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/** The tables of the Data page and the command line. */
final class DataTables {
  static final List<TableSpec<?>> ALL =
      List.of(
          TableSpec.of(
              "timeline",
              "Runs alive, their size and inequality, by year",
              Ensembles.MAIN,
              (ensemble, settings) -> timeline(ensemble)),
          TableSpec.of(
              "paper",
              "The paper's tables beside ours",
              Ensembles.MAIN,
              (ensemble, settings) ->
                  comparisons(PaperTable.all(ensemble), TablesPage.comparable(ensemble), settings)),
          TableSpec.of(
                  "survivors",
                  "Each surviving run",
                  Ensembles.MAIN,
                  (ensemble, settings) -> survivors(ensemble))
              .asBulky(),
          TableSpec.of(
                  "careers",
                  "Households at the last year (the first 10,000)",
                  Ensembles.MAIN,
                  (ensemble, settings) -> careers(ensemble))
              .asBulky(),
          TableSpec.of(
              "coupling",
              "Coupled against decoupled",
              Coupling.COMPUTATION,
              (coupling, settings) -> contrasts(coupling)),
          TableSpec.of(
              "coupling-paper",
              "The paper's decoupled runs beside ours",
              Coupling.COMPUTATION,
              (coupling, settings) ->
                  comparisons(
                      coupling.compare(),
                      coupling.coupled().years() == Presets.COMPARED_YEARS,
                      settings)),
          TableSpec.of(
              "sensitivity",
              "Sensitivity to each parameter",
              Sensitivity.COMPUTATION,
              (result, settings) -> effects(result)),
          TableSpec.of(
                  "family",
                  "The households of the chosen run",
                  FamilyPage.TELLING,
                  (telling, settings) -> lives(telling.story().map(Story::lives).orElse(List.of())))
              .asBulky(),
          TableSpec.of(
                  "household",
                  "The chosen household, year by year",
                  FamilyPage.TELLING,
                  (telling, settings) ->
                      years(
                          telling
                              .story()
                              .map(story -> FamilyPage.scene(story, settings).life().years())
                              .orElse(List.of())))
              .asBulky());

  private DataTables() {}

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

  private static Table comparisons(List<Comparison> rows, boolean judged, Settings settings) {
    Table.Builder table =
        Table.withColumns(
            "id",
            "what",
            "published",
            "publishedSd",
            "publishedMin",
            "publishedMax",
            "ours",
            "sd",
            "min",
            "max",
            "use",
            "verdict");
    for (Comparison row : rows) {
      Published paper = row.published();
      table.row(
          paper.id(),
          row.what(),
          paper.value(),
          Numbers.parse(paper.sd()),
          Numbers.parse(paper.min()),
          Numbers.parse(paper.max()),
          row.ours(),
          row.sd(),
          row.min(),
          row.max(),
          TablesPage.use(row, settings),
          judged ? (row.misses() ? "miss" : "close") : null);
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

  private static Table contrasts(Coupling coupling) {
    Table.Builder table =
        Table.withColumns(
            "total", "coupled", "decoupled", "ratio", "publishedRatio", "u", "p", "outgrown");
    for (Coupling.Contrast each : coupling.contrasts()) {
      table.row(
          each.total().title,
          each.coupled(),
          each.decoupled(),
          each.ratio(),
          each.total().published,
          each.u(),
          each.p(),
          coupling.coupled().outgrown() + coupling.decoupled(each.total()).outgrown());
    }
    return table.build();
  }

  private static Table effects(Sensitivity result) {
    Table.Builder table =
        Table.withColumns("response", "parameter", "factor", "change", "low", "high");
    for (Sensitivity.Effect effect : result.effects()) {
      for (int sign : List.of(-1, 1)) {
        Reading reading = sign < 0 ? effect.lowered() : effect.raised();
        Reading.Value change =
            reading instanceof Reading.Value value
                ? value
                : new Reading.Value(Double.NaN, Double.NaN, Double.NaN);
        table.row(
            effect.response().title,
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
          Scene.word(life.ending()),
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
            "needKcal");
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
          year.need());
    }
    return table.build();
  }
}
