package org.fahan.ui;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Scene;
import javafx.scene.input.InputEvent;
import org.fahan.ui.state.Desk;

/** Tells background chores when the window has no work, and nobody has touched it for a while. */
final class Lull {
  private static final long POLL_NANOS = 50_000_000;

  private volatile long lastWork = System.nanoTime();
  private volatile long lastTouch = lastWork;
  private volatile boolean busy;

  Lull(Desk desk, Scene scene) {
    List<ObservableBooleanValue> signs =
        List.of(
            desk.presenter().busy(),
            desk.errands().busy(),
            desk.workspace().dragging(),
            desk.player().clock().playing());
    signs.forEach(
        sign ->
            sign.subscribe(
                now -> {
                  busy = signs.stream().anyMatch(ObservableBooleanValue::get);
                  lastWork = System.nanoTime();
                }));
    scene.addEventFilter(InputEvent.ANY, event -> lastTouch = System.nanoTime());
  }

  /** Holds this thread until the window has had no work for so long. */
  void await(long nanos) {
    while (!lasts(nanos)) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  private boolean lasts(long nanos) {
    return !busy && System.nanoTime() - lastWork >= nanos;
  }

  /** Whether for so long there has been no work, no key and no move of the pointer. */
  boolean isUntouchedFor(long nanos) {
    return lasts(nanos) && System.nanoTime() - lastTouch >= nanos;
  }
}
