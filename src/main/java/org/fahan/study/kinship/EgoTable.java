package org.fahan.study.kinship;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fahan.model.Cancellation;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Population;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Counted;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.census.Kindred;
import org.fahan.model.kinship.census.Sampling;
import org.fahan.study.Computation;
import org.fahan.study.Settings;
import org.fahan.study.TableSpec;
import org.fahan.study.Work;
import org.fahan.text.BadInput;
import org.fahan.text.Cell;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/** A row for each ego that the ensemble counted, with their cousins under every definition. */
final class EgoTable {
  private static final int MOST_ROWS = 1_000_000;

  private static final List<String> COLUMNS = columns();

  static final TableSpec<Table> SPEC =
      TableSpec.<Table>of(
              "egos",
              "Each ego's cousins",
              Computation.of(EgoTable::make),
              (table, settings) -> table)
          .asBulky();

  private EgoTable() {}

  private static List<String> columns() {
    List<String> columns =
        new ArrayList<>(List.of("run", "id", "paternalCousins", "maternalCousins"));
    for (Sex side : Sex.values()) {
      for (Counted counted : Counted.values()) {
        for (CousinRule rule : CousinRule.values()) {
          columns.add(
              Inputs.COUSINS.text(rule)
                  + Look.SIDE.of(side)
                  + Look.capital(Inputs.COUNT.text(counted)));
        }
      }
    }
    return List.copyOf(columns);
  }

  private static Table make(Settings settings, Work<Table> work) {
    Sampling sampling = Inputs.sampling(settings);
    List<int[]> rows = new ArrayList<>();
    int[] run = {0};
    new Ensemble(settings, work.cancellation())
        .each(
            work,
            (population, random) ->
                Arrays.stream(sampling.draw(population.people(), random))
                    .mapToObj(ego -> row(population, ego, sampling, work.cancellation()))
                    .sorted(Comparator.comparingInt(row -> row[1]))
                    .toList(),
            egos -> {
              run[0]++;
              egos.forEach(row -> row[0] = run[0]);
              rows.addAll(egos);
              if (rows.size() > MOST_ROWS) {
                throw new BadInput(
                    "The table of egos has more than the limit of "
                        + Numbers.fixed(MOST_ROWS, 0)
                        + " rows. Lower egos or runs.");
              }
            });
    return new Table(
        COLUMNS,
        new AbstractList<>() {
          @Override
          public List<Cell> get(int index) {
            return Arrays.stream(rows.get(index)).mapToObj(Cell::of).toList();
          }

          @Override
          public int size() {
            return rows.size();
          }
        });
  }

  private static int[] row(
      Population population, int ego, Sampling sampling, Cancellation cancellation) {
    cancellation.check();
    BySex<Kindred> kindred = BySex.each(side -> new Kindred(population.people(), ego, side));
    IntStream.Builder row = IntStream.builder().add(0).add(population.id().applyAsInt(ego));
    for (Sex side : Sex.values()) {
      row.add(kindred.of(side).cousins(sampling.counted())[sampling.rule().ordinal()]);
    }
    for (Sex side : Sex.values()) {
      for (Counted counted : Counted.values()) {
        Arrays.stream(kindred.of(side).cousins(counted)).forEach(row);
      }
    }
    return row.build().toArray();
  }
}
