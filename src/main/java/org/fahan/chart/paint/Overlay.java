package org.fahan.chart.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.chart.Anchor;
import org.fahan.chart.Comparison;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;

/**
 * Lays pinned cases over the present one. No plot ever mixes series with cases: the telling series,
 * or each that differs, gets a facet, in which every line is a case and has that case's pen and
 * name.
 */
final class Overlay {
  private static final int MOST_FACETS = 6;

  /** A cloud of points under another only blurs it. */
  private static final int MOST_POINTS = 60;

  private final XyChart chart;
  private final Comparison comparison;
  private final List<String> hidden;
  private final List<Layer> now;
  private final List<Case> cases = new ArrayList<>();

  /** A pin on the same axes, with those of its points and bars that lie elsewhere than now. */
  private record Case(
      String name,
      String letter,
      Pen pen,
      List<Layer.Line> series,
      Optional<Layer.Line> telling,
      List<Layer> marks) {}

  Overlay(XyChart chart, Comparison comparison, List<String> hidden) {
    this.chart = chart;
    this.comparison = comparison;
    this.hidden = hidden;
    now = Layers.visible(chart.layers(), hidden);
    Set<String> names = new HashSet<>(Set.of(comparison.present()));
    for (int i = 0; i < comparison.pins().size(); i++) {
      Comparison.Pin pin = comparison.pins().get(i);
      String letter = Comparison.letter(i);
      String name =
          pin.name().isBlank()
              ? letter
              : names.add(pin.name()) ? pin.name() : pin.name() + " (" + letter + ")";
      Pen pen = Comparison.pen(i);
      Facets.onSameAxes(pin.chart(), chart)
          .ifPresent(
              then ->
                  cases.add(
                      new Case(name, letter, pen, series(then), then.telling(), marks(then))));
    }
  }

  /** Whether a total stands in for the lines that the chart's note speaks of. */
  static boolean showsTotal(XyChart chart, Comparison comparison) {
    return comparison.layout() == Comparison.Layout.OVERLAID
        && chart
            .telling()
            .filter(
                total ->
                    !chart.layers().contains(total)
                        && comparison.pins().stream()
                            .anyMatch(
                                pin ->
                                    pin.chart() instanceof XyChart then
                                        && then.telling()
                                            .filter(other -> !Layers.coincide(total, other))
                                            .isPresent()))
            .isPresent();
  }

  private boolean isBrief() {
    return comparison.layout() == Comparison.Layout.OVERLAID;
  }

  /** The labelled lines or, failing those, the heavy ones. */
  private static List<Layer.Line> series(XyChart chart) {
    List<Layer.Line> lines =
        chart.layers().stream()
            .filter(Layer.Line.class::isInstance)
            .map(Layer.Line.class::cast)
            .filter(line -> !line.name().isEmpty() && line.pen().opacity() > 0.7)
            .toList();
    List<Layer.Line> labelled = lines.stream().filter(Layers::isLabelled).toList();
    return labelled.isEmpty()
        ? lines.stream().filter(line -> line.pen().width() >= 2).toList()
        : labelled;
  }

  private List<Layer> marks(XyChart then) {
    return Layers.visible(then.layers(), hidden).stream()
        .filter(
            layer ->
                layer instanceof Layer.Bars
                    || (layer instanceof Layer.Points points
                        && points.xs().length <= (isBrief() ? 1 : MOST_POINTS)))
        .filter(
            layer ->
                !layer.name().isEmpty()
                    && now.stream().noneMatch(other -> Layers.coincide(layer, other)))
        .toList();
  }

  /** By name or, since a name may quote a figure, by place. */
  private Optional<Layer.Line> counterpart(Layer.Line line, Case pinned) {
    if (chart.telling().equals(Optional.of(line))) {
      return pinned.telling();
    }
    List<Layer.Line> ours = series(chart);
    Optional<Layer.Line> named =
        pinned.series().stream().filter(other -> other.name().equals(line.name())).findFirst();
    if (ours.size() != pinned.series().size()) {
      return named;
    }
    Layer.Line placed = pinned.series().get(ours.indexOf(line));
    boolean unique = ours.stream().filter(other -> other.name().equals(line.name())).count() == 1;
    return unique && named.isPresent()
        ? named
        : Optional.of(placed).filter(other -> other.pen().ink() == line.pen().ink());
  }

