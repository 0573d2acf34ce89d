package org.fahan.study.rendille.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Notice;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.study.rendille.Spot;

/** The whole people so far, with and without Sepaade, on axes that hold the whole run. */
final class GrowthChart {
  static final String TITLE = "The whole people";

  /** A run that grows by more than this factor starts on a log scale. */
  private static final double LINEAR_GROWTH = 50;

  /** The axis ends at this multiple of the run's peak, even if the other curve climbs on. */
  private static final double HEADROOM = 2.5;

  private static final Pen WITH = Pen.of(Ink.TEXT).wide(3.4);
  private static final Pen WITHOUT = Pen.of(Ink.MUTED).wide(2.4).dashed(Pen.Dash.DASHED);

  private GrowthChart() {}

  static Chart of(Now now) {
    CampStory story = now.story();
    double most = peak(now, story::size);
    if (most == 0) {
      return new Notice(TITLE, "There are no daughters, so nobody marries.");
    }
    double top = Math.min(HEADROOM * most, 1.1 * Math.max(most, peak(now, story::sizeWithout)));
    double start = story.size(now.weddings().first() / 2);
    double least = start > 0 ? start : most;
    boolean compared = story.delays() || most != peak(now, story::sizeWithout);
    List<Layer> layers = new ArrayList<>(story.spans(now.year()));
    if (compared) {
      layers.addAll(curve("Without Sepaade", now, story::sizeWithout, top, WITHOUT));
    }
    String name = story.delays() ? "With Sepaade" : compared ? "This run" : "Without Sepaade";
    layers.addAll(curve(name, now, story::size, top, WITH));
    Axis years = Axis.of("Year").whole().range(story.years().min(), story.years().max());
    Axis size =
        Axis.of(story.counted())
            .from(0)
            .including(least, top)
            .scale(
                most > LINEAR_GROWTH * least ? Axis.Scale.LOG_OR_LINEAR : Axis.Scale.LINEAR_OR_LOG);
    return XyChart.of(TITLE, years, size, layers).withNote("All three lines together.");
  }

  private static double peak(Now now, IntToDoubleFunction size) {
    return IntStream.rangeClosed(now.weddings().first() / 2, now.weddings().last() / 2)
        .mapToDouble(size)
        .max()
        .orElseThrow();
  }

  /** Through each wedding and on to a dot at this moment, or to where it leaves the chart. */
  private static List<Layer> curve(
      String name, Now now, IntToDoubleFunction size, double top, Pen pen) {
    List<Spot> spots = new ArrayList<>();
    int set = now.weddings().first() / 2;
    Spot tip = new Spot(now.story().weddingYear(set), size.applyAsDouble(set));
    spots.add(tip);
    while (tip.x() < now.year() - 1e-6 && tip.y() < top) {
      set++;
      Spot next = new Spot(now.story().weddingYear(set), size.applyAsDouble(set));
      double share = Math.min(1, (now.year() - tip.x()) / (next.x() - tip.x()));
      Spot end = tip.between(next, share);
      tip =
          end.y() < top
              ? end
              : new Spot(tip.between(end, (top - tip.y()) / (end.y() - tip.y())).x(), top);
      spots.add(tip);
    }
    Layer line =
        new Layer.Line(
                name,
                spots.stream().mapToDouble(Spot::x).toArray(),
                spots.stream().mapToDouble(Spot::y).toArray(),
                pen)
            .inLegend();
    return tip.y() < top
        ? List.of(
            line,
            Layer.Points.at("", tip.x(), tip.y(), pen.ink(), Marker.DOT).sized(10).unlabelled())
        : List.of(line);
  }
}
