package org.fahan.study;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.fahan.model.Cancellation;
import org.jspecify.annotations.Nullable;

/** Runs in parallel, folded in order. The calling thread is one of the workers. */
final class OrderedRuns<T> {
  static final int LOOK_AHEAD = 256;

  private static final ExecutorService POOL = Daemons.modelPool("fahan-run");

  private final int count;
  private final IntFunction<T> run;
  private final ObjIntConsumer<T> fold;
  private final Cancellation cancellation;
  private final Map<Integer, T> finished = new HashMap<>();
  private int started;
  private int folded;
  private @Nullable Throwable failure;

  OrderedRuns(int count, IntFunction<T> run, ObjIntConsumer<T> fold, Cancellation cancellation) {
    this.count = count;
    this.run = run;
    this.fold = fold;
    this.cancellation = cancellation;
  }

  void runOn(int threads) {
    CompletableFuture<?>[] others = new CompletableFuture<?>[Math.max(0, threads - 1)];
    Arrays.setAll(others, i -> CompletableFuture.runAsync(this::work, POOL));
    work();
    CompletableFuture.allOf(others).join();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void work() {
    try {
      for (int index = claim(); index < count; index = claim()) {
        cancellation.check();
        deliver(index, run.apply(index));
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fail(new CancellationException());
    }
  }

  private synchronized int claim() throws InterruptedException {
    while (failure == null && started - folded >= LOOK_AHEAD) {
      wait();
    }
    return failure == null && started < count ? started++ : count;
  }

  private synchronized void deliver(int index, T result) {
    finished.put(index, result);
    while (failure == null && finished.containsKey(folded)) {
      fold.accept(requireNonNull(finished.remove(folded)), folded + 1);
      folded++;
    }
    notifyAll();
  }

  private synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    notifyAll();
  }
}
