package org.fahan.study.kinship;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fahan.model.kinship.Fertility;
import org.fahan.model.kinship.LifeTable;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Contrast;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.census.Estimate;
import org.fahan.model.kinship.census.KinCounts;
import org.fahan.model.kinship.census.Lines;
import org.fahan.model.kinship.census.Sampled;
import org.fahan.model.kinship.experiment.EnsembleCensus;
import org.fahan.study.TableSpec;
import org.fahan.text.Table;

/** The figures behind the charts, for the Data page and {@code --table}. */
final class KinshipTables {
  private static final int OLDEST_PARENT = 80;

  static final List<TableSpec<?>> ALL =
      List.of(
          TableSpec.of(
                  "kin",
                  "Kin per ego, with both standard errors",
                  KinshipComputations.CENSUS,
                  (result, settings) -> kin(result))
              .headed(
                  "kin",
                  "Kin",
                  "side",
                  "Side",
                  "mean",
                  "Mean per ego",
                  "seOverEgos",
                  "Standard error over egos",
                  "seBetweenRuns",
                  "Standard error between runs"),
          TableSpec.of(
                  "lines",
                  "Patrilines and matrilines",
                  KinshipComputations.CENSUS,
                  (result, settings) -> lines(result))
              .headed(
                  "lines",
                  "Lines",
                  "generationsBack",
                  "Generations traced back",
                  "size",
                  "Living members",
                  "sizeSe",
                  "Standard error of members",
                  "relatedness",
                  "Relatedness",
                  "relatednessSe",
                  "Standard error of relatedness"),
          TableSpec.of(
                  "life-table",
                  "The life table in use",
                  KinshipComputations.CENSUS,
                  (result, settings) -> lifeTable(result))
              .headed(
                  "sex",
                  "Sex",
                  "age",
                  "From age",
                  "qx",
                  "Chance of dying in the group",
                  "lx",
                  "Share still alive"),
          TableSpec.of(
                  "fertility",
                  "Fertility, put in and simulated",
                  KinshipComputations.CENSUS,
                  (result, settings) -> fertility(result))
              .headed(
                  "age",
                  "From age",
                  "published",
                  "Births a year, as published",
                  "setForWives",
                  "Set for wives",
                  "simulatedWives",
                  "Simulated: wives",
                  "simulatedWomen",
                  "Simulated: all women",
                  "simulatedMen",
                  "Simulated: men"),
          EgoTable.SPEC);

  private KinshipTables() {}

  private static Table kin(EnsembleCensus result) {
    KinCounts kin = result.census().kin();
    Map<String, Sampled> kinds = new LinkedHashMap<>();
    for (CousinRule rule : CousinRule.values()) {
      kinds.put(KinshipParameters.COUSINS.text(rule) + " cousins", kin.cousins(rule));
    }
    kinds.put("uncles", kin.unclesAndAunts().male());
    kinds.put("aunts", kin.unclesAndAunts().female());
    Table.Builder table = Table.withColumns("kin", "side", "mean", "seOverEgos", "seBetweenRuns");
    kinds.forEach(
        (name, sampled) -> {
          BiConsumer<String, Function<Contrast, Estimate>> row =
              (side, part) ->
                  table.row(
                      name,
                      side,
                      part.apply(sampled.best()).value(),
                      part.apply(sampled.overEgos()).standardError(),
                      part.apply(sampled.betweenRuns()).standardError());
          row.accept("paternal", contrast -> contrast.mean().male());
          row.accept("maternal", contrast -> contrast.mean().female());
          row.accept("ratio", Contrast::ratio);
        });
    return table.build();
  }

  private static Table lines(EnsembleCensus result) {
    Table.Builder table =
        Table.withColumns(
            "lines", "generationsBack", "size", "sizeSe", "relatedness", "relatednessSe");
    for (Sex through : Sex.values()) {
      for (int back = 1; back <= Lines.DEPTHS + 1; back++) {
        Lines.Depth depth = result.lines(through).byDepth().get(back - 1);
        table.row(
            KinshipStyle.lower(KinshipStyle.LINES.of(through)),
            back <= Lines.DEPTHS ? back : "founders",
            depth.size().value(),
            depth.size().standardError(),
            depth.relatedness().value(),
            depth.relatedness().standardError());
      }
    }
    return table.build();
  }

  /** Fahan reads this table back as a life table. */
  private static Table lifeTable(EnsembleCensus result) {
    Table.Builder table = Table.withColumns("sex", "age", "qx", "lx");
    for (Sex sex : result.simulated().isPresent() ? List.of(Sex.values()) : List.<Sex>of()) {
      LifeTable own = result.simulated().orElseThrow().rates().table(sex);
      int[] ages = own.ages();
      for (int i = 0; i < ages.length; i++) {
        double alive = own.survival(ages[i]);
        table.row(
            KinshipStyle.lower(sex.name()),
            ages[i],
            i + 1 < ages.length ? 1 - own.survival(ages[i + 1]) / alive : 1,
            alive);
      }
    }
    return table.build();
  }

  private static Table fertility(EnsembleCensus result) {
    Table.Builder table =
        Table.withColumns(
            "age", "published", "setForWives", "simulatedWives", "simulatedWomen", "simulatedMen");
    for (int age = 10; age < OLDEST_PARENT; age += 5) {
      int from = age;
      Function<Fertility, Double> mean =
          fertility ->
              IntStream.range(from, from + 5).mapToDouble(fertility::rate).average().orElseThrow();
      table.row(
          age,
          result
              .simulated()
              .map(simulated -> mean.apply(simulated.rates().published()))
              .orElse(null),
          result
              .simulated()
              .map(simulated -> mean.apply(simulated.society().fertility()))
              .orElse(null),
          result.exposure(Sex.FEMALE).wivesFertility(age, age + 5),
          result.exposure(Sex.FEMALE).fertility(age, age + 5),
          result.exposure(Sex.MALE).fertility(age, age + 5));
    }
    return table.build();
  }
}
