package org.fahan.model;

import java.util.function.Consumer;
import java.util.function.IntFunction;

/** How an experiment makes its runs: the caller decides on threads, progress and stopping. */
public interface Runner {
  /** One run after another, with nobody watching. */
  Runner SERIAL =
      new Runner() {
        @Override
        public <T> void runs(int count, String noun, IntFunction<T> run, Consumer<T> fold) {
          for (int index = 0; index < count; index++) {
            fold.accept(run.apply(index));
          }
        }
      };

  /** Makes runs 0 to {@code count - 1}, perhaps in parallel; {@code fold} gets them in order. */
  <T> void runs(int count, String noun, IntFunction<T> run, Consumer<T> fold);

  default Cancellation cancellation() {
    return Cancellation.NEVER;
  }

  /** For runs that each take this many bytes, so that only as many go at once as fit in memory. */
  default Runner eachTaking(double bytes) {
    return this;
  }
}
