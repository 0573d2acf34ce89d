package org.fahan.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.fahan.explorer.Failures;
import org.fahan.study.Daemons;
import org.fahan.study.Work;
import org.fahan.text.Internal;

/** Work that the user asked for, such as an export: off the window's thread, and stoppable. */
public final class Errands {
  private static final ExecutorService POOL = Daemons.pool("fahan-errand");

  private final ObservableList<Errand> running = FXCollections.observableArrayList();
  private final BooleanBinding busy = Bindings.isNotEmpty(running);
  private final List<Runnable> waiting = new ArrayList<>();
  private final Consumer<String> refusals;
  private final Consumer<Throwable> faults;

  private static final class Errand {
    private volatile boolean stopped;
    private boolean writes;
    private Runnable ifStopped = () -> {};
    private volatile Optional<Work.Progress> progress = Optional.empty();
  }

  public Errands(Consumer<String> refusals, Consumer<Throwable> faults) {
    this.refusals = refusals;
    this.faults = faults;
  }

  /**
   * {@code then} gets the result on the window's thread, unless the errand failed or was stopped.
   */
  public <T> void run(Function<Work<?>, T> task, Consumer<T> then) {
    start(new Errand(), task, then);
  }

  /** The same, with what to do if it is stopped. Gives the way to call it off. */
  @Internal
  public <T> Runnable run(Function<Work<?>, T> task, Consumer<T> then, Runnable ifStopped) {
    Errand errand = new Errand();
    errand.ifStopped = ifStopped;
    start(errand, task, then);
    return () -> errand.stopped = true;
  }

  /** The same for work that ends in a file, which quitting waits for. */
  @Internal
  public <T> void write(Function<Work<?>, T> task, Consumer<T> then) {
    Errand errand = new Errand();
    errand.writes = true;
    start(errand, task, then);
  }

  @Internal
  public boolean isWriting() {
    return running.stream().anyMatch(errand -> errand.writes);
  }

  /** Runs this once no file is being written, which may be at once. */
  @Internal
  public void afterWriting(Runnable action) {
    if (isWriting()) {
      waiting.add(action);
    } else {
      action.run();
    }
  }

  private <T> void start(Errand errand, Function<Work<?>, T> task, Consumer<T> then) {
    Work<T> work =
        new Work<>(
            Work.allCores(),
            () -> errand.stopped,
            now -> errand.progress = Optional.of(now),
            partial -> {});
    running.add(errand);
    POOL.execute(
        () -> {
          try {
            T result = task.apply(work);
            finish(errand, () -> then.accept(result));
          } catch (CancellationException e) {
            finish(errand, errand.ifStopped);
          } catch (RuntimeException | Error e) {
            finish(errand, () -> refusals.accept(Failures.explain(e, faults)));
          }
        });
  }

  private void finish(Errand errand, Runnable last) {
    Platform.runLater(
        () -> {
          running.remove(errand);
          last.run();
          List<Runnable> due = List.copyOf(waiting);
          waiting.clear();
          due.forEach(this::afterWriting);
        });
  }

  public BooleanBinding busy() {
    return busy;
  }

  public Optional<Work.Progress> progress() {
    return running.stream().flatMap(errand -> errand.progress.stream()).findFirst();
  }

  public void stop() {
    running.forEach(errand -> errand.stopped = true);
  }

  /** Stops all but the writing of files. */
  @Internal
  public void stopReading() {
    running.stream().filter(errand -> !errand.writes).forEach(errand -> errand.stopped = true);
  }
}
