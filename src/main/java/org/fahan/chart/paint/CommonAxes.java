package org.fahan.chart.paint;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fahan.text.Internal;

/** The axes for all the frames of an animation. */
@Internal
public final class CommonAxes {
  private CommonAxes() {}

  /**
   * Wide enough for every frame but the extreme ones, which stretch them only for themselves. A
   * frame is extreme if it reaches past three quarters of the frames by more than the usual length.
   */
  public static Optional<View.Hold> of(List<View.Hold> frames) {
    if (frames.isEmpty()) {
      return Optional.empty();
    }
    View.Hold common =
        new View.Hold(
            common(frames.stream().map(View.Hold::x).toList()),
            common(frames.stream().map(View.Hold::y).toList()),
            true);
    return Optional.of(common.since(common));
  }

  private static Limits common(List<Limits> all) {
    // A frame with nothing above zero is on a plain scale, and has no say in a log one.
    boolean log = all.stream().anyMatch(Limits::log);
    List<Limits> frames = all.stream().filter(each -> each.log() == log).toList();
    double usual = quantile(sorted(frames, Limits::length), 0.5) * (log ? 0.5 : 1);
    return new Limits(
        frames.get(0).label(),
        log,
        -reach(sorted(frames, each -> -each.low()), usual),
        reach(sorted(frames, Limits::high), usual));
  }

  private static double reach(double[] ends, double beyond) {
    double fence = quantile(ends, 0.75) + beyond;
    return Arrays.stream(ends).filter(end -> end <= fence).max().orElseThrow();
  }

  private static double[] sorted(List<Limits> frames, ToDoubleFunction<Limits> figure) {
    return frames.stream().mapToDouble(figure).sorted().toArray();
  }

  private static double quantile(double[] sorted, double share) {
    return sorted[(int) Math.ceil(share * (sorted.length - 1))];
  }
}
