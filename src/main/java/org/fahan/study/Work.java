package org.fahan.study;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.fahan.model.Cancellation;
import org.fahan.model.Runner;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;

/** What a running computation is given: threads, a way to be stopped, and someone to report to. */
public final class Work<R> {
  private final Machine machine;
  private final int threads;
  private final Cancellation cancellation;
  private final Consumer<Progress> progress;
  private final Consumer<Supplier<R>> partials;

  /** As in "540 of 900 runs". */
  public record Progress(long done, long total, String noun) {
    public double share() {
      return (double) done / Math.max(1, total);
    }

    public String text() {
      return Numbers.fixed((double) done, 0)
          + " of "
          + Numbers.fixed((double) total, 0)
          + " "
          + noun;
    }
  }

  public Work(
      int threads,
      Cancellation cancellation,
      Consumer<Progress> progress,
      Consumer<Supplier<R>> partials) {
    this(DesktopMachine.INSTANCE, threads, cancellation, progress, partials);
  }

  @Internal
  public Work(
      Machine machine,
      int threads,
      Cancellation cancellation,
      Consumer<Progress> progress,
      Consumer<Supplier<R>> partials) {
    this.machine = machine;
    this.threads = threads;
    this.cancellation = cancellation;
    this.progress = progress;
    this.partials = partials;
  }

  /** Work that nobody watches or stops. */
  public static <R> Work<R> unattended(int threads) {
    return new Work<>(threads, Cancellation.NEVER, progress -> {}, partial -> {});
  }

  public static int allCores() {
    return DesktopMachine.INSTANCE.cores();
  }

  /** The most bytes that the program may use. */
  public long memory() {
    return machine.memory();
  }

  Machine machine() {
    return machine;
  }

  public int threads() {
    return threads;
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  public void progress(long done, long total, String noun) {
    progress.accept(new Progress(done, total, noun));
  }

  /**
   * Offers the result so far. Offer as often as you like: the supplier is called, at once and on
   * this thread, only when the window is ready for another picture.
   */
  public void partial(Supplier<R> soFar) {
    partials.accept(soFar);
  }

  /** For a part of the job: it stops with this work, and reports nothing. */
  public <S> Work<S> quiet() {
    return new Work<>(machine, threads, cancellation, ignored -> {}, partial -> {});
  }

  /** For a part of the job that reports its progress, but not its partial results. */
  public <S> Work<S> part() {
    return new Work<>(machine, threads, cancellation, progress, partial -> {});
  }

  /** With fewer threads, as when only so many runs fit in memory. */
  public Work<R> atMost(int mostThreads) {
    return new Work<>(
        machine, Math.max(1, Math.min(threads, mostThreads)), cancellation, progress, partials);
  }

  /**
   * Makes runs 0 to {@code count - 1} in parallel and reports progress. {@code fold} gets them one
   * at a time and in order, so its sums do not depend on threads; it may call {@link #partial}. Up
   * to {@value OrderedRuns#LOOK_AHEAD} finished runs wait for a slow one, so keep them small.
   */
  public <T> void runs(int count, String noun, IntFunction<T> run, Consumer<T> fold) {
    progress(0, count, noun);
    machine.runs(
        count,
        Math.min(threads, count),
        run,
        (result, done) -> {
          progress(done, count, noun);
          fold.accept(result);
        },
        cancellation);
  }

  /** This work as an experiment in {@code model} takes it. */
  public Runner runner() {
    return new Runner() {
      @Override
      public <T> void runs(int count, String noun, IntFunction<T> run, Consumer<T> fold) {
        Work.this.runs(count, noun, run, fold);
      }

      @Override
      public Cancellation cancellation() {
        return cancellation;
      }

      @Override
      public Runner eachTaking(double bytes) {
        // Half of the memory is left for results and for the window.
        return atMost((int) (memory() / 2.0 / bytes)).runner();
      }
    };
  }
}
