package org.fahan.study;

/**
 * How a page plays through time. The time is a page control with a fine step, so that things move
 * between the model's own steps. Step, and play with motion turned off, go to the next multiple of
 * {@code stride} from the start of its range: the picture there must stand as a still.
 */
public record Playback(Quantity time, double stride, double secondsPerStride) {
  /** The still so many strides on from now, or back from it, within the range. */
  public double stepped(double now, int strides, Quantity.Range range) {
    double at = (now - range.min()) / stride;
    double from = strides > 0 ? Math.floor(at + 1e-9) : Math.ceil(at - 1e-9);
    return range.clamp(time.onStep(range.min() + (from + strides) * stride));
  }
}
