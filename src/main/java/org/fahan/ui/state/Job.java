package org.fahan.ui.state;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fahan.explorer.Failures;
import org.fahan.study.Computation;
import org.fahan.study.Settings;
import org.fahan.study.Work;

/** One computation at one set of inputs: running, finished, refused or stopped. */
final class Job<R> {
  /** Most default ensembles finish sooner, and a median of two runs would only flicker. */
  private static final long FIRST_PICTURE_NANOS = 45_000_000;

  /** A hand on a slider wants the first few runs at once. */
  private static final long FIRST_IN_A_DRAG_NANOS = 3_000_000;

  /** How long the runs then leave the cores to that picture. */
  private static final long REST_NANOS = 35_000_000;

  private static final long NAP_NANOS = 500_000;
  private static final long NEXT_PICTURE_NANOS = 150_000_000;

  private final Computation<R> computation;
  private final Settings inputs;
  private volatile Optional<R> value = Optional.empty();
  private volatile Optional<String> refusal = Optional.empty();
  private volatile Optional<Work.Progress> progress = Optional.empty();
  private volatile boolean finished;
  private volatile boolean stopped;
  private volatile long nextPicture;
  private volatile long restUntil = System.nanoTime();

  Job(Computation<R> computation, Settings inputs) {
    this.computation = computation;
    this.inputs = inputs;
  }

  static <R> Job<R> finished(Computation<R> computation, Settings inputs, R result) {
    Job<R> job = new Job<>(computation, inputs);
    job.value = Optional.of(result);
    job.finished = true;
    return job;
  }

  /** On a background thread; {@code changed} is told of each new value. */
  void run(boolean dragged, Runnable changed, Consumer<Throwable> faults) {
    nextPicture = System.nanoTime() + (dragged ? FIRST_IN_A_DRAG_NANOS : FIRST_PICTURE_NANOS);
    Work<R> work =
        new Work<>(
            Work.allCores(),
            () -> {
              RightOfWay.giveWay();
              while (System.nanoTime() - restUntil < 0 && !stopped) {
                LockSupport.parkNanos(NAP_NANOS);
              }
              return stopped;
            },
            now -> progress = Optional.of(now),
            soFar -> offer(soFar, changed));
    try {
      work.cancellation().check();
      value = Optional.of(computation.compute(inputs, work));
    } catch (CancellationException e) {
      return;
    } catch (RuntimeException | Error e) {
      value = Optional.empty();
      refusal = Optional.of(Failures.explain(e, faults));
    }
    finished = true;
    changed.run();
  }

  private void offer(Supplier<R> soFar, Runnable changed) {
    long start = System.nanoTime();
    if (start - nextPicture >= 0 && !stopped) {
      if (value.isEmpty()) {
        restUntil = start + REST_NANOS;
      }
      value = Optional.of(soFar.get());
      // Summing up must stay a small part of the work, however large the ensemble grows.
      nextPicture = start + Math.max(NEXT_PICTURE_NANOS, 10 * (System.nanoTime() - start));
      changed.run();
    }
  }

  void stop() {
    stopped = true;
  }

  boolean isFinished() {
    return finished;
  }

  boolean isRunning() {
    return !finished && !stopped;
  }

  boolean isStopped() {
    return stopped && !finished;
  }

  Optional<R> value() {
    return value;
  }

  Optional<String> refusal() {
    return refusal;
  }

  Optional<Work.Progress> progress() {
    return progress;
  }
}
