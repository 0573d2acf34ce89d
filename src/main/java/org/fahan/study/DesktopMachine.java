package org.fahan.study;

import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.fahan.model.Cancellation;

/** The threads and the heap of a JVM. */
final class DesktopMachine implements Machine {
  static final Machine INSTANCE = new DesktopMachine();

  /** Asked once, since in a container Java reads files for it. */
  private final int cores = Runtime.getRuntime().availableProcessors();

  private DesktopMachine() {}

  @Override
  public int cores() {
    return cores;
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
