package org.fahan.web.wire;

import java.util.Optional;
import org.fahan.chart.Viewport;
import org.fahan.files.Json;

/** A chart's zoom, on its way from a worker to the page. */
public final class Ranges {
  private Ranges() {}

  public static Json json(Viewport view) {
    return Json.object().with("x", json(view.x())).with("y", json(view.y()));
  }

  private static Json json(Optional<Viewport.Range> range) {
    return range
        .<Json>map(
            each ->
                Json.object()
                    .with("axis", each.axis())
                    .with("low", each.low())
                    .with("high", each.high()))
        .orElseGet(Json.Nothing::new);
  }

  public static Viewport into(Viewport view, Json.Members json) {
    return view.withRanges(range(json.need("x")), range(json.need("y")));
  }

  private static Optional<Viewport.Range> range(Json.Member member) {
    return member.value() instanceof Json.Members json
        ? Optional.of(
            new Viewport.Range(
                json.need("axis").text(), json.need("low").number(), json.need("high").number()))
        : Optional.empty();
  }
}
