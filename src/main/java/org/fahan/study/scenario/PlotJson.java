package org.fahan.study.scenario;

import java.util.List;
import org.fahan.chart.Plot;
import org.fahan.files.Json;
import org.fahan.study.Study;
import org.fahan.study.Tables;
import org.fahan.text.Ids;

/** A reader's own plot as it stands in a scenario. */
final class PlotJson {
  private static final List<String> KEYS = List.of("table", "kind", "x", "y", "group", "log");

  private PlotJson() {}

  static Json write(Plot plot) {
    return Json.object()
        .with("table", plot.table())
        .with("kind", plot.kind().id())
        .with("x", plot.x())
        .with("y", Json.array(plot.ys(), Json.Words::new))
        .with("group", plot.group())
        .with("log", plot.log());
  }

  static Plot read(Json.Members json, Study<?> study) {
    json.members().forEach(member -> Ids.find("key", member.name(), KEYS, key -> key));
    return new Plot(
        Tables.id(study, json.need("table").text()),
        json.find("kind").map(kind -> Plot.Kind.named(kind.text())).orElse(Plot.Kind.LINES),
        json.find("x").map(Json.Member::text).orElse(""),
        json.find("y").stream().flatMap(ys -> ys.items().stream()).map(Json.Member::text).toList(),
        json.find("group").map(Json.Member::text).orElse(""),
        json.find("log").map(Json.Member::flag).orElse(false));
  }
}
