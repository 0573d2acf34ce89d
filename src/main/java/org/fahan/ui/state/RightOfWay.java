package org.fahan.ui.state;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import org.fahan.study.Daemons;

/**
 * Holds the models while the window's thread has work. Where they fill every core, the system gives
 * that thread only its share of one, and so stretches a frame of 10 ms to 50.
 */
final class RightOfWay {
  /** A job that ends sooner is a frame's own work. */
  private static final long GRACE_MILLIS = 25;

  private static final long ASK_EVERY_MILLIS = 3;
  private static final long PROMPT_MILLIS = 2;

  /** A bound, so that a window which never answers stops no model. */
  private static final long MOST_HELD_MILLIS = 60;

  private static final long PAUSE_NANOS = 500_000;
  private static final ExecutorService WATCH = Daemons.queue("fahan-watch");
  private static final AtomicInteger RUNNING = new AtomicInteger();
  private static volatile boolean held;

  private RightOfWay() {}

  /** Runs a model's job on this thread, and watches the window meanwhile. */
  static void during(Runnable job) {
    if (RUNNING.getAndIncrement() == 0) {
      long start = System.nanoTime();
      WATCH.execute(() -> watch(start));
    }
    try {
      job.run();
    } finally {
      RUNNING.decrementAndGet();
    }
  }

  private static void watch(long start) {
    try {
      TimeUnit.NANOSECONDS.sleep(
          start + TimeUnit.MILLISECONDS.toNanos(GRACE_MILLIS) - System.nanoTime());
      while (RUNNING.get() > 0) {
        CountDownLatch answer = new CountDownLatch(1);
        Platform.runLater(answer::countDown);
        held = !answer.await(PROMPT_MILLIS, TimeUnit.MILLISECONDS);
        boolean answered = answer.await(MOST_HELD_MILLIS, TimeUnit.MILLISECONDS);
        held = false;
        Thread.sleep(answered ? ASK_EVERY_MILLIS : MOST_HELD_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      held = false;
    }
  }

  /** Called by a model's thread, wherever it asks whether to stop. */
  static void giveWay() {
    while (held) {
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }
}
