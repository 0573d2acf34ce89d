package org.fahan.study.scenario;

import java.util.List;
import org.fahan.chart.Viewport;
import org.fahan.files.Json;
import org.fahan.text.Ids;

/** A chart's view as it stands in a scenario. */
final class ViewportJson {
  private static final List<String> KEYS = List.of("log", "x", "y", "locked", "hidden");

  private ViewportJson() {}

  static Json write(Viewport view, LabelIds ids) {
    Json.Members json = Json.object();
    json = view.log().isPresent() ? json.with("log", view.log().get()) : json;
    json = view.x().isPresent() ? json.with("x", write(view.x().get(), ids)) : json;
    json = view.y().isPresent() ? json.with("y", write(view.y().get(), ids)) : json;
    json = view.locked() ? json.with("locked", true) : json;
    return view.hidden().isEmpty()
        ? json
        : json.with("hidden", Json.array(view.hidden(), label -> new Json.Words(ids.id(label))));
  }

  private static Json write(Viewport.Range range, LabelIds ids) {
    return Json.object()
        .with("axis", ids.id(range.axis()))
        .with("from", range.low())
        .with("to", range.high());
  }

  static Viewport read(Json.Member chart, LabelIds ids) {
    Json.Members json = chart.object();
    json.members().forEach(member -> Ids.find("key", member.name(), KEYS, key -> key));
    return new Viewport(
        json.find("log").map(Json.Member::flag),
        json.find("x").map(axis -> range(axis, ids)),
        json.find("y").map(axis -> range(axis, ids)),
        json.find("locked").map(Json.Member::flag).orElse(false),
        json.find("hidden").stream()
            .flatMap(hidden -> hidden.items().stream())
            .map(line -> ids.label(line.text()))
            .toList());
  }

  private static Viewport.Range range(Json.Member member, LabelIds ids) {
    Json.Members json = member.object();
    return new Viewport.Range(
        ids.label(json.need("axis").text()), json.need("from").number(), json.need("to").number());
  }
}
