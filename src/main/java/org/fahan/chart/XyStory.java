package org.fahan.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.text.Markup;

/** An {@link XyChart} in words: where each line turns, and how the lines compare at the end. */
final class XyStory {
  /** A turn is told if the line comes back from it by this share of its whole range. */
  private static final double TURN = 0.15;

  private static final int MOST_TURNS = 3;
  private static final int MOST_LINES = 8;

  private final XyChart chart;

  private XyStory(XyChart chart) {
    this.chart = chart;
  }

  static String of(XyChart chart) {
    XyStory story = new XyStory(chart);
    List<Layer.Line> drawn =
        chart.layers().stream()
            .filter(Layer.Line.class::isInstance)
            .map(Layer.Line.class::cast)
            .filter(line -> !line.name().isEmpty() && points(line).length > 0)
            .toList();
    List<Layer.Line> labelled =
        drawn.stream().filter(line -> line.naming() != Layer.Naming.UNLABELLED).toList();
    List<Layer.Line> told =
        labelled.isEmpty()
            ? drawn.stream().filter(line -> line.pen().width() >= 2).toList()
            : labelled;
    List<String> parts =
        new ArrayList<>(
            List.of(
                name(chart.y(), "Categories") + " against " + name(chart.x(), "categories") + "."));
    told.stream().limit(MOST_LINES).forEach(line -> parts.add(story.course(line)));
    parts.add(story.ranking(told));
    // A few thin lines are what the chart compares its own with; many are an ensemble's runs.
    List<Layer.Line> beside = drawn.stream().filter(line -> !told.contains(line)).toList();
    if (!beside.isEmpty() && beside.size() <= told.size()) {
      parts.add(
          "For comparison, "
              + beside.stream().map(story::ending).collect(Collectors.joining("; "))
              + ".");
    }
    chart.layers().stream()
        .filter(layer -> !layer.name().isEmpty())
        .forEach(layer -> parts.add(story.marks(layer)));
    return Markup.plain(
        parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(" ")));
  }

  /** Where the telling line of each pinned case ends; empty for a chart without one. */
  static String of(XyChart chart, Comparison comparison) {
    List<String> ends = new ArrayList<>();
    Stream.concat(
            comparison.pins().stream(), Stream.of(new Comparison.Pin(comparison.present(), chart)))
        .forEach(
            pin -> {
              if (pin.chart() instanceof XyChart then) {
                then.telling()
                    .or(
                        () ->
                            then.layers().stream()
                                .filter(Layer.Line.class::isInstance)
                                .map(Layer.Line.class::cast)
                                .filter(
                                    line ->
                                        !line.name().isEmpty()
                                            && line.naming() != Layer.Naming.UNLABELLED)
                                .findFirst())
                    .filter(line -> points(line).length > 0)
                    .ifPresent(
                        line -> ends.add(pin.name() + ": " + new XyStory(then).ending(line) + "."));
              }
            });
    return ends.size() < 2 ? "" : Markup.plain("Compared. " + String.join(" ", ends));
  }

  private static String name(Axis axis, String otherwise) {
    return axis.label().isEmpty() ? otherwise : axis.wording().label();
  }

  private static int[] points(Layer.Line line) {
    return IntStream.range(0, line.ys().length)
        .filter(i -> Double.isFinite(line.xs()[i] + line.ys()[i]))
        .toArray();
  }

  private static double last(Layer.Line line) {
    int[] points = points(line);
    return line.ys()[points[points.length - 1]];
  }

  private String ending(Layer.Line line) {
    return line.name() + " ends at " + chart.y().shown(last(line));
  }

  private String course(Layer.Line line) {
    double[] ys = line.ys();
    List<Integer> stops = stops(line);
    String first = chart.y().shown(ys[stops.get(0)]);
    if (stops.stream().allMatch(i -> chart.y().shown(ys[i]).equals(first))) {
      return line.name() + " stays at " + first + ".";
    }
    StringBuilder text = new StringBuilder(line.name() + " starts at " + first);
    if (stops.size() - 2 > MOST_TURNS) {
      DoubleSummaryStatistics range = stops.stream().mapToDouble(i -> ys[i]).summaryStatistics();
      return text
          + ", swings between "
          + chart.y().shown(range.getMin())
          + " and "
          + chart.y().shown(range.getMax())
          + ", and ends at "
          + chart.y().shown(last(line))
          + ".";
    }
    for (int i = 1; i < stops.size(); i++) {
      int at = stops.get(i);
      boolean end = i == stops.size() - 1;
      text.append(!end ? ", " : i == 1 ? " and " : ", and ")
          .append(ys[at] > ys[stops.get(i - 1)] ? "rises to " : "falls to ")
          .append(chart.y().shown(ys[at]))
          .append(end ? "." : " at " + chart.x().shown(line.xs()[at]));
    }
    return text.toString();
  }

  /**
   * The first point, each turn, and the last point. Turns are judged on the scale that is drawn.
   */
  private List<Integer> stops(Layer.Line line) {
    int[] points = points(line);
    boolean log = chart.y().logByDefault() && Arrays.stream(points).allMatch(i -> line.ys()[i] > 0);
    double[] heights = Arrays.stream(line.ys()).map(y -> log ? Math.log(y) : y).toArray();
    DoubleSummaryStatistics range =
        Arrays.stream(points).mapToDouble(i -> heights[i]).summaryStatistics();
    double least = TURN * (range.getMax() - range.getMin());
    List<Integer> stops = new ArrayList<>(List.of(points[0]));
    int extreme = points[0];
    double direction = 0;
    for (int at : points) {
      double change = heights[at] - heights[extreme];
      if (direction * change > 0) {
        extreme = at;
      } else if (Math.abs(change) > least) {
        if (direction != 0) {
          stops.add(extreme);
        }
        direction = Math.signum(change);
        extreme = at;
      }
    }
    stops.add(points[points.length - 1]);
    return stops;
  }

  private String ranking(List<Layer.Line> lines) {
    List<Layer.Line> ranked =
        lines.stream().sorted(Comparator.comparingDouble(XyStory::last)).toList();
    if (ranked.size() < 2) {
      return "";
    }
    Layer.Line low = ranked.get(0);
    Layer.Line high = ranked.get(ranked.size() - 1);
    if (chart.y().shown(last(low)).equals(chart.y().shown(last(high)))) {
      return "They end level.";
    }
    return high.name() + " ends highest and " + low.name() + " lowest.";
  }

  private String marks(Layer layer) {
    if (layer instanceof Layer.Points points && points.xs().length == 1) {
      return points.name()
          + " is at "
          + chart.x().shown(points.xs()[0])
          + ", "
          + chart.y().shown(points.ys()[0])
          + ".";
    }
    if (layer instanceof Layer.Bars bars) {
      Axis along = bars.horizontal() ? chart.y() : chart.x();
      Axis up = bars.horizontal() ? chart.x() : chart.y();
      return IntStream.range(0, bars.values().length)
          .boxed()
          .filter(i -> Double.isFinite(bars.values()[i]))
          .max(Comparator.comparingDouble(i -> Math.abs(bars.values()[i])))
          .map(
              i ->
                  bars.name()
                      + " is largest at "
                      + along.shown(bars.middle(i))
                      + ", with "
                      + up.shown(bars.values()[i])
                      + ".")
          .orElse("");
    }
    return "";
  }
}
