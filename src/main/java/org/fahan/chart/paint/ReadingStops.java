package org.fahan.chart.paint;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Point;
import org.fahan.text.Internal;

/**
 * The places at which a chart reads differently, from left to right, for the arrow keys to visit.
 */
@Internal
public final class ReadingStops {
  private static final int ACROSS = 240;
  private static final int DOWN = 48;

  private ReadingStops() {}

  /** The stop so many on from a place; with none, the first. */
  public static Optional<Point> next(Painted chart, Box area, Optional<Point> from, int steps) {
    List<Point> stops = stops(chart, area);
    int at =
        from.map(
                here ->
                    IntStream.range(0, stops.size())
                            .boxed()
                            .min(
                                Comparator.comparingDouble(
                                    i -> stops.get(i).distance(here.x(), here.y())))
                            .orElse(0)
                        + steps)
            .orElse(0);
    return stops.stream().skip(Math.max(0, Math.min(stops.size() - 1, at))).findFirst();
  }

  private static List<Point> stops(Painted chart, Box area) {
    double middle = chart.plotNear(area.centreX(), area.centreY()).orElse(area).centreY();
    Map<String, Point> stops = new LinkedHashMap<>();
    for (int i = 0; i <= ACROSS; i++) {
      chart
          .crosshairAt(area.x() + area.width() * i / ACROSS, middle)
          .ifPresent(
              reading -> stops.putIfAbsent(reading.heading(), new Point(reading.x(), middle)));
    }
    // Without lines, it is the bars, points or parts of a drawing that are read.
    for (int i = stops.isEmpty() ? 0 : ACROSS; i < ACROSS; i += 3) {
      for (int j = 0; j < DOWN; j++) {
        Point at =
            new Point(area.x() + area.width() * i / ACROSS, area.y() + area.height() * j / DOWN);
        chart.tipAt(at.x(), at.y()).ifPresent(tip -> stops.putIfAbsent(tip.text(), at));
      }
    }
    return List.copyOf(stops.values());
  }
}
