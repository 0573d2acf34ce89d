package org.fahan.ui.state;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import org.fahan.explorer.Journal;
import org.fahan.files.Json;
import org.fahan.study.Daemons;
import org.fahan.text.Internal;

/**
 * Writes the window's work twice a second and when the program is told to end, and says so if it
 * cannot.
 */
@Internal
public final class Autosave {
  private static final long PAUSE_MILLIS = 500;

  private final ExecutorService saver = Daemons.queue("fahan-save");
  private final Executor later =
      CompletableFuture.delayedExecutor(PAUSE_MILLIS, TimeUnit.MILLISECONDS, saver);
  private final Desk desk;
  private final Memory memory;
  private final Journal journal;
  private final Thread atTheEnd;
  private Json preferences;
  private int toldAt = -1;
  private boolean running = true;

  public Autosave(Desk desk, Memory memory) {
    this.desk = desk;
    this.memory = memory;
    journal = desk.workspace().explorer().work().journal();
    preferences = Memory.preferences(desk.workspace(), desk.preferences());
    atTheEnd =
        new Thread(() -> flush().ifPresent(failure -> System.err.println("fahan: " + failure)));
  }

  public void start() {
    Runtime.getRuntime().addShutdownHook(atTheEnd);
    again();
  }

  private void again() {
    later.execute(
        () -> {
          Optional<String> failure = flush();
          Platform.runLater(() -> flushed(failure));
        });
  }

  /** Writes all that waits, or says why not. */
  public Optional<String> flush() {
    return journal
        .flush()
        .map(
            cause ->
                "Your latest work is not stored, and will be lost when Fahan ends unless you save"
                    + " it to a file. "
                    + cause);
  }

  private void flushed(Optional<String> failure) {
    if (!running) {
      return;
    }
    // A change clears the message, so it is said again after each.
    if (failure.isPresent() && toldAt != desk.workspace().changes().get()) {
      toldAt = desk.workspace().changes().get();
      desk.refuse(failure.get());
    } else if (failure.isEmpty() && toldAt >= 0) {
      toldAt = -1;
      desk.tell("Your work is stored again.");
    }
    Json now = Memory.preferences(desk.workspace(), desk.preferences());
    if (!now.equals(preferences)) {
      preferences = now;
      saver.execute(() -> memory.write(now));
    }
    again();
  }

  /** Returns once all is written. */
  public void stop() {
    running = false;
    CompletableFuture.runAsync(memory.saving(desk.workspace(), desk.preferences()), saver).join();
    try {
      Runtime.getRuntime().removeShutdownHook(atTheEnd);
    } catch (IllegalStateException ending) {
      // It is running already.
    }
  }
}
