package org.fahan.bench;

import com.sun.javafx.perf.PerformanceTracker;
import java.nio.file.Files;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.fahan.study.Page;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.ui.Driver;

/**
 * Frames a second while each Watch page plays, in the real window at 1280×720. It needs a display.
 */
public final class WatchBench {
  private static final int SECONDS = 5;

  private WatchBench() {}

  public static void main(String[] args) throws Exception {
    Studies studies = Studies.builtIn();
    try (Driver app = new Driver(studies, Files.createTempDirectory("fahan-bench"))) {
      app.resize(1280, 720);
      AtomicInteger moments = new AtomicInteger();
      app.act(
          () -> app.desk.presenter().frame().subscribe((before, now) -> moments.incrementAndGet()));
      PerformanceTracker renderer =
          app.get(() -> PerformanceTracker.getSceneTracker(app.stage.getScene()));
      for (Study<?> study : studies.all()) {
        if (study.openingPage().playback().isPresent()) {
          app.show(study.id(), Page.WATCH);
          app.act(app.desk.player().clock()::toggle);
          app.sleep(1000);
          moments.set(0);
          app.act(renderer::resetAverageFPS);
          app.sleep(1000L * SECONDS);
          System.out.printf(
              Locale.ROOT,
              "%-10s %.0f new moments and %.0f rendered frames a second%n",
              study.id(),
              moments.get() / (double) SECONDS,
              app.get(renderer::getAverageFPS));
          app.act(app.desk::stop);
        }
      }
    }
    System.exit(0);
  }
}
