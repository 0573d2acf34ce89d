package org.fahan.chart.paint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Comparison;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Notice;
import org.fahan.chart.XyChart;
import org.fahan.chart.surface.Box;

/**
 * An {@link XyChart} as a reader's view divides it up.
 *
 * @param letters for the name of each pin that is drawn as a line, the letter that may stand for it
 * @param aspect the best width for a facet, as a multiple of its height
 */
record Facets(List<Facet> all, List<Key> keys, Map<String, String> letters, double aspect) {
  /** An entry in the legend; a click on it hides what is named {@code label}. */
  record Key(String text, String label, Layer swatch) {
    static Key of(Layer layer) {
      return new Key(layer.name(), layer.name(), layer);
    }
  }

  static Facets of(XyChart chart, View view) {
    List<String> hidden = view.viewport().hidden();
    Comparison comparison = view.comparison();
    if (comparison.pins().isEmpty()) {
      return plain(chart, hidden);
    }
    return comparison.layout() != Comparison.Layout.SIDE_BY_SIDE
        ? new Overlay(chart, comparison, hidden).facets()
        : sideBySide(chart, comparison, hidden);
  }

  static Facets plain(XyChart chart, List<String> hidden) {
    List<Layer> ends =
        chart.layers().stream()
            .filter(layer -> Layers.isNamedAtEnd(layer) && hidden.contains(layer.name()))
            .toList();
    Facet only =
        new Facet("", Ink.TEXT, "", Layers.visible(chart.layers(), hidden), ends, Set.of(), "");
    return new Facets(
        List.of(only),
        keys(chart.layers().stream().filter(layer -> !Layers.isNamedAtEnd(layer))),
        Map.of(),
        1);
  }

  /** A facet for each pin and then the present, with one legend for them all. */
  static Facets sideBySide(XyChart chart, Comparison comparison, List<String> hidden) {
    Set<String> repeated = chart.layers().stream().map(Layer::name).collect(Collectors.toSet());
    List<Facet> facets = new ArrayList<>();
    List<Layer> every = new ArrayList<>(chart.layers());
    for (Comparison.Pin pin : comparison.pins()) {
      Optional<XyChart> then = onSameAxes(pin.chart(), chart);
      then.ifPresent(each -> every.addAll(each.layers()));
      List<Layer> layers = then.map(each -> keyed(each, hidden)).orElse(List.of());
      String message =
          then.isPresent()
              ? ""
              : pin.chart() instanceof Notice notice
                  ? notice.reason()
                  : "This case has other axes.";
      facets.add(
          new Facet(
              pin.name(),
              Comparison.pen(facets.size()).ink(),
              "",
              layers,
              List.of(),
              repeated,
              message));
    }
    facets.add(
        new Facet(
            comparison.present(), Ink.TEXT, "", keyed(chart, hidden), List.of(), Set.of(), ""));
    return new Facets(facets, keys(every.stream()), Map.of(), chart.equalScales() ? 1 : 0.7);
  }

  private static List<Layer> keyed(XyChart chart, List<String> hidden) {
    return Layers.visible(chart.layers(), hidden).stream()
        .map(layer -> Layers.isNamedAtEnd(layer) ? ((Layer.Line) layer).inLegend() : layer)
        .toList();
  }

  static List<Key> keys(Stream<Layer> layers) {
    Map<String, Key> keys = new LinkedHashMap<>();
    layers
        .filter(Layers::isLabelled)
        .forEach(layer -> keys.putIfAbsent(layer.name(), Key.of(layer)));
    return List.copyOf(keys.values());
  }

  static Optional<XyChart> onSameAxes(Chart pinned, XyChart now) {
    return pinned instanceof XyChart then && same(then.x(), now.x()) && same(then.y(), now.y())
        ? Optional.of(then)
        : Optional.empty();
  }

  private static boolean same(Axis a, Axis b) {
    return a.label().equals(b.label()) && a.categories().equals(b.categories());
  }

  /** How many columns leave {@code count} plots largest in this room, with the fewest holes. */
  static int columns(int count, Box room, double aspect) {
    int best = 1;
    double largest = 0;
    for (int columns = 1; columns <= count; columns++) {
      int rows = (count + columns - 1) / columns;
      double size =
          Math.min(room.width() / columns / aspect, room.height() / rows)
              * count
              / (columns * rows);
      if (size > largest) {
        largest = size;
        best = columns;
      }
    }
    return best;
  }

  List<Layer> layers() {
    return all.stream().flatMap(facet -> facet.layers().stream()).toList();
  }
}
