package org.fahan.ui.state;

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
import org.fahan.study.Daemons;
import org.fahan.study.Work;

/** Work that the user asked for, such as an export: off the window's thread, and stoppable. */
public final class Errands {
  private static final ExecutorService POOL = Daemons.pool("fahan-errand");

  private final ObservableList<Errand> running = FXCollections.observableArrayList();
  private final BooleanBinding busy = Bindings.isNotEmpty(running);
  private final Consumer<String> refusals;
  private final Consumer<Throwable> faults;

  private static final class Errand {
    private volatile boolean stopped;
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
    Errand errand = new Errand();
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
            finish(errand, () -> {});
          } catch (RuntimeException | Error e) {
            finish(errand, () -> refusals.accept(Trouble.explain(e, faults)));
          }
        });
  }

  private void finish(Errand errand, Runnable last) {
    Platform.runLater(
        () -> {
          running.remove(errand);
          last.run();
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
}
