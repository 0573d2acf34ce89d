package org.fahan.web.wire;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fahan.study.Study;
import org.fahan.study.TableSpec;
import org.fahan.text.Ids;
import org.fahan.text.Table;

/**
 * The tables that a page offers for a study: its measures, its own tables, and each chart's data.
 */
public final class Tables {
  /** Starts the id of a chart's data, since a study's own table may have a chart's id. */
  public static final String OF_CHART = "chart:";

  private Tables() {}

  public static Map<String, TableSpec<?>> of(Study<?> study) {
    Map<String, TableSpec<?>> tables = new LinkedHashMap<>();
    study.tables().forEach(table -> tables.put(table.id(), table));
    tables.put("measures", measures(study));
    study.charts().forEach(chart -> tables.put(OF_CHART + chart.id(), chart.data()));
    return tables;
  }

  public static TableSpec<?> find(Study<?> study, String id) {
    return Ids.find("table", id, List.copyOf(of(study).entrySet()), Map.Entry::getKey).getValue();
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
