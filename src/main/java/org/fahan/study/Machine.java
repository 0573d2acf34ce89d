package org.fahan.study;

import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.fahan.model.Cancellation;
import org.fahan.text.Internal;

/** What computations are given by the place where they run: a desktop's JVM, or a web page. */
@Internal
public interface Machine {
  /** The calling thread alone, in about the memory that a phone allows a page. */
  Machine PLAIN =
      new Machine() {
        @Override
        public int cores() {
          return 1;
        }

        @Override
        public long memory() {
          return 512L << 20;
        }

        @Override
        public <T> void runs(
            int count,
            int threads,
            IntFunction<T> run,
            ObjIntConsumer<T> fold,
            Cancellation cancellation) {
          for (int index = 0; index < count; index++) {
            cancellation.check();
            fold.accept(run.apply(index), index + 1);
          }
        }
      };

  int cores();

  /** The most bytes that the program may use. */
  long memory();

  /** Does one computation. Equal keys mean equal results, and the same runs on the way. */
  default <R> R computing(Object key, Supplier<R> body) {
    return body.get();
  }

  /** Makes the runs, and hands each to {@code fold} in order, with the number done so far. */
  <T> void runs(
      int count,
      int threads,
      IntFunction<T> run,
      ObjIntConsumer<T> fold,
      Cancellation cancellation);
}
