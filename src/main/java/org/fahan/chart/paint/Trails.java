package org.fahan.chart.paint;

import java.util.ArrayList;
import java.util.List;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.chart.surface.Point;
import org.fahan.text.Internal;

/** Where the marks on the complex plane have been during a drag. */
@Internal
public final class Trails {
  public static final Trails NONE = new Trails(List.of());

  /** More marks than this in a layer are a path or a cloud, not things to follow. */
  private static final int MOST_MARKS = 24;

  private static final int MOST_STEPS = 120;

  private final List<Track> tracks;

  private record Track(Ink ink, List<Point> steps) {
    Point last() {
      return steps.get(steps.size() - 1);
    }

    Track then(Track mark) {
      // A slider that goes back takes the trail back with it.
      int again = steps.indexOf(mark.last());
      List<Point> longer = new ArrayList<>(again < 0 ? steps : steps.subList(0, again));
      if (longer.size() == MOST_STEPS) {
        for (int i = MOST_STEPS - 1; i > 0; i -= 2) {
          longer.remove(i);
        }
      }
      longer.add(mark.last());
      return new Track(mark.ink, longer);
    }
  }

  private Trails(List<Track> tracks) {
    this.tracks = tracks;
  }

  /** With one more picture. Marks have no identity, so each goes on from the nearest trail left. */
  public Trails then(Chart chart) {
    List<Track> marks = new ArrayList<>();
    if (chart instanceof XyChart plane && plane.equalScales()) {
      for (Layer.Points points : marks(plane.layers())) {
        for (int i = 0; i < points.xs().length; i++) {
          marks.add(
              new Track(points.pen().ink(), List.of(new Point(points.xs()[i], points.ys()[i]))));
        }
      }
    }
    if (marks.size() != tracks.size()) {
      return new Trails(marks);
    }
    List<Track> left = new ArrayList<>(tracks);
    List<Track> longer = new ArrayList<>();
    while (!left.isEmpty()) {
      int from = 0;
      int to = 0;
      for (int i = 0; i < left.size(); i++) {
        for (int j = 0; j < marks.size(); j++) {
          if (gap(left.get(i), marks.get(j)) < gap(left.get(from), marks.get(to))) {
            from = i;
            to = j;
          }
        }
      }
      longer.add(left.remove(from).then(marks.remove(to)));
    }
    return new Trails(longer);
  }

  private static double gap(Track a, Track b) {
    return a.ink != b.ink ? Double.MAX_VALUE : a.last().distance(b.last().x(), b.last().y());
  }

  /** The layers that hold a few labelled marks. */
  static List<Layer.Points> marks(List<Layer> layers) {
    return layers.stream()
        .filter(layer -> layer instanceof Layer.Points && Layers.isLabelled(layer))
        .map(Layer.Points.class::cast)
        .filter(points -> points.xs().length <= MOST_MARKS)
        .toList();
  }

  /** Each trail as a pale line from a small ring, in the inks of those layers only. */
  List<Layer> layers(List<Layer> shown) {
    List<Ink> inks = marks(shown).stream().map(points -> points.pen().ink()).toList();
    List<Layer> layers = new ArrayList<>();
    for (Track track : tracks) {
      if (track.steps.size() > 1 && inks.contains(track.ink)) {
        double[] xs = track.steps.stream().mapToDouble(Point::x).toArray();
        double[] ys = track.steps.stream().mapToDouble(Point::y).toArray();
        layers.add(new Layer.Line("", xs, ys, Pen.of(track.ink).wide(3).faded(0.35)));
        layers.add(Layer.Points.at("", xs[0], ys[0], track.ink, Marker.RING).sized(7).faded(0.6));
      }
    }
    return layers;
  }
}
