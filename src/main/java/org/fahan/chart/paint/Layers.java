package org.fahan.chart.paint;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;

/** What can be asked of a layer of any kind. */
final class Layers {
  private Layers() {}

  /** Whether the chart names it, at its end or in the legend. */
  static boolean isLabelled(Layer layer) {
    return !layer.name().isEmpty()
        && (layer instanceof Layer.Band
            || (layer instanceof Layer.Line line && line.naming() != Layer.Naming.UNLABELLED)
            || (layer instanceof Layer.Points points && points.naming() == Layer.Naming.IN_LEGEND)
            || (layer instanceof Layer.Bars bars && bars.naming() != Layer.Naming.UNLABELLED));
  }

  static boolean isNamedAtEnd(Layer layer) {
    return layer instanceof Layer.Line line
        && line.naming() == Layer.Naming.AT_END
        && !line.name().isEmpty();
  }

  /** The colour that ties a layer to a series. Grey and black tie it to none. */
  static Optional<Ink> hue(Layer layer) {
    Ink ink = Ink.TEXT;
    if (layer instanceof Layer.Line line) {
      ink = line.pen().ink();
    } else if (layer instanceof Layer.Points points) {
      ink = points.pen().ink();
    } else if (layer instanceof Layer.Band band) {
      ink = band.ink();
    } else if (layer instanceof Layer.Bars bars) {
      ink = bars.ink();
    } else if (layer instanceof Layer.Intervals bars) {
      ink = bars.ink();
    } else if (layer instanceof Layer.Callout callout) {
      ink = callout.ink();
    }
    return switch (ink) {
      case TEXT, MUTED, FAINT, PAPER -> Optional.empty();
      default -> Optional.of(ink);
    };
  }

  /** Without the hidden series, and without what is unlabelled in a hue that only they had. */
  static List<Layer> visible(List<Layer> layers, List<String> hidden) {
    if (hidden.isEmpty()) {
      return layers;
    }
    Set<Ink> gone = new HashSet<>();
    Set<Ink> left = new HashSet<>();
    for (Layer layer : layers) {
      if (isLabelled(layer)) {
        hue(layer).ifPresent((hidden.contains(layer.name()) ? gone : left)::add);
      }
    }
    gone.removeAll(left);
    return layers.stream()
        .filter(
            layer ->
                isLabelled(layer)
                    ? !hidden.contains(layer.name())
                    : hue(layer).filter(gone::contains).isEmpty())
        .toList();
  }

  /** Whether two lines, sets of points or sets of bars lie exactly on one another. */
  static boolean coincide(Layer a, Layer b) {
    return (a instanceof Layer.Bars m
            && b instanceof Layer.Bars n
            && Arrays.equals(m.starts(), n.starts())
            && Arrays.equals(m.values(), n.values()))
        || (a instanceof Layer.Line p
            && b instanceof Layer.Line q
            && Arrays.equals(p.xs(), q.xs())
            && Arrays.equals(p.ys(), q.ys()))
        || (a instanceof Layer.Points r
            && b instanceof Layer.Points s
            && Arrays.equals(r.xs(), s.xs())
            && Arrays.equals(r.ys(), s.ys()));
  }
}
