package org.fahan.chart.paint;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.fahan.chart.Ink;
import org.fahan.text.Internal;

/** What every line of a plot reads at one x. Places are in the units of the pointer. */
@Internal
public record Crosshair(double x, double top, double bottom, String heading, List<Value> values) {
  /** A line's reading; {@code y} is empty for a band, and for a line that is out of view there. */
  public record Value(String name, String text, Ink ink, OptionalDouble y) {}

  public String text() {
    return heading
        + values.stream()
            .map(each -> "\n" + each.name() + ": " + each.text())
            .collect(Collectors.joining());
  }
}
