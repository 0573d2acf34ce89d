package org.fahan.study;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.fahan.text.Internal;

/** Background threads that never keep the process alive. */
public final class Daemons {
  private static final long IDLE_SECONDS = 5;

  private Daemons() {}

  /** A thread for each task at hand. */
  public static ExecutorService pool(String name) {
    return pool(factory(name, Thread.NORM_PRIORITY));
  }

  /** A pool for models' runs, which the system is asked to put after the window. */
  @Internal
  public static ExecutorService modelPool(String name) {
    return pool(factory(name, Thread.MIN_PRIORITY));
  }

  private static ExecutorService pool(ThreadFactory factory) {
    return new ThreadPoolExecutor(
        0, Integer.MAX_VALUE, IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), factory);
  }

  /** One task at a time, in order. */
  public static ExecutorService queue(String name) {
    return new ThreadPoolExecutor(
        0,
        1,
        IDLE_SECONDS,
        TimeUnit.SECONDS,
        new LinkedBlockingQueue<>(),
        factory(name, Thread.NORM_PRIORITY));
  }

  @SuppressWarnings("ThreadPriorityCheck") // A hint: no result depends on it.
  private static ThreadFactory factory(String name, int priority) {
    return task -> {
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      thread.setPriority(priority);
      return thread;
    };
  }
}
