package org.fahan.ui.state;

import java.util.concurrent.locks.LockSupport;
import javafx.scene.Scene;
import org.fahan.text.Internal;

/**
 * Lets the window lay out a frame before the models go on. Where they fill every core, the system
 * gives the window's thread only its share of one, and thread priorities do nothing on Linux.
 */
@Internal
public final class RightOfWay {
  private static final long PAUSE_NANOS = 500_000;

  /** A bound, so that a frame which never ends stops no model. */
  private static final int MOST_PAUSES = 100;

  private static volatile boolean layingOut;

  private RightOfWay() {}

  public static void giveTo(Scene scene) {
    scene.addPreLayoutPulseListener(() -> layingOut = true);
    scene.addPostLayoutPulseListener(() -> layingOut = false);
  }

  /** Called by a model's thread, wherever it asks whether to stop. */
  static void giveWay() {
    for (int pauses = 0; layingOut; pauses++) {
      if (pauses == MOST_PAUSES) {
        layingOut = false;
      }
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }
}
