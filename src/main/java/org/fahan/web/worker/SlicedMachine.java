package org.fahan.web.worker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.fahan.model.Cancellation;
import org.fahan.study.Machine;

/**
 * For a site that forbids workers, where the models must share the page's own thread. After a slice
 * of time it gives up, and when the request is made again it hands over the runs that it had made.
 */
final class SlicedMachine implements Machine {
  private static final long SLICE_MILLIS = 80;

  private final Map<Object, Object> results = new HashMap<>();
  private final Map<Object, List<Batch>> begun = new HashMap<>();
  private Optional<Frame> frame = Optional.empty();
  private boolean slicing;
  private boolean replaying;
  private long start;
  private long deadline;

  /** The slice is over. It is an error, so that no model takes it for a failure of its own. */
  static final class Paused extends Error {
    private static final long serialVersionUID = 1L;
  }

  /** The runs made so far of one call. */
  private record Batch(Class<?> maker, int count, List<Object> made) {}

  /** A computation's batches, and how many of them this attempt has come to. */
  private static final class Frame {
    private final List<Batch> batches;
    private int reached;

    Frame(List<Batch> batches) {
      this.batches = batches;
    }
  }

  void beginSlice() {
    slicing = true;
    start = System.currentTimeMillis();
    deadline = 0;
  }

  void forget() {
    results.clear();
    begun.clear();
  }

  /** Then a picture of the result so far would be a step back. */
  boolean isReplaying() {
    return replaying;
  }

  @Override
  public int cores() {
    return 1;
  }

  @Override
  public long memory() {
    return PLAIN.memory();
  }

  @Override
  @SuppressWarnings("unchecked") // A result is filed under its own computation.
  public <R> R computing(Object key, Supplier<R> body) {
    if (!slicing) {
      return body.get();
    }
    R result = (R) results.get(key);
    if (result == null) {
      result =
          within(
              Optional.of(new Frame(begun.computeIfAbsent(key, each -> new ArrayList<>()))), body);
      results.put(key, result);
      begun.remove(key);
    }
    return result;
  }

  private <R> R within(Optional<Frame> inner, Supplier<R> body) {
    Optional<Frame> outer = frame;
    frame = inner;
    try {
      return body.get();
    } finally {
      frame = outer;
      replaying = false;
    }
  }

  @Override
  @SuppressWarnings("unchecked") // A batch holds what its maker made.
  public <T> void runs(
      int count,
      int threads,
      IntFunction<T> run,
      ObjIntConsumer<T> fold,
      Cancellation cancellation) {
    Batch batch =
        frame
            .map(own -> next(own, new Batch(run.getClass(), count, new ArrayList<>())))
            .orElse(null);
    if (batch == null || batch.count() != count || !batch.maker().equals(run.getClass())) {
      PLAIN.runs(count, threads, run, fold, cancellation);
      return;
    }
    for (int i = 0; i < count; i++) {
      int index = i;
      if (index == batch.made().size()) {
        pauseIfDue();
        batch.made().add(within(Optional.empty(), () -> run.apply(index)));
      }
      replaying = index + 1 < batch.made().size();
      fold.accept((T) batch.made().get(index), index + 1);
    }
  }

  private static Batch next(Frame own, Batch fresh) {
    if (own.reached == own.batches.size()) {
      own.batches.add(fresh);
    }
    return own.batches.get(own.reached++);
  }

  /** New runs get at least as long as coming back to them took, so that the work always gets on. */
  private void pauseIfDue() {
    long now = System.currentTimeMillis();
    if (deadline == 0) {
      deadline = now + Math.max(SLICE_MILLIS, now - start);
    } else if (now > deadline) {
      throw new Paused();
    }
  }
}
