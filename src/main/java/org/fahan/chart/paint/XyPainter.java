package org.fahan.chart.paint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fahan.chart.Anchor;
import org.fahan.chart.Axis;
import org.fahan.chart.Comparison;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.Type;
import org.fahan.chart.XyChart;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Point;

/** Paints an {@link XyChart}: its legend, and each of its facets between shared axes. */
final class XyPainter {
  /**
   * With less room than this for each facet, there is one plot: of the present lines, or of one
   * line a case.
   */
  private static final double LEAST_WIDTH = 130;

  private static final double LEAST_HEIGHT = 85;

  /** About what the axes' labels and ticks take. */
  private static final double MARGIN = 60;

  private final XyChart chart;
  private final XyChart original;
  private final View view;
  private final Facets facets;
  private final AxesFit fit;
  private final List<Layer.Heat> maps;

  XyPainter(XyChart chart, View view) {
    original = chart;
    this.chart = widened(chart, view);
    this.view = view;
    facets = Facets.of(chart, view);
    fit = new AxesFit(this.chart, facets.layers(), view);
    maps = maps(facets.layers());
  }

  /** An end that the study fixed for the present case must not cut off a pinned one. */
  private static XyChart widened(XyChart chart, View view) {
    Axis x = chart.x();
    Axis y = chart.y();
    for (Comparison.Pin pin : view.comparison().pins()) {
      XyChart then = Facets.onSameAxes(pin.chart(), chart).orElse(null);
      if (then != null && !view.viewport().hidden().contains(pin.name())) {
        x = widened(x, then.x());
        y = widened(y, then.y());
      }
    }
    return new XyChart(chart.title(), chart.note(), x, y, chart.layers(), chart.equalScales());
  }

  private static Axis widened(Axis axis, Axis other) {
    Axis low =
        axis.min().isPresent() && other.min().orElse(Double.NaN) < axis.min().getAsDouble()
            ? axis.from(other.min().getAsDouble())
            : axis;
    return axis.max().isPresent() && other.max().orElse(Double.NaN) > axis.max().getAsDouble()
        ? low.to(other.max().getAsDouble())
        : low;
  }

  private static List<Layer.Heat> maps(List<Layer> layers) {
    return layers.stream()
        .filter(Layer.Heat.class::isInstance)
        .map(Layer.Heat.class::cast)
        .toList();
  }

  View.Hold axes() {
    return new View.Hold(fit.x(), fit.y(), false);
  }

  Painted paint(SurfaceSketch sketch, Box room) {
    int count = facets.all().size();
    int columns =
        Facets.columns(
            count,
            new Box(0, 0, room.width() - MARGIN, Math.max(20, room.height() - MARGIN)),
            facets.aspect());
    int rows = (count + columns - 1) / columns;
    if (count == 1
        || (room.width() >= MARGIN + columns * LEAST_WIDTH
            && room.height() >= MARGIN + rows * LEAST_HEIGHT)) {
      return paint(sketch, room, columns);
    }
    Comparison cases = view.comparison();
    return new XyPainter(
            original,
            view.comparing(
                cases.layout() == Comparison.Layout.EVERY_LINE
                    ? Comparison.NONE
                    : new Comparison(cases.pins(), cases.present(), Comparison.Layout.OVERLAID)))
        .paint(
            sketch,
            cases.layout() == Comparison.Layout.SIDE_BY_SIDE
                ? TilePainter.withoutRoom(sketch, room)
                : room);
  }

  private Painted paint(SurfaceSketch sketch, Box room, int columns) {
    List<Layer.Line> ends =
        facets.all().stream()
            .flatMap(
                facet ->
                    Stream.concat(
                        LabelPainter.named(facet.layers()), LabelPainter.named(facet.hidden())))
            .toList();
    double most = (facets.letters().isEmpty() ? 0.24 : 0.3) * room.width() / columns;
    // A pin's name stands at the end of its line if all the names fit there; else its letter does.
    boolean lettered =
        facets.letters().keySet().stream()
            .anyMatch(name -> sketch.textWidth(name, LabelPainter.END) > most);
    String present = facets.letters().isEmpty() ? "" : view.comparison().present();
    boolean asNow =
        !present.equals(Comparison.NONE.present())
            && (lettered || sketch.textWidth(present, LabelPainter.END) > most);
    Map<String, String> brief = new LinkedHashMap<>(lettered ? facets.letters() : Map.of());
    if (asNow) {
      brief.put(present, Comparison.NONE.present());
    }
    UnaryOperator<String> wording =
        name -> brief.getOrDefault(name, sketch.wrap(name, most, LabelPainter.END));
    List<Facets.Key> keys = new ArrayList<>(facets.keys());
    for (Map.Entry<String, String> each : brief.entrySet()) {
      ends.stream()
          .filter(line -> line.name().equals(each.getKey()))
          .findFirst()
          .ifPresent(line -> keys.add(key(line, each.getValue())));
    }
    double top = room.y() + LegendPainter.paint(sketch, keys, view, room) + 8;
    double endWidth =
        LabelPainter.endWidth(sketch, ends.stream().map(line -> wording.apply(line.name())));
    Optional<HeatPainter> key = maps.stream().findFirst().map(map -> new HeatPainter(map, maps));
    boolean headed = facets.all().stream().anyMatch(facet -> !facet.heading().isEmpty());
    AxesPainter.Grid grid =
        new AxesPainter.Grid(
            facets.all().size(),
            columns,
            headed,
            endWidth,
            key.map(each -> each.keyWidth(sketch)).orElse(0.0));
    List<PlotArea> plots = new AxesPainter(sketch, chart, fit, room, grid).paint(top);
    Box corner = plots.get(columns - 1).box();
    key.ifPresent(
        each ->
            each.paintKey(
                sketch,
                corner.right() + endWidth,
                corner.y(),
                plots.get(plots.size() - 1).box().bottom() - corner.y()));
    List<PlotReader> readers = new ArrayList<>();
    List<PlotReader> insets = new ArrayList<>();
    for (int i = 0; i < plots.size(); i++) {
      Facet facet = facets.all().get(i);
      paintHeading(sketch, facet, plots.get(i).box(), endWidth);
      for (PlotArea inset : paint(sketch, facet, plots.get(i), wording, i == plots.size() - 1)) {
        insets.add(new PlotReader(facet, inset, sketch.placement()));
      }
      readers.add(new PlotReader(facet, plots.get(i), sketch.placement()));
    }
    return new PaintedXy(
        readers,
        insets,
        sketch,
        axes(),
        fit.shown(plots.get(0)),
        chart.equalScales(),
        dot(plots.get(plots.size() - 1)).map(at -> sketch.placement().outer(at.x(), at.y())));
  }

