package org.fahan.model;

import java.util.concurrent.CancellationException;

/**
 * Lets a long computation be stopped. Loops call {@link #check} at least every few milliseconds.
 */
@FunctionalInterface
public interface Cancellation {
  Cancellation NEVER = () -> false;

  boolean isRequested();

  /** Throws {@link CancellationException} once a stop has been requested. */
  default void check() {
    if (isRequested()) {
      throw new CancellationException();
    }
  }
}
