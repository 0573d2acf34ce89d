package org.fahan.study.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fahan.chart.Comparison;
import org.fahan.chart.Plot;
import org.fahan.chart.Viewport;
import org.fahan.study.ChartSpec;
import org.fahan.study.Settings;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;

/**
 * How one study is looked at: its pinned cases, how they are laid out, each chart's view by its id,
 * and the reader's own plot.
 */
@Internal
public record Viewing(
    List<Pin> pins, Comparison.Layout layout, Map<String, Viewport> charts, Optional<Plot> plot) {
  public static final Viewing PLAIN =
      new Viewing(List.of(), Comparison.Layout.OVERLAID, Map.of(), Optional.empty());

  /** A case kept for comparison. With no name of its own, it is named for what differs. */
  public record Pin(String name, Settings settings) {}

  public Viewing {
    if (pins.size() > Comparison.MOST_PINS) {
      throw new BadInput(
          "There can be " + Comparison.MOST_PINS + " pins at most. Remove one first.");
    }
    pins = List.copyOf(pins);
    charts = Map.copyOf(charts);
  }

  public Viewing withPins(List<Pin> other) {
    return new Viewing(other, layout, charts, plot);
  }

  public Viewing plus(Pin pin) {
    return withPins(Stream.concat(pins.stream(), Stream.of(pin)).toList());
  }

  /** With this pin renamed, or with no name given, removed. */
  public Viewing renamed(int index, Optional<String> name) {
    List<Pin> changed = new ArrayList<>(pins);
    Pin before = changed.remove(index);
    name.ifPresent(text -> changed.add(index, new Pin(text.strip(), before.settings())));
    return withPins(changed);
  }

  public Viewing laidOut(Comparison.Layout other) {
    return new Viewing(pins, other, charts, plot);
  }

  public Viewing plotting(Optional<Plot> other) {
    return new Viewing(pins, layout, charts, other);
  }

  public Viewport of(ChartSpec<?> chart) {
    return charts.getOrDefault(chart.id(), Viewport.HOME);
  }

  public Viewing with(ChartSpec<?> chart, Viewport view) {
    Map<String, Viewport> changed = new HashMap<>(charts);
    changed.put(chart.id(), view);
    changed.values().removeIf(Viewport.HOME::equals);
    return new Viewing(pins, layout, changed, plot);
  }
}
