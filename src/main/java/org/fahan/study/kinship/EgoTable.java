package org.fahan.study.kinship;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Counted;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.census.Sampling;
import org.fahan.model.kinship.experiment.EgoCousins;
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

  private static final Map<String, String> HEADINGS = headings();
  private static final List<String> COLUMNS = List.copyOf(HEADINGS.keySet());

  static final TableSpec<Table> SPEC =
      new TableSpec<>(
          "egos",
          "Each ego's cousins",
          Computation.<Table>of(EgoTable::make),
          (table, settings) -> table,
          true,
          HEADINGS);

  private EgoTable() {}

  /** By the columns' ids, in their order. */
  private static Map<String, String> headings() {
    Map<String, String> headings = new LinkedHashMap<>();
    headings.put("run", "Run");
    headings.put("id", "Person");
    headings.put("paternalCousins", "Paternal cousins");
    headings.put("maternalCousins", "Maternal cousins");
    for (Sex side : Sex.values()) {
      for (Counted counted : Counted.values()) {
        for (CousinRule rule : CousinRule.values()) {
          headings.put(
              KinshipParameters.COUSINS.text(rule)
                  + KinshipStyle.SIDE.of(side)
                  + KinshipStyle.capital(KinshipParameters.COUNT.text(counted)),
              KinshipStyle.SIDE.of(side)
                  + KinshipStyle.lower(
                      ", "
                          + KinshipStyle.name(rule)
                          + ", "
                          + KinshipParameters.COUNT.shown(counted)));
        }
      }
    }
    return Collections.unmodifiableMap(headings);
  }

  private record Row(int run, EgoCousins ego) {}

  private static Table make(Settings settings, Work<Table> work) {
    Sampling sampling = KinshipComputations.sampling(settings);
    List<Row> rows = new ArrayList<>();
    int[] run = {0};
    EgoCousins.count(
        KinshipComputations.ensemble(settings, work.cancellation()),
        sampling,
        work.runner(),
        egos -> {
          run[0]++;
          egos.forEach(ego -> rows.add(new Row(run[0], ego)));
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
            return cells(rows.get(index), sampling);
          }

          @Override
          public int size() {
            return rows.size();
          }
        });
  }

  private static List<Cell> cells(Row row, Sampling sampling) {
    IntStream.Builder cells = IntStream.builder().add(row.run()).add(row.ego().id());
    for (Sex side : Sex.values()) {
      cells.add(row.ego().cousins(side, sampling.counted(), sampling.rule()));
    }
    for (Sex side : Sex.values()) {
      for (Counted counted : Counted.values()) {
        for (CousinRule rule : CousinRule.values()) {
          cells.add(row.ego().cousins(side, counted, rule));
        }
      }
    }
    return cells.build().mapToObj(Cell::of).toList();
  }
}
