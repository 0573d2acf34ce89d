package org.fahan.study;

import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.fahan.model.Cancellation;

/** The threads and the heap of a JVM. */
final class DesktopMachine implements Machine {
  static final Machine INSTANCE = new DesktopMachine();

  private DesktopMachine() {}

  @Override
  public int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  @Override
  public long memory() {
    return Runtime.getRuntime().maxMemory();
  }

  @Override
  public <T> void runs(
      int count,
      int threads,
      IntFunction<T> run,
      ObjIntConsumer<T> fold,
      Cancellation cancellation) {
    new OrderedRuns<>(count, run, fold, cancellation).runOn(threads);
  }
}
