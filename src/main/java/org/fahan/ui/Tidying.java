package org.fahan.ui;

import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/**
 * Gives memory back to the system while the window rests. Java's heap grows with every burst of
 * pictures and runs, and shrinks only in a full collection, which would be felt at any other time.
 */
final class Tidying {
  private static final long REST_SECONDS = 4;

  /** A heap of this size is left alone. */
  private static final long MODEST = 300L << 20;

  /** The renderer lets go of a picture's textures only after one collection. */
  private static final int PASSES = 3;

  private final LongSupplier heap;
  private final Runnable collect;
  private long left;
  private int passes;

  Tidying(LongSupplier heap, Runnable collect) {
    this.heap = heap;
    this.collect = collect;
  }

  /** For as long as the window is open. */
  static void start(Lull lull, Stage stage) {
    Tidying tidying = new Tidying(Runtime.getRuntime()::totalMemory, System::gc);
    Timer timer = new Timer("fahan-tidy", true);
    long millis = TimeUnit.SECONDS.toMillis(REST_SECONDS);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            if (lull.isUntouchedFor(TimeUnit.SECONDS.toNanos(REST_SECONDS))) {
              tidying.rest();
            }
          }
        },
        millis,
        millis);
    stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> timer.cancel());
  }

  /** A heap that stays large, because its results are, is not collected again and again. */
  void rest() {
    long size = heap.getAsLong();
    if (size > left + left / 5) {
      passes = PASSES;
    }
    if (passes > 0 && size > MODEST) {
      passes--;
      collect.run();
      left = heap.getAsLong();
    }
  }
}
