package org.fahan.study;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fahan.text.Ids;
import org.fahan.text.Internal;
import org.fahan.text.Table;

/** The tables on a study's Data page: its own, its measures, a sweep, and each chart's data. */
@Internal
public final class Tables {
  /** Starts the id of a chart's data, since a study's own table may have a chart's id. */
  public static final String OF_CHART = "chart:";

  /** The table that the Sweep page's controls settle. */
  public static final String SWEEP = "sweep-measures";

  private Tables() {}

  public static Map<String, TableSpec<?>> of(Study<?> study) {
    Map<String, TableSpec<?>> tables = new LinkedHashMap<>();
    study.tables().forEach(table -> tables.put(table.id(), table));
    tables.put("measures", measures(study));
    tables.put(SWEEP, study.sweepTable());
    study.charts().forEach(chart -> tables.put(OF_CHART + chart.id(), chart.data()));
    return tables;
  }

  public static TableSpec<?> find(Study<?> study, String id) {
    return requireNonNull(of(study).get(id(study, id)));
  }

  /** The id as it is listed, from one that was typed. */
  public static String id(Study<?> study, String typed) {
    return Ids.find("table", typed, List.copyOf(of(study).keySet()), each -> each);
  }

  private static <R> TableSpec<R> measures(Study<R> study) {
    return TableSpec.of(
            "measures",
            "Every measure",
            study.main(),
            (result, settings) -> {
              Table.Builder table = Table.withColumns("name", "value", "id");
              study
                  .measures()
                  .forEach(
                      each ->
                          table.row(each.name(), each.read().apply(result).number(), each.id()));
              return table.build();
            })
        .headed("name", "Measure", "value", "Value", "id", "Name in scripts");
  }
}