  private Optional<Point> dot(PlotArea plot) {
    return chart.layers().stream()
        .filter(Layer.Points.class::isInstance)
        .map(Layer.Points.class::cast)
        .filter(
            points -> points.xs().length == 1 && Double.isFinite(points.xs()[0] + points.ys()[0]))
        .reduce((under, over) -> over)
        .map(mark -> new Point(plot.x().clamped(mark.xs()[0]), plot.y().clamped(mark.ys()[0])));
  }

  /** Says which case a letter stands for. The present one has another ink in each facet. */
  private Facets.Key key(Layer.Line line, String letter) {
    boolean several = line.name().equals(view.comparison().present()) && facets.all().size() > 1;
    Layer swatch =
        several ? new Layer.Line("", line.xs(), line.ys(), Pen.of(Ink.TEXT).wide(3)) : line;
    return new Facets.Key(
        line.name().startsWith(letter + ":") ? line.name() : letter + ": " + line.name(),
        line.name(),
        swatch);
  }

  private static void paintHeading(SurfaceSketch sketch, Facet facet, Box plot, double spare) {
    Type type = Type.STRONG.in(facet.ink());
    String text = sketch.shortened(facet.heading(), plot.width() + Math.max(10, spare), type);
    sketch.text(text, plot.x() + 2, plot.y() - 1, Anchor.BOTTOM_LEFT, type);
    if (!facet.series().isEmpty()) {
      sketch.label(
          sketch.textBox(text, plot.x() + 2, plot.y() - 1, Anchor.BOTTOM_LEFT, type),
          facet.series());
    }
  }

  /** Gives the areas of the facet's insets. */
  private List<PlotArea> paint(
      SurfaceSketch sketch,
      Facet facet,
      PlotArea plot,
      UnaryOperator<String> wording,
      boolean last) {
    Optional<Layer.Heat> map = maps(facet.layers()).stream().findFirst();
    Optional<Point> onContour =
        map.flatMap(each -> new HeatPainter(each, maps).paint(sketch, plot));
    // Areas go first, since they would hide lines and points.
    Predicate<Layer> area =
        layer ->
            layer instanceof Layer.Bars
                || layer instanceof Layer.Band
                || layer instanceof Layer.Span;
    List<Layer> layers = new ArrayList<>(facet.layers().stream().filter(area).toList());
    layers.addAll(last ? view.trails().layers(facet.layers()) : List.of());
    layers.addAll(facet.layers().stream().filter(area.negate()).toList());
    layers.forEach(new LayerPainter(sketch, plot)::paint);
    List<PlotArea> insets =
        chart.equalScales() ? new InsetPainter(sketch, plot, layers).paint() : List.of();
    LabelPainter labels = new LabelPainter(sketch, plot, wording);
    insets.forEach(inset -> labels.avoid(inset.box()));
    for (Layer layer : view.comparison().pins().isEmpty() ? List.<Layer>of() : layers) {
      if (layer instanceof Layer.Points mark && mark.xs().length == 1) {
        labels.avoid(
            new Box(plot.x().at(mark.xs()[0]), plot.y().at(mark.ys()[0]), 0, 0)
                .grown(mark.size() / 2));
      }
    }
    labels.paint(facet, view.isOnScreen());
    if (last) {
      onContour.ifPresent(
          at ->
              labels.place(
                  map.map(Layer.Heat::contour).orElse(""),
                  at.x(),
                  at.y(),
                  Anchor.LEFT,
                  Type.STRONG,
                  8));
    }
    String message = facet.message().isEmpty() && last ? remark() : facet.message();
    Type type = Type.NORMAL.in(Ink.MUTED).onPlate();
    if (!message.isEmpty()) {
      sketch.clipped(
          plot.box(),
          () ->
              sketch.text(
                  sketch.wrap(message, plot.box().width() - 12, type),
                  plot.box().centreX(),
                  plot.box().centreY(),
                  Anchor.CENTRE,
                  type));
    }
    return insets;
  }

  private String remark() {
    List<String> hidden = view.viewport().hidden();
    boolean allHidden =
        chart.layers().stream()
                .anyMatch(layer -> Layers.isLabelled(layer) && hidden.contains(layer.name()))
            && facets.layers().stream().noneMatch(Layers::isLabelled);
    return allHidden
            && facets.layers().stream()
                .noneMatch(layer -> layer instanceof Layer.Line || layer instanceof Layer.Heat)
        ? "Every series is hidden."
        : fit.remark();
  }
}