  Facets facets() {
    List<Layer.Line> compared =
        series(chart).stream()
            .filter(
                line ->
                    now.contains(line)
                        && cases.stream()
                            .anyMatch(
                                pinned ->
                                    counterpart(line, pinned)
                                        .filter(other -> !Layers.coincide(line, other))
                                        .isPresent()))
            .toList();
    if (isBrief()) {
      return compared.isEmpty()
          ? marked()
          : bySeries(
              List.of(
                  chart
                      .telling()
                      .filter(line -> !hidden.contains(line.name()))
                      .orElse(compared.get(0))),
              compared);
    }
    long withBars =
        cases.stream()
            .filter(pinned -> pinned.marks().stream().anyMatch(Layer.Bars.class::isInstance))
            .count();
    if (compared.size() > MOST_FACETS
        || withBars > 1
        || (chart.equalScales() && compared.size() > 1)) {
      return Facets.sideBySide(chart, comparison, hidden);
    }
    return compared.isEmpty() ? marked() : bySeries(compared, compared);
  }

  /** No line differs: the chart as it is, with the pinned points and bars. */
  private Facets marked() {
    Facets plain = Facets.plain(chart, hidden);
    List<Layer> layers = new ArrayList<>();
    List<Layer> letters = new ArrayList<>();
    List<Facets.Key> keys =
        new ArrayList<>(
            plain.keys().stream()
                .map(key -> new Facets.Key(key.text(), key.label(), apart(key.swatch())))
                .toList());
    for (Case pinned : cases) {
      List<Layer> marks = pinned.marks().stream().map(mark -> restyled(mark, pinned)).toList();
      Optional<Layer> lettered = letter(pinned);
      if (!marks.isEmpty()) {
        String text = lettered.isPresent() ? pinned.letter() + ": " + pinned.name() : pinned.name();
        keys.add(new Facets.Key(text, pinned.name(), marks.get(0)));
      }
      if (!hidden.contains(pinned.name())) {
        layers.addAll(marks);
        lettered.ifPresent(letters::add);
      }
    }
    now.forEach(layer -> layers.add(apart(layer)));
    layers.addAll(letters);
    Facet facet = new Facet("", Ink.TEXT, "", layers, plain.all().get(0).hidden(), Set.of(), "");
    return new Facets(List.of(facet), keys, Map.of(), 1);
  }

  /** A present mark, or its label, in an ink that no pin has. */
  private Layer apart(Layer layer) {
    if (cases.stream()
        .noneMatch(pinned -> Layers.hue(layer).equals(Optional.of(pinned.pen().ink())))) {
      return layer;
    }
    if (layer instanceof Layer.Points points && points.xs().length == 1) {
      return new Layer.Points(
          points.name(),
          points.xs(),
          points.ys(),
          Pen.of(Ink.BLUE),
          points.marker(),
          points.size(),
          points.naming());
    }
    return layer instanceof Layer.Callout text
        ? new Layer.Callout(text.name(), text.x(), text.y(), text.anchor(), Ink.BLUE)
        : layer;
  }

  private static Optional<Layer> letter(Case pinned) {
    return pinned.marks().stream()
        .filter(Layer.Points.class::isInstance)
        .map(Layer.Points.class::cast)
        .filter(points -> points.xs().length == 1)
        .findFirst()
        .map(
            point ->
                new Layer.Callout(
                    pinned.letter(), point.xs()[0], point.ys()[0], Anchor.TOP, pinned.pen().ink()));
  }

  /** A facet for each line that is {@code shown}, of those that differ. */
  private Facets bySeries(List<Layer.Line> shown, List<Layer.Line> compared) {
    List<Facet> facets =
        shown.stream().map(line -> facet(line, compared, line.equals(shown.get(0)))).toList();
    Stream<Layer> keyed =
        chart.layers().stream()
            .filter(
                layer ->
                    hidden.contains(layer.name())
                        || (!Layers.isNamedAtEnd(layer)
                            && facets.stream().anyMatch(facet -> facet.layers().contains(layer))));
    Map<String, String> letters = new LinkedHashMap<>();
    cases.forEach(pinned -> letters.put(pinned.name(), pinned.letter()));
    return new Facets(facets, Facets.keys(keyed), letters, 1.8);
  }

