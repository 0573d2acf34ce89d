package org.fahan.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fahan.text.Internal;

/** Watches a sweep's points go by, and tells which of its parameters changed nothing. */
@Internal
public final class SweepEffects {
  private final Sweep sweep;
  private final long[] digests;
  private final int first;
  private int next;
  private Optional<String> undefined = Optional.empty();
  private boolean anyDefined;

  /** For the points of one shard, in order. */
  public SweepEffects(Sweep sweep, int shard, int shards) {
    this.sweep = sweep;
    digests = new long[sweep.size()];
    first = sweep.start(shard, shards);
    next = first;
  }

  public void add(Sweep.Point point) {
    long digest = 0;
    for (Reading reading : point.readings()) {
      digest = 1_000_003 * digest + Double.doubleToLongBits(reading.number().orElse(Double.NaN));
      anyDefined |= reading instanceof Reading.Value;
      if (reading instanceof Reading.Undefined missing && undefined.isEmpty()) {
        undefined = Optional.of(missing.reason());
      }
    }
    digests[next++] = digest;
  }

  public List<String> warnings() {
    if (!anyDefined) {
      return undefined.map(reason -> "No measure is defined at any point: " + reason).stream()
          .toList();
    }
    List<String> warnings = new ArrayList<>();
    int stride = sweep.size();
    for (Dimension dimension : sweep.dimensions()) {
      stride /= dimension.count();
      if (isIdle(dimension.count(), stride)) {
        warnings.add(
            dimension.parameter().id()
                + " has no effect on any measure at these settings: its points are equal.");
      }
    }
    return warnings;
  }

  /** Compares each point with the one that differs from it only by one step on this axis. */
  private boolean isIdle(int count, int stride) {
    int[] later =
        IntStream.range(first + stride, next).filter(at -> at / stride % count > 0).toArray();
    return later.length > 0
        && Arrays.stream(later).allMatch(at -> digests[at] == digests[at - stride]);
  }
}
