package org.fahan.ui;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javafx.beans.value.ObservableBooleanValue;
import org.fahan.chart.paint.ChartPainter;
import org.fahan.chart.paint.View;
import org.fahan.study.Daemons;
import org.fahan.study.Evaluation;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.ui.state.Desk;

/**
 * While the user reads, runs each tab's model and paints its first pages where nobody sees, so that
 * a first visit finds its code loaded and compiled. It stands still whenever the window has work.
 */
final class WarmUp {
  private static final long QUIET_NANOS = 700_000_000;
  private static final long POLL_NANOS = 50_000_000;

  /** The code stays warm, so once in a process is enough. */
  private static final AtomicBoolean DONE = new AtomicBoolean();

  private volatile long lastBusy = System.nanoTime();
  private volatile boolean busy;

  private WarmUp() {}

  static void start(Desk desk) {
    if (DONE.getAndSet(true)) {
      return;
    }
    WarmUp warm = new WarmUp();
    List<ObservableBooleanValue> signs =
        List.of(desk.presenter().busy(), desk.errands().busy(), desk.workspace().dragging());
    signs.forEach(
        sign ->
            sign.subscribe(
                now -> {
                  warm.busy = signs.stream().anyMatch(ObservableBooleanValue::get);
                  warm.lastBusy = System.nanoTime();
                }));
    Daemons.queue("fahan-warm").execute(() -> warm.run(desk.workspace().studies()));
  }

  /** Loads the fonts and the painter. */
  static void painter(Study<?> study) {
    rehearse(new Evaluation(study, Settings.DEFAULTS, Work.unattended(1)), study.pages().get(0));
  }

  private void run(Studies studies) {
    for (Studies.Entry tab : studies.entries().stream().filter(Studies.Entry::isTab).toList()) {
      waitForQuiet();
      Study<?> study = tab.study().get();
      Evaluation evaluation =
          new Evaluation(
              study,
              Settings.DEFAULTS,
              new Work<>(1, this::waitForQuiet, progress -> {}, partial -> {}));
      try {
        evaluation.summary();
        Stream.of(study.openingPage(), study.pages().get(0))
            .forEach(page -> rehearse(evaluation, page));
      } catch (RuntimeException e) {
        // The window says what is wrong if that tab is ever opened.
        System.getLogger("org.fahan").log(System.Logger.Level.DEBUG, "Not warmed", e);
      }
    }
  }

  private static void rehearse(Evaluation evaluation, Page page) {
    page.charts().forEach(chart -> ChartPainter.measure(evaluation.chart(chart), View.PLAIN));
  }

  /**
   * Called where a model asks whether to stop; the answer is always no, but it may take a while.
   */
  private boolean waitForQuiet() {
    while (busy || System.nanoTime() - lastBusy < QUIET_NANOS) {
      LockSupport.parkNanos(POLL_NANOS);
    }
    return false;
  }
}