  private Facet facet(Layer.Line line, List<Layer.Line> compared, boolean first) {
    boolean total = !now.contains(line);
    // What has the hue of another compared series belongs in that one's facet.
    Set<Ink> others = new HashSet<>();
    compared.forEach(each -> Layers.hue(each).ifPresent(others::add));
    Layers.hue(line).filter(hue -> !total).ifPresent(others::remove);
    // A grey callout was placed for all the lines together, and here would seem to name a pin.
    // Grey points cannot say whose they are, and go with the first series.

    Predicate<Layer> belongs =
        layer ->
            Layers.hue(layer)
                .map(hue -> !others.contains(hue))
                .orElse(
                    layer instanceof Layer.Callout
                        ? compared.size() == 1
                        : first || !(layer instanceof Layer.Points));
    List<Layer> layers = new ArrayList<>();
    List<Layer> gone = new ArrayList<>();
    for (Case pinned : cases) {
      boolean shown = !hidden.contains(pinned.name());
      counterpart(line, pinned)
          .ifPresent(
              then ->
                  (shown ? layers : gone)
                      .add(new Layer.Line(pinned.name(), then.xs(), then.ys(), pinned.pen())));
      pinned.marks().stream()
          .filter(mark -> shown && belongs.test(mark))
          .forEach(mark -> layers.add(restyled(mark, pinned)));
    }
    boolean clash = cases.stream().anyMatch(pinned -> pinned.pen().ink() == line.pen().ink());
    Layer present =
        new Layer.Line(
            comparison.present(),
            line.xs(),
            line.ys(),
            Pen.of(clash ? Ink.BLUE : line.pen().ink()).wide(3));
    for (Layer layer : total ? Stream.concat(now.stream(), Stream.of(line)).toList() : now) {
      if (layer.equals(line)) {
        (hidden.contains(present.name()) ? gone : layers).add(present);
      } else if (!compared.contains(layer) && belongs.test(layer)) {
        layers.add(layer);
      }
    }
    Set<String> unsaid =
        first
            ? Set.of()
            : now.stream()
                .filter(layer -> Layers.hue(layer).isEmpty())
                .map(Layer::name)
                .collect(Collectors.toSet());
    boolean labelled = Layers.isLabelled(line);
    return new Facet(
        labelled || compared.size() > 1 ? line.name() : "",
        clash ? Ink.TEXT : line.pen().ink(),
        labelled ? line.name() : "",
        layers,
        gone,
        unsaid,
        "");
  }

  private static Layer restyled(Layer mark, Case pinned) {
    String name = mark.name() + " (" + pinned.name() + ")";
    if (mark instanceof Layer.Points points) {
      Marker marker = points.marker().filled() ? Marker.RING : points.marker();
      Pen pen = Pen.of(pinned.pen().ink()).wide(points.xs().length == 1 ? 2.4 : 1.3);
      return new Layer.Points(
          name,
          points.xs(),
          points.ys(),
          pen,
          marker,
          0.72 * points.size(),
          Layer.Naming.UNLABELLED);
    }
    return tops(
        name, (Layer.Bars) mark, pinned.pen().ink() == Ink.MUTED ? Ink.TEXT : pinned.pen().ink());
  }

  /** A stroke where each bar ended, which stays in view over a taller bar. */
  private static Layer tops(String name, Layer.Bars bars, Ink ink) {
    double[] along = new double[3 * bars.values().length];
    double[] values = new double[along.length];
    for (int i = 0; i < bars.values().length; i++) {
      along[3 * i] = bars.starts()[i];
      along[3 * i + 1] = bars.ends()[i];
      along[3 * i + 2] = Double.NaN;
      Arrays.fill(values, 3 * i, 3 * i + 3, bars.values()[i]);
    }
    return new Layer.Line(
            name,
            bars.horizontal() ? values : along,
            bars.horizontal() ? along : values,
            Pen.of(ink).faded(0.8))
        .unlabelled();
  }
}
