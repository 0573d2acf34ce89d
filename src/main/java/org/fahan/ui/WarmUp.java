package org.fahan.ui;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.fahan.chart.export.Figure;
import org.fahan.chart.export.Size;
import org.fahan.chart.paint.View;
import org.fahan.study.Computation;
import org.fahan.study.Daemons;
import org.fahan.study.Evaluation;
import org.fahan.study.Invitation;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.ui.state.Desk;

/**
 * While the user reads, runs each tab's model and paints its first pages where nobody sees, so that
 * a first visit finds its code compiled, its controls built and its default result ready. It stands
 * still whenever the window has work.
 */
final class WarmUp {
  private static final long QUIET_NANOS = 700_000_000;

  private static final Size SMALL = new Size(360, 300, 96);

  /** The code stays warm, so once in a process is enough. */
  private static final AtomicBoolean DONE = new AtomicBoolean();

  private final Lull lull;

  private WarmUp(Lull lull) {
    this.lull = lull;
  }

  /** {@code build} makes a study's controls, on the window's thread. */
  static void start(Desk desk, Lull lull, Consumer<Study<?>> build) {
    if (DONE.getAndSet(true)) {
      return;
    }
    Daemons.queue("fahan-warm").execute(() -> new WarmUp(lull).run(desk, build));
  }

  /** Loads the fonts and the painter. */
  static void painter(Study<?> study) {
    rehearse(new Evaluation(study, Settings.DEFAULTS, Work.unattended(1)), study.pages().get(0));
  }

  private void run(Desk desk, Consumer<Study<?>> build) {
    for (Studies.Entry tab :
        desk.workspace().studies().entries().stream().filter(Studies.Entry::isTab).toList()) {
      waitForQuiet();
      Study<?> study = tab.study().get();
      Evaluation evaluation =
          new Evaluation(
              study,
              study
                  .invitation()
                  .map(Invitation::preset)
                  .filter(id -> !id.isEmpty())
                  .map(id -> study.preset(id).settings())
                  .orElse(Settings.DEFAULTS),
              new Work<>(1, this::waitForQuiet, progress -> {}, partial -> {}));
      try {
        evaluation.summary();
        Set<Computation<?>> sources = new HashSet<>(Set.of(study.main()));
        for (Page page : List.of(study.openingPage(), study.pages().get(0))) {
          rehearse(evaluation, page);
          sources.addAll(page.sources());
        }
        sources.forEach(evaluation::result);
        waitForQuiet();
        Platform.runLater(
            () -> {
              sources.forEach(source -> desk.presenter().offer(evaluation, source));
              build.accept(study);
            });
      } catch (RuntimeException e) {
        // The window says what is wrong if that tab is ever opened.
        System.getLogger("org.fahan").log(System.Logger.Level.DEBUG, "Not warmed", e);
      }
    }
  }

  private static void rehearse(Evaluation evaluation, Page page) {
    page.charts().forEach(chart -> Figure.of(evaluation.chart(chart), View.PLAIN).image(SMALL));
  }

  /**
   * Called where a model asks whether to stop; the answer is always no, but it may take a while.
   */
  private boolean waitForQuiet() {
    lull.await(QUIET_NANOS);
    return false;
  }
}
