package org.fahan.web.worker;

import java.util.List;
import java.util.Optional;
import org.fahan.chart.Chart;
import org.fahan.chart.Viewport;
import org.fahan.chart.paint.Crosshair;
import org.fahan.chart.paint.Look;
import org.fahan.chart.paint.Painted;
import org.fahan.chart.paint.ReadingStops;
import org.fahan.chart.paint.SurfacePainter;
import org.fahan.chart.paint.View;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Point;
import org.fahan.chart.surface.Surface;
import org.fahan.explorer.HeldAxes;
import org.fahan.files.Json;
import org.fahan.text.Cell;
import org.fahan.text.Html;
import org.fahan.web.wire.Prose;
import org.fahan.web.wire.Ranges;

/**
 * One chart of a page from picture to picture: its held axes, its trails, and what a pointer reads.
 */
final class PaintedChart {
  /** Room beside the title for the chart's button. */
  private static final double CORNER = 34;

  private Optional<Painted> painted = Optional.empty();
  private final HeldAxes held = new HeldAxes();
  private Viewport viewport = Viewport.HOME;
  private int jumps;
  private int pins;
  private Box area = new Box(0, 0, 1, 1);

  /**
   * What the page says of all its charts. After a jump, such as a preset, axes are fitted afresh.
   */
  record Screen(Look look, double resolution, boolean dragging, int jumps) {
    static Screen of(Json.Members json) {
      return new Screen(
          new Look(json.need("dark").flag(), json.need("scale").number(), 1),
          json.need("resolution").number(),
          json.need("dragging").flag(),
          (int) json.need("jumps").number());
    }
  }

  void paint(Surface surface, Box place, Chart chart, View view, Screen screen) {
    area = place;
    Viewport next = view.viewport();
    if (jumps != screen.jumps() || pins != view.comparison().pins().size()) {
      held.jumped(next);
    }
    if (!next.equals(viewport)) {
      held.viewed(viewport, next);
    }
    viewport = next;
    jumps = screen.jumps();
    pins = view.comparison().pins().size();
    View steady =
        held.view(
            chart,
            viewport,
            view.comparison(),
            screen.dragging() ? HeldAxes.Motion.DRAG : HeldAxes.Motion.NONE,
            CORNER * screen.look().scale());
    Painted now = SurfacePainter.paint(surface, place, chart, steady, screen.look());
    painted = Optional.of(now);
    held.painted(now);
  }

  Json dot() {
    return painted
        .flatMap(Painted::dot)
        .<Json>map(at -> Json.object().with("x", at.x()).with("y", at.y()))
        .orElseGet(Json.Nothing::new);
  }

  /**
   * The ranges after a pinch: by a factor about a point, which has moved so far. Nothing for a
   * chart without axes.
   */
  Json zoomed(Json.Members request) {
    Point about = new Point(request.need("x").number(), request.need("y").number());
    double factor = request.need("factor").number();
    return painted
        .flatMap(
            chart ->
                chart
                    .plotNear(about.x(), about.y())
                    .flatMap(
                        plot ->
                            chart
                                .shownAxes()
                                .map(
                                    axes ->
                                        axes.panned(
                                                -request.need("across").number() / plot.width(),
                                                request.need("down").number() / plot.height())
                                            .zoomedAbout(plot, about, factor, factor)
                                            .into(viewport))))
        .<Json>map(Ranges::json)
        .orElseGet(Json.Nothing::new);
  }

  Json labels() {
    return Json.array(
        painted.map(Painted::labels).orElse(List.of()),
        label ->
            Json.object()
                .with("label", label)
                .with("name", Html.of(label))
                .with("shown", !viewport.hidden().contains(label)));
  }

  /** Reads at a point, or so many stops on from it, as an arrow key asks. */
  Json.Members read(Json.Members request) {
    Optional<Point> at =
        request.find("x").map(x -> new Point(x.number(), request.need("y").number()));
    return request
        .find("steps")
        .map(
            steps ->
                painted.flatMap(chart -> ReadingStops.next(chart, area, at, (int) steps.number())))
        .orElse(at)
        .map(point -> read(point.x(), point.y()))
        .orElseGet(() -> Outbox.message("reading"));
  }

  /** All that lies under a point: a label, something to pick, and a crosshair or a tip. */
  private Json.Members read(double x, double y) {
    Json.Members json = Outbox.message("reading").with("x", x).with("y", y);
    if (painted.isEmpty()) {
      return json;
    }
    Painted chart = painted.get();
    Optional<String> label = chart.labelAt(x, y);
    if (label.isPresent()) {
      return json.with("label", label.get());
    }
    return json.with(
            "pick",
            chart
                .pickAt(x, y)
                .<Json>map(
                    pick ->
                        Json.object()
                            .with("x", pick.x())
                            .with("y", pick.y())
                            .with("key", pick.key()))
                .orElseGet(Json.Nothing::new))
        .with(
            "tip",
            chart
                .crosshairAt(x, y)
                .map(PaintedChart::json)
                .or(() -> chart.tipAt(x, y).map(PaintedChart::json))
                .orElseGet(Json.Nothing::new));
  }

  private static Json json(Painted.Tip tip) {
    return Json.object()
        .with("x", tip.x())
        .with("y", tip.y())
        .with("heading", Html.rich(tip.text()));
  }

  private static Json json(Crosshair crosshair) {
    return Json.object()
        .with("x", crosshair.x())
        .with("y", crosshair.top())
        .with("bottom", crosshair.bottom())
        .with("heading", Html.of(crosshair.heading()))
        .with(
            "values",
            Json.array(
                crosshair.values(),
                value ->
                    Json.object()
                        .with("text", Html.of(value.name() + ": " + value.text()))
                        .with("colour", Prose.colour(value.ink()))
                        .with("y", Json.of(Cell.of(value.y())))));
  }
}
