package org.fahan.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;

/**
 * What a reader has done to one chart: the scale if she chose one, the ranges if she zoomed or
 * locked them, and the labels of the lines that she hid. A lock without ranges keeps whatever axes
 * the chart has, and lets them only grow.
 */
@Internal
public record Viewport(
    Optional<Boolean> log,
    Optional<Range> x,
    Optional<Range> y,
    boolean locked,
    List<String> hidden) {
  /** The chart as its study declared it. */
  public static final Viewport HOME =
      new Viewport(Optional.empty(), Optional.empty(), Optional.empty(), false, List.of());

  /** The ends of the axis with this label, as values of the data. Another axis ignores them. */
  public record Range(String axis, double low, double high) {
    public Range {
      if (!(low < high) || !Double.isFinite(high - low)) {
        throw new BadInput("a chart's range must go from a lower number to a higher one.");
      }
    }
  }

  public Viewport {
    hidden = hidden.stream().distinct().sorted().toList();
  }

  public Viewport withLog(Optional<Boolean> other) {
    return new Viewport(other, x, y, locked, hidden);
  }

  public Viewport withRanges(Optional<Range> across, Optional<Range> up) {
    return new Viewport(log, across, up, locked, hidden);
  }

  public Viewport withLock(boolean other) {
    return new Viewport(log, x, y, other, hidden);
  }

  /** With axes that fit the data again. */
  public Viewport fitted() {
    return withRanges(Optional.empty(), Optional.empty());
  }

  /** Hides the line with this label, or brings it back. */
  public Viewport toggled(String label) {
    List<String> labels = new ArrayList<>(hidden);
    if (!labels.remove(label)) {
      labels.add(label);
    }
    return new Viewport(log, x, y, locked, labels);
  }

  public boolean hasRanges() {
    return x.isPresent() || y.isPresent();
  }
}
